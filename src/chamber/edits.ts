import { boundaryOf, type Wall } from '../physics/walls';
import { type FluxWall, fluxOfKind, heatGiven, rounded } from '../scenario/walls';
import { type Enclosure, type Heater, type Point, type Side, SIDES } from './chamber';
import { gridForSize } from './gridEdits';
import type { ChamberProblem, ChamberScenario } from './scenario';

export function withEnclosure(scenario: ChamberScenario, changes: Partial<Enclosure>): ChamberScenario {
  return { ...scenario, chamber: { ...scenario.chamber, ...changes } };
}

export function withHeater(
  scenario: ChamberScenario,
  index: number,
  changes: Partial<Heater>,
): ChamberScenario {
  const heaters = scenario.chamber.heaters.map((heater, i) =>
    i === index ? { ...heater, ...changes } : heater,
  );
  return withEnclosure(scenario, { heaters });
}

export function withoutHeater(scenario: ChamberScenario, index: number): ChamberScenario {
  return withEnclosure(scenario, { heaters: scenario.chamber.heaters.filter((_, i) => i !== index) });
}

/** ρ cv, in J/(m³ K). */
const heatCapacity = ({ fluid, chamber }: ChamberProblem): number =>
  (fluid.density * fluid.cp) / chamber.gamma;

/** A warming (K) that changes the temperature by at most 0.01 % and the density by at most 0.1 %. */
const gentleWarming = ({ fluid }: ChamberProblem): number =>
  Math.min(1e-4 * fluid.temperature, 1e-3 / Math.abs(fluid.expansion));

/** A wire whose ring is thin beside the chamber, broad beside a cell, and well within the linear range. */
function ringingWire(problem: ChamberProblem): { radius: number; signal: Extract<Wall, { kind: 'pulse' }> } {
  const { dx, dy, height, scales } = problem.chamber;
  const radius = rounded(Math.max(0.015 * Math.max(1, height), 1.5 * Math.max(dx, dy)) * scales.length);
  const heat = 2 * Math.PI * radius ** 2 * heatCapacity(problem) * gentleWarming(problem);
  return {
    radius,
    signal: { kind: 'pulse', heat: rounded(heat), duration: rounded((8 * radius) / scales.velocity) },
  };
}

const PLACES = [0.5, 0.25, 0.75].flatMap((y) => [0.5, 0.25, 0.75].map((x): Point => [x, y]));

/** The middle, or else the one of nine places that is furthest from every wire. */
function freePlace({ heaters }: Enclosure): Point {
  const room = ([x, y]: Point): number =>
    Math.min(...heaters.map((wire) => Math.hypot(wire.x - x, wire.y - y)));
  return PLACES.reduce((best, place) => (room(place) > room(best) ? place : best));
}

/** Adds a wire like the last one that is switched on, or else one that makes a clear ring. */
export function withNewHeater(
  problem: ChamberProblem,
  [x, y]: Point = freePlace(problem.scenario.chamber),
): ChamberScenario {
  const { heaters } = problem.scenario.chamber;
  const model = heaters.findLast(({ signal }) => signal.kind !== 'insulated') ?? ringingWire(problem);
  return withEnclosure(problem.scenario, { heaters: [...heaters, { ...model, x, y }] });
}

/**
 * The chamber at another size. The grid follows its shape, and the wires' radii its longer side. So does a wire's pulse
 * that is over before sound has crossed, since its ring would otherwise be too thin for the grid, or too broad to see.
 */
export function withSize(
  { scenario, fluid }: ChamberProblem,
  change: Partial<Pick<Enclosure, 'width' | 'height'>>,
): ChamberScenario {
  const { chamber } = scenario;
  const size = { ...chamber, ...change };
  const [from, to] = [chamber, size].map(({ width, height }) => Math.max(width, height));
  const scaled = (value: number): number =>
    to === from ? value : Number(((value * to) / from).toPrecision(6));
  const heaters = chamber.heaters.map(({ signal, ...heater }) => ({
    ...heater,
    radius: scaled(heater.radius),
    signal:
      signal.kind === 'pulse' && signal.duration < from / fluid.soundSpeed
        ? { ...signal, duration: scaled(signal.duration) }
        : signal,
  }));
  return { ...withEnclosure(scenario, { ...change, heaters }), grid: gridForSize(scenario, size) };
}

const lengthOf = ({ width, height }: Enclosure, side: Side): number =>
  side === 'left' || side === 'right' ? height : width;

/** Roughly the heat (J per metre of depth) that a wall or a wire moves over the run. `length` is 1 for a wire. */
function heatOf(problem: ChamberProblem, signal: Wall, length: number): number {
  const { chamber, duration } = problem.scenario;
  const boundary = boundaryOf(signal);
  return boundary.holds === 'flux'
    ? length * heatGiven(boundary, duration)
    : boundary.peak * heatCapacity(problem) * chamber.width * chamber.height;
}

/** The most heat that any wire gives, or any of these walls. */
function mostHeat(problem: ChamberProblem, sides: readonly Side[]): number {
  const { chamber } = problem.scenario;
  return Math.max(
    0,
    ...sides.map((side) => heatOf(problem, chamber[side], lengthOf(chamber, side))),
    ...chamber.heaters.map(({ signal }) => heatOf(problem, signal, 1)),
  );
}

/**
 * Gives a wall another kind, sized to warm the fluid about as much as the present heating does.
 * A temperature wall starts as a thermostat where something else heats.
 */
export function withWallOfKind(problem: ChamberProblem, side: Side, kind: Wall['kind']): ChamberScenario {
  const { scenario } = problem;
  const { chamber, duration } = scenario;
  const length = lengthOf(chamber, side);
  const others = mostHeat(
    problem,
    SIDES.filter((other) => other !== side),
  );
  const heat = heatOf(problem, chamber[side], length) || others || ringingWire(problem).signal.heat;
  const wall: Wall =
    kind === 'temperature'
      ? {
          kind,
          rise: others > 0 ? 0 : rounded(gentleWarming(problem)),
          riseTime: rounded(Math.min(duration / 2, 4 * problem.chamber.scales.time)),
        }
      : fluxOfKind(kind, heat / length, duration);
  return withEnclosure(scenario, { [side]: wall });
}

/** Gives a wire another kind of signal, with about as much heat. A pulse is short enough to make a ring. */
export function withSignalOfKind(
  problem: ChamberProblem,
  index: number,
  kind: FluxWall['kind'],
): ChamberScenario {
  const { scenario } = problem;
  const ring = ringingWire(problem).signal;
  const heat = heatOf(problem, scenario.chamber.heaters[index].signal, 1) || ring.heat;
  const signal =
    kind === 'pulse' ? { ...ring, heat: rounded(heat) } : fluxOfKind(kind, heat, scenario.duration);
  return withHeater(scenario, index, { signal });
}
