// Turns an experiment in which gravity does nothing into its nearest kin with a flow that is plain to see.
import type { Wall } from '../../../physics/walls';
import { rounded } from '../../../scenario/walls';
import { bySides, type Chamber, type Enclosure, type Heater } from '../../chamber';
import { scaleHeating } from '../../edits';
import { type ChamberProblem, type ChamberScenario, uncheckedProblem } from '../../scenario';
import type { ChamberFix } from '../advice';
import { BULK_RANGE, buoyantExpansion, hottestSource } from '../validity';
import { developedFlows, vigourOf } from './estimate';
import { resized } from './resize';
import { finestLayer, largestFactor, setUpForFlow } from './settings';
import { stratificationOf } from './stratified';

/** The Péclet number to aim at: a slender plume, or a circulation with wall layers, that a quick grid still resolves. */
const VIGOUR = { plume: 350, circulation: 120 };

/** The heating must be this many times the adiabatic drop over the height, or its fluid would not get to the top. */
const OVER_ADIABATIC = 8;

/** The share of the model's range that is used, which leaves room to turn the heating up. */
const ROOM = 0.7;

/** Nor does the temperature change by more than this share, since a liquid's properties change long before its density. */
const MOST_WARMING = 0.02;

/** How strong the heating is, where 1 is the most to propose. */
function strengthOf(chamber: Chamber): number {
  const expansion = buoyantExpansion(chamber);
  return Math.max(expansion / (ROOM * BULK_RANGE), expansion / Math.abs(chamber.B) / MOST_WARMING || 0);
}

function setUp({ scenario, fluid }: ChamberProblem, chamber: Enclosure): ChamberProblem {
  return uncheckedProblem(setUpForFlow(uncheckedProblem({ ...scenario, chamber }, fluid)), fluid);
}

/** The factor on all the heating that gives a lively flow. Undefined if none does, as under a warm ceiling. */
function livelyShare({ chamber }: ChamberProblem): number | undefined {
  const MOST = 1e20;
  const isGentle = (share: number): boolean =>
    developedFlows(chamber, share).every(
      ({ source, speed, layer }) =>
        vigourOf(chamber, speed) < VIGOUR['wire' in source ? 'plume' : 'circulation'] &&
        layer > finestLayer(chamber),
    );
  return isGentle(MOST) ? undefined : largestFactor(isGentle, 1 / MOST, MOST);
}

/** The heating for a lively flow, in round values. With `staysValid`, no more of it than the model can take. */
export function livelyHeating(problem: ChamberProblem, staysValid = false): Enclosure | undefined {
  const share = livelyShare(problem) ?? (staysValid && problem.chamber.gravity > 0 ? 1 : undefined);
  if (!share) return undefined;
  let chamber = scaleHeating(problem.scenario.chamber, share);
  if (staysValid)
    chamber = scaleHeating(chamber, Math.min(1, 1 / strengthOf(setUp(problem, chamber).chamber)));
  const round = <Signal extends Wall>(signal: Signal): Signal =>
    signal.kind === 'constant'
      ? { ...signal, flux: rounded(signal.flux) }
      : signal.kind === 'temperature'
        ? { ...signal, rise: rounded(signal.rise) }
        : signal;
  return {
    ...chamber,
    ...bySides((side) => round(chamber[side])),
    heaters: chamber.heaters.map((heater) => ({ ...heater, signal: round(heater.signal) })),
  };
}

/**
 * The scenario heated for a lively flow, and set up to show it. Where that heating would be beyond the model the chamber
 * is made larger, and where it would drown in the adiabatic gradient, smaller.
 */
export function withLivelyFlow(start: ChamberProblem): ChamberScenario | undefined {
  let [problem, direction] = [start, 0];
  for (let attempt = 0; attempt < 24; attempt++) {
    const heated = livelyHeating(problem);
    if (!heated) return undefined;
    const { scenario, chamber } = setUp(problem, heated);
    const drop = chamber.gravity * Math.abs(chamber.G) * chamber.height;
    const isTooHot = strengthOf(chamber) > 1;
    const isTooTall =
      hottestSource(chamber, true).excess < OVER_ADIABATIC * drop || stratificationOf(chamber) > BULK_RANGE;
    if (!isTooHot && (!isTooTall || direction > 0)) return scenario;
    direction = isTooHot ? 1 : -1;
    problem = resized(problem, isTooHot ? 2 : 0.5);
  }
  return undefined;
}

/** Whatever gives or takes heat does so steadily. The walls and wires keep their shares of the heating. */
function steadily({ scenario: { chamber: enclosure }, chamber }: ChamberProblem): Enclosure {
  const steady = <Signal extends Wall>(signal: Signal, peak: number): Signal | Heater['signal'] =>
    signal.kind === 'temperature' || signal.kind === 'constant' || peak === 0
      ? signal
      : {
          kind: 'constant',
          flux: (signal.kind === 'pulse' ? Math.sign(signal.heat) : 1) * peak * chamber.scales.heatFlux,
        };
  return {
    ...enclosure,
    ...bySides((side) => steady(enclosure[side], chamber.walls[side].peak)),
    heaters: enclosure.heaters.map((heater, i) => {
      const signal = steady(heater.signal, chamber.wires[i].signal.peak * enclosure.width);
      // A plume needs room to rise or to sink.
      const sinks = signal.kind === 'constant' && signal.flux * chamber.B < 0;
      return { ...heater, signal, y: sinks ? Math.max(heater.y, 0.75) : Math.min(heater.y, 0.25) };
    }),
  };
}

export function asFix(
  label: string,
  { chamber, viscous, methods, duration, grid }: ChamberScenario,
): ChamberFix {
  return { label, changes: { chamber, viscous, methods, duration, grid }, fits: true };
}

/** Keeps the heating on, at a strength that makes a flow. Undefined where it cannot make one. */
export function makeItFlow(problem: ChamberProblem): ChamberFix | undefined {
  const steady = { ...problem.scenario, viscous: true, chamber: steadily(problem) };
  const scenario = withLivelyFlow(uncheckedProblem(steady, problem.fluid));
  const hasWire = steady.chamber.heaters.some(({ signal }) => signal.kind !== 'insulated');
  return scenario && asFix(hasWire ? 'Make a plume' : 'Make it flow', scenario);
}
