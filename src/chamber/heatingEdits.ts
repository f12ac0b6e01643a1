// Edits that bring in new heating, at a strength that suits the experiment.
import { boundaryOf, type Wall } from '../physics/walls';
import { type FluxWall, fluxOfKind, heatGiven, rounded } from '../scenario/walls';
import { livelyHeating } from './analysis/buoyancy/stirring';
import { sourcesOf } from './analysis/sources';
import { bySides, type Enclosure, type Heater, type Point, type Side, SIDES } from './chamber';
import { withEnclosure, withHeater } from './edits';
import { hasSound } from './fit';
import { type ChamberProblem, type ChamberScenario, uncheckedProblem } from './scenario';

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

/** Under gravity, steady heating that is the only one gets the strength for a lively flow. */
function sizedForFlow(
  { fluid }: ChamberProblem,
  edited: ChamberScenario,
  kind: Wall['kind'],
): ChamberScenario {
  const problem = uncheckedProblem(edited, fluid);
  const sources = sourcesOf(problem.chamber);
  const isAlone =
    sources.length === 1 &&
    (kind === 'constant' || (kind === 'temperature' && sources[0].signal.holds === kind));
  return { ...edited, chamber: (isAlone && livelyHeating(problem, true)) || edited.chamber };
}

/** A wire that stays on: under gravity enough for a plume, and else for a gentle warming. */
function steadyWire(problem: ChamberProblem, [x, y]: Point): Pick<Heater, 'radius' | 'signal'> {
  const { width, height } = problem.scenario.chamber;
  const heat = gentleWarming(problem) * heatCapacity(problem) * width * height;
  const signal = fluxOfKind('constant', heat, problem.scenario.duration);
  const heaters = [{ x, y, radius: ringingWire(problem).radius, signal }];
  const alone = withEnclosure(problem.scenario, { ...bySides((): Wall => ({ kind: 'insulated' })), heaters });
  return sizedForFlow(problem, alone, 'constant').chamber.heaters[0];
}

/** Adds a wire like the last one that is switched on, or else one that makes a clear ring; without sound, a plume. */
export function withNewHeater(
  problem: ChamberProblem,
  [x, y]: Point = freePlace(problem.scenario.chamber),
): ChamberScenario {
  const { heaters } = problem.scenario.chamber;
  const model =
    heaters.findLast(({ signal }) => signal.kind !== 'insulated') ??
    (hasSound(problem) ? ringingWire(problem) : steadyWire(problem, [x, y]));
  return withEnclosure(problem.scenario, { heaters: [...heaters, { ...model, x, y }] });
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
  return sizedForFlow(problem, withEnclosure(scenario, { [side]: wall }), kind);
}

/** Gives a wire another kind of signal, with about as much heat. With sound, a pulse is short enough to make a ring. */
export function withSignalOfKind(
  problem: ChamberProblem,
  index: number,
  kind: FluxWall['kind'],
): ChamberScenario {
  const { scenario } = problem;
  const ring = ringingWire(problem).signal;
  const heat =
    heatOf(problem, scenario.chamber.heaters[index].signal, 1) ||
    (hasSound(problem) ? ring.heat : heatOf(problem, steadyWire(problem, [0.5, 0.5]).signal, 1));
  const signal =
    kind === 'pulse' && hasSound(problem)
      ? { ...ring, heat: rounded(heat) }
      : fluxOfKind(kind, heat, scenario.duration);
  return sizedForFlow(problem, withHeater(scenario, index, { signal }), kind);
}
