import type { Fluid, NamedFluid } from '../physics/fluid';
import type { Wall } from '../physics/walls';
import { lookUpFluid } from '../scenario/fluid';
import { withLivelyFlow } from './analysis/buoyancy/stirring';
import { bySides } from './chamber';
import { hasSound } from './fit';
import { type ChamberProblem, type ChamberScenario, uncheckedProblem } from './scenario';

/** The heat per volume (J/m³) that would double the fluid's volume or its temperature, whichever comes first. */
function heatScale({ density, cp, expansion, temperature }: Fluid): number {
  return (density * cp) / Math.max(Math.abs(expansion), 1 / temperature);
}

/**
 * The same experiment in another fluid. Sound crosses the chamber as often during the run and during each pulse,
 * and the pulses disturb the fluid as gently. A flow gets the heating and the size that keep it lively.
 */
export async function refitChamber(
  problem: ChamberProblem,
  fluid: Fluid | NamedFluid,
): Promise<ChamberScenario> {
  const { scenario, fluid: before } = problem;
  const after = await lookUpFluid(fluid);
  if (!hasSound(problem))
    return withLivelyFlow(uncheckedProblem({ ...scenario, fluid }, after)) ?? { ...scenario, fluid };
  const slower = before.soundSpeed / after.soundSpeed;
  const hotter = heatScale(after) / heatScale(before);
  const rounded = (value: number): number => Number(value.toPrecision(3));
  const fitted = <Signal extends Wall>(signal: Signal): Signal =>
    signal.kind === 'pulse'
      ? { ...signal, heat: rounded(signal.heat * hotter), duration: rounded(signal.duration * slower) }
      : signal;
  const { chamber } = scenario;
  return {
    ...scenario,
    fluid,
    duration: rounded(scenario.duration * slower),
    chamber: {
      ...chamber,
      ...bySides((side) => fitted(chamber[side])),
      heaters: chamber.heaters.map((heater) => ({ ...heater, signal: fitted(heater.signal) })),
    },
  };
}
