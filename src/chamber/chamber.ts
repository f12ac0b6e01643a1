import type { Fluid } from '../physics/fluid';
import { type Coefficients, coefficientsOf, reynoldsNumber, type Scales, scalesOf } from '../physics/scaling';
import { type Boundary, boundaryOf, type Wall } from '../physics/walls';

export const SIDES = ['left', 'right', 'bottom', 'top'] as const;
export type Side = (typeof SIDES)[number];

export function bySides<Value>(valueOf: (side: Side) => Value): Record<Side, Value> {
  return Object.fromEntries(SIDES.map((side) => [side, valueOf(side)])) as Record<Side, Value>;
}

/** A place in the chamber, as shares of its width and its height: [0, 0] is the lower left corner. */
export type Point = [x: number, y: number];

/** A hot wire that runs through the chamber's depth. */
export interface Heater {
  /** From 0 to 1, as in a `Point`. */
  x: number;
  y: number;
  /** The standard deviation of the Gaussian that it heats, in m. */
  radius: number;
  /** Per metre of wire: J/m and W/m in place of a wall's J/m² and W/m². */
  signal: Exclude<Wall, { kind: 'temperature' }>;
}

/** The closed rectangle and what heats it, in SI units. */
export interface Enclosure extends Record<Side, Wall> {
  /** m */
  width: number;
  /** m */
  height: number;
  /** The fluid slides along the walls. */
  slip: boolean;
  /** m/s², toward the bottom. */
  gravity: number;
  heaters: Heater[];
}

/** An experiment in the chamber, in SI units. */
export interface ChamberExperiment {
  fluid: Fluid;
  viscous: boolean;
  chamber: Enclosure;
  /** s */
  duration: number;
  grid: { cells: number; rows: number; courant: number };
}

/** A heater in scaled units. Its place and radius are in widths, and it adds `signal` times its shape to θ_t. */
export interface Wire {
  x: number;
  y: number;
  radius: number;
  signal: Boundary;
}

/**
 * An experiment in scaled units: lengths in widths X, times in X/a, fields as changes from rest.
 * With e = u_x + v_y, w = v_x − u_y and p = (r + B θ)/γ:
 *
 *     r_t = −e      u_t = −p_x + mu e_x − nu w_y      v_t = −p_y + mu e_y + nu w_x      θ_t = −G e + kappa ∇²θ + wires
 */
export interface Chamber extends Coefficients {
  /** 1/Re, or 0 without viscosity. */
  nu: number;
  /** g X/a² */
  gravity: number;
  height: number;
  slip: boolean;
  walls: Record<Side, Boundary>;
  wires: Wire[];
  cells: number;
  rows: number;
  dx: number;
  dy: number;
  /** The time step of the methods with sound: h = Co min(dx, dy). */
  step: number;
  duration: number;
  scales: Scales;
}

export function chamberOf({ fluid, viscous, chamber, duration, grid }: ChamberExperiment): Chamber {
  const { width, slip, heaters } = chamber;
  const { cells, rows, courant } = grid;
  const scales = scalesOf(fluid, width);
  const height = chamber.height / width;
  const [dx, dy] = [1 / cells, height / rows];
  const perMetre = { ...scales, heatFlux: scales.heatFlux * width };
  return {
    ...coefficientsOf(fluid, width, viscous),
    nu: viscous ? 1 / reynoldsNumber(fluid, width) : 0,
    gravity: (chamber.gravity * width) / fluid.soundSpeed ** 2,
    height,
    slip,
    walls: bySides((side) => boundaryOf(chamber[side], scales)),
    wires: heaters.map(({ x, y, radius, signal }) => ({
      x,
      y: y * height,
      radius: radius / width,
      signal: boundaryOf(signal, perMetre),
    })),
    cells,
    rows,
    dx,
    dy,
    step: courant * Math.min(dx, dy),
    duration: duration / scales.time,
    scales,
  };
}

/** Everything that heats or cools: the four walls, then the wires. */
export function signalsOf({ walls, wires }: Chamber): Boundary[] {
  return [...SIDES.map((side) => walls[side]), ...wires.map(({ signal }) => signal)];
}

/** Whether each cosine mode evolves by itself, as it does between flux walls along which the fluid slides. */
export function hasModes({ walls, slip, nu }: Chamber): boolean {
  return (slip || nu === 0) && SIDES.every((side) => walls[side].holds === 'flux');
}

/** The index of the cell that holds a point. Cells go left to right, bottom row first. */
export function cellIndex({ cells, rows }: Pick<Chamber, 'cells' | 'rows'>, [x, y]: Point): number {
  const along = (share: number, count: number): number =>
    Math.min(count - 1, Math.floor(share * count + 1e-9));
  return along(y, rows) * cells + along(x, cells);
}
