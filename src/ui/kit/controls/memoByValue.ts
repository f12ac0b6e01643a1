import { type FunctionComponent, memo, type NamedExoticComponent } from 'react';

/**
 * In a drag the whole sidebar is asked to draw in every frame, and only a little of it has changed. This skips a component
 * whose props are equal as JSON, so they must be small, and any function among them must stay the same.
 */
export function memoByValue<Props extends object>(
  component: FunctionComponent<Props>,
): NamedExoticComponent<Props> {
  return memo(component, (a, b) => JSON.stringify(a) === JSON.stringify(b));
}
