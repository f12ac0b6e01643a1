import type { Run } from '../../../state/run/results';
import type { Style } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';

/** For curves that are not methods. The first six differ without their colours too. */
export function nthStyle(index: number, theme: Theme): Style {
  const line = (['solid', 'dash', 'dot'] as const)[index % 3];
  return { colour: theme.colour(index), line, marker: index < 3 ? undefined : 'square' };
}

/** A method's own style; a study's variants are told apart by their place in the list. */
export function runStyle({ variant, method }: Run, index: number, theme: Theme): Style {
  return variant ? nthStyle(index, theme) : theme.method(method);
}

/** Where markers alone would miss a thin layer or sample a wave at random, a fine line joins them. */
export function joined(style: Style): Style {
  return style.line === 'none' ? { ...style, line: 'solid', weight: 0.55 } : style;
}

export function ghostStyle(theme: Theme): Style {
  return { colour: theme.dark ? '#8590a3' : '#7c8698', line: 'dot' };
}
