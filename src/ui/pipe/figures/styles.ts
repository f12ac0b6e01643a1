import type { Run } from '../../../state/run/results';
import type { Style, Theme } from '../../kit/plots/theme';
import { nthStyle } from '../../kit/results/styles';

/** A method's own style; a study's variants are told apart by their place in the list. */
export function runStyle({ variant, method }: Run, index: number, theme: Theme): Style {
  return variant ? nthStyle(index, theme) : theme.method(method);
}
