import type { ReactElement } from 'react';
import { placeMarkNames } from './markNames';
import type { Projection } from './projection';
import type { Mark } from './spec';

interface Props {
  marks: Mark[];
  projection: Projection;
  fontSize: number;
}

/** The names of the upright marks, above the plot where no curve can cover them. Moving one by `left` would lay the axes out again. */
export function MarkLabels({ marks, projection, fontSize }: Props): ReactElement {
  return (
    <>
      {placeMarkNames(marks, projection, fontSize).map(({ label, centre }, i) => (
        <span key={i} className="mark-label" style={{ translate: centre }}>
          {label}
        </span>
      ))}
    </>
  );
}
