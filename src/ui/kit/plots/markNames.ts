import type { Projection } from './projection';
import type { Mark } from './spec';

export interface MarkName extends Mark {
  /** Pixels from the plot area's left edge. */
  centre: number;
  /** Half its width, with some room. */
  half: number;
}

/** The names of the upright marks in view, nudged apart where they crowd. Those that cannot fit are left out, last first. */
export function placeMarkNames(
  marks: Mark[],
  { x, width, margin }: Projection,
  fontSize: number,
): MarkName[] {
  const [left, right] = [-fontSize, width + margin.r];
  let room = right - left;
  const names = marks
    .filter(({ axis, label }) => axis === 'x' && label)
    .map((mark) => ({
      ...mark,
      centre: x.toPixel(mark.at),
      half: (0.27 * mark.label.length + 0.3) * fontSize,
    }))
    .filter(({ centre }) => centre >= 0 && centre <= width)
    .filter(({ half }) => (room -= 2 * half) >= 0)
    .sort((a, b) => a.centre - b.centre);
  // Neighbours share the way that they must give; the two sweeps then remove what overlap is left.
  for (let round = 0; round < 8; round++) {
    names.slice(1).forEach((next, i) => {
      const overlap = Math.max(0, names[i].centre + names[i].half + next.half - next.centre) / 2;
      names[i].centre -= overlap;
      next.centre += overlap;
    });
  }
  let edge = left;
  for (const name of names) edge = (name.centre = Math.max(name.centre, edge + name.half)) + name.half;
  edge = right;
  for (const name of names.toReversed())
    edge = (name.centre = Math.min(name.centre, edge - name.half)) - name.half;
  return names;
}
