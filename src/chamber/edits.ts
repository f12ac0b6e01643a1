import { type FluxWall, scaleWall } from '../scenario/walls';
import { bySides, type Enclosure, type Heater } from './chamber';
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

/** Every wall and wire, heating or cooling `factor` times as strongly. */
export function scaleHeating(chamber: Enclosure, factor: number): Enclosure {
  return {
    ...chamber,
    ...bySides((side) => scaleWall(chamber[side], factor)),
    heaters: chamber.heaters.map((heater) => ({
      ...heater,
      signal: scaleWall(heater.signal, factor) as FluxWall,
    })),
  };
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
