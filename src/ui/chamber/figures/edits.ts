import type { Point } from '../../../chamber/chamber';
import { withHeater, withoutHeater } from '../../../chamber/edits';
import { withNewHeater } from '../../../chamber/heatingEdits';
import type { Line } from '../../../chamber/recording/history';
import { CHAMBER_LIMITS } from '../../../chamber/scenario';
import { LIMITS } from '../../../scenario/limits';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { attempt, mention } from '../../../state/app/notices';
import { chamberProblem, editChamber } from '../../../state/chamber/scenario';

/** The nearest place in the chamber, in round numbers. */
function inside([x, y]: Point): Point {
  const share = (value: number): number => Number(Math.max(0, Math.min(1, value)).toFixed(3));
  return [share(x), share(y)];
}

/** Without a point it finds a free place. A point in a wall places nothing. */
export function placeWire(point?: Point): void {
  if (point?.some((share) => share < 0 || share > 1)) return;
  const { heaters } = CHAMBER_LIMITS;
  if (chamberProblem().scenario.chamber.heaters.length >= heaters)
    return mention(
      'action',
      `The chamber holds at most ${heaters} wires. Drag one to the new place, or remove one first.`,
    );
  attempt(editChamber('', (problem) => withNewHeater(problem, point && inside(point))));
}

const DOUBLE_CLICK_MS = 350;

/** A click in a zoomed picture may be half of the double click that zooms out, so it waits to see. */
export function pickPlace(x: number, y: number): void {
  const { zoom } = useDisplay.getState();
  if (!zoom['chamber:x'] && !zoom['chamber:y']) return placeWire([x, y]);
  setTimeout(() => useDisplay.getState().zoom === zoom && placeWire([x, y]), DOUBLE_CLICK_MS);
}

export function moveWire(index: number, to: Point): void {
  const [x, y] = inside(to);
  attempt(editChamber(`wire ${index}`, ({ scenario }) => withHeater(scenario, index, { x, y })));
}

export function removeWire(index: number): void {
  attempt(editChamber('', ({ scenario }) => withoutHeater(scenario, index)));
}

const PROBE_PLACES = [0.5, 0.2, 0.8, 0.35, 0.65].flatMap((y) =>
  [0.5, 0.2, 0.8, 0.35, 0.65].map((x): Point => [x, y]),
);

/** Adds a probe as far as may be from the others and from the wires. */
export function addProbe(): void {
  if (chamberProblem().scenario.probes.length >= LIMITS.probes)
    return mention(
      'action',
      `The chamber holds at most ${LIMITS.probes} probes. Drag one to the new place, or remove one first.`,
    );
  attempt(
    editChamber('', ({ scenario: { probes, chamber } }) => {
      const taken = [...probes, ...chamber.heaters.map(({ x, y }) => [x, y])];
      const room = ([x, y]: Point): number =>
        Math.min(...taken.map((other) => Math.hypot(other[0] - x, other[1] - y)));
      return {
        probes: [...probes, PROBE_PLACES.reduce((best, place) => (room(place) > room(best) ? place : best))],
      };
    }),
  );
}

export function moveProbe(index: number, to: Point): void {
  attempt(
    editChamber(`probe ${index}`, ({ scenario }) => ({ probes: scenario.probes.with(index, inside(to)) })),
  );
}

export function removeProbe(index: number): void {
  attempt(editChamber('', ({ scenario }) => ({ probes: scenario.probes.toSpliced(index, 1) })));
}

/** A shorter line, in shares of the chamber's sides, would have one end's handle under the other's. */
const SHORTEST = 0.03;

export function moveEnd(line: Line, index: number, to: Point): void {
  const [a, b] = line.with(index, inside(to));
  if (Math.hypot(a[0] - b[0], a[1] - b[1]) >= SHORTEST) setDisplay({ line: [a, b] });
}

export const middleOf = ([a, b]: Line): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Brings the line's middle as near to a point as the walls let its ends go. */
export function moveLine(line: Line, to: Point): void {
  const [dx, dy] = middleOf(line).map((middle, axis) => {
    const ends = line.map((end) => end[axis]);
    return Math.max(-Math.min(...ends), Math.min(1 - Math.max(...ends), to[axis] - middle));
  });
  setDisplay({ line: line.map(([x, y]) => inside([x + dx, y + dy])) as Line });
}
