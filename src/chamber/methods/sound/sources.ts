import type { Boundary } from '../../../physics/walls';
import { type Chamber, type Side, SIDES } from '../../chamber';
import { wireShape } from '../../wireShape';

/** A wall or a wire. It warms cell i of row j at the rate `signal` × `across[i]` × `up[j]`. */
export interface Source {
  signal: Boundary;
  across: Float64Array;
  up: Float64Array;
}

/** How θ continues behind a wall whose signal is zero: mirrored for a flux wall, and negated too for a temperature wall. */
export const imageOf = (wall: Boundary): number => (wall.holds === 'flux' ? 1 : -1);

export function wallSource({ walls, cells, rows, dx, dy, kappa }: Chamber, side: Side): Source {
  const signal = walls[side];
  const isUpright = side === 'left' || side === 'right';
  const [across, up] = [new Float64Array(cells), new Float64Array(rows)];
  const [inward, along, width] = isUpright ? [across, up, dx] : [up, across, dy];
  along.fill(1);
  inward[side === 'left' || side === 'bottom' ? 0 : inward.length - 1] =
    signal.holds === 'flux' ? 1 / width : (2 * kappa) / width ** 2;
  return { signal, across, up };
}

/** The walls and wires that ever do anything. */
export function sourcesOf(chamber: Chamber): Source[] {
  return [
    ...SIDES.map((side) => wallSource(chamber, side)),
    ...chamber.wires.map((wire) => ({ signal: wire.signal, ...wireShape(wire, chamber) })),
  ].filter(({ signal }) => signal.peak > 0);
}
