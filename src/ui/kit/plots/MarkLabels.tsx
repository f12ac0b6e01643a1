import type { ReactElement } from 'react';
import type { Projection } from './projection';
import type { Mark } from './spec';

interface Props {
  marks: Mark[];
  projection: Projection;
  fontSize: number;
}

/** The names of the upright marks, above the plot where no curve can cover them, nudged apart where they crowd. */
export function MarkLabels({ marks, projection: { x, width, margin }, fontSize }: Props): ReactElement {
  const labels = marks
    .filter(({ axis, label }) => axis === 'x' && label)
    .map(({ at, label }) => ({ label, centre: x.toPixel(at), half: (0.27 * label.length + 0.3) * fontSize }))
    .filter(({ centre }) => centre >= 0 && centre <= width)
    .sort((a, b) => a.centre - b.centre);
  for (let round = 0; round < 24; round++) {
    labels.forEach((one, i) => {
      const next = labels[i + 1];
      const overlap = next ? Math.max(0, one.centre + one.half + next.half - next.centre) / 2 : 0;
      one.centre = Math.min(
        width + margin.r - one.half,
        Math.max(one.half - fontSize / 2, one.centre - overlap),
      );
      if (next) next.centre += overlap;
    });
  }
  return (
    <>
      {labels.map(({ label, centre }, i) => (
        <span key={i} className="mark-label" style={{ left: centre }}>
          {label}
        </span>
      ))}
    </>
  );
}
