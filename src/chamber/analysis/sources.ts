import type { Boundary } from '../../physics/walls';
import { type Chamber, type Side, SIDES, type Wire } from '../chamber';

/** Which of the grid's two counts runs away from a wall. */
export type Axis = 'cells' | 'rows';

export function axisOf(side: Side): Axis {
  return side === 'left' || side === 'right' ? 'cells' : 'rows';
}

/** The chamber's scaled size along an axis. */
export function extentOf({ height }: Chamber, axis: Axis): number {
  return axis === 'cells' ? 1 : height;
}

/** A wall or a wire that heats or cools. */
export type Source = { signal: Boundary } & ({ side: Side } | { wire: Wire });

/** Those that act before the run ends. */
export function sourcesOf({ walls, wires, duration }: Chamber): Source[] {
  return [
    ...SIDES.map((side) => ({ side, signal: walls[side] })),
    ...wires.map((wire) => ({ wire, signal: wire.signal })),
  ].filter(({ signal }) => signal.peak > 0 && signal.activeFrom < duration);
}

export function heldSides({ walls }: Chamber): Side[] {
  return SIDES.filter((side) => walls[side].holds === 'temperature');
}

export function isPeriodic({ holds, quietFrom, timeScale }: Boundary): boolean {
  return holds === 'flux' && quietFrom === Infinity && timeScale > 0;
}
