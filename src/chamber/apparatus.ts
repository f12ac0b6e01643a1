import type { Wall } from '../physics/walls';
import type { Apparatus } from '../scenario/apparatus';
import { bySides, SIDES } from './chamber';
import { chamberFactsOf } from './describe';
import { followChamber } from './follow';
import { CHAMBER_METHODS } from './methods/methods';
import { CHAMBER_PRESETS, type ChamberPreset } from './presets';
import { refitChamber } from './refit';
import { CHAMBER_LIMITS, type ChamberProblem, type ChamberScenario, prepareChamber } from './scenario';
import { parseChamberScenario } from './schema';

const wires = Array.from({ length: CHAMBER_LIMITS.heaters }, (_, i) => [
  `chamber.heaters.${i}.signal`,
  `wire ${i + 1}`,
]);

export const CHAMBER: Apparatus<ChamberScenario, ChamberProblem, ChamberPreset> = {
  parse: parseChamberScenario,
  prepare: prepareChamber,
  follow: followChamber,
  refit: refitChamber,
  methods: CHAMBER_METHODS,
  factsOf: chamberFactsOf,
  presets: CHAMBER_PRESETS,
  signals: Object.fromEntries([...SIDES.map((side) => [`chamber.${side}`, `${side} wall`]), ...wires]),

  // The signals that stay are left out, since a long table is slow to check.
  checkEdit(scenario, changes) {
    const { chamber: before } = scenario;
    const { chamber = before } = changes;
    const wireSignals = before.heaters.map(({ signal }) => signal);
    const ifNew = (signal: Wall, known: Wall[]): Wall =>
      known.includes(signal) ? { kind: 'insulated' } : signal;
    parseChamberScenario({
      ...scenario,
      ...changes,
      chamber: {
        ...chamber,
        ...bySides((side) => ifNew(chamber[side], [before[side]])),
        heaters: chamber.heaters.map((heater) => ({ ...heater, signal: ifNew(heater.signal, wireSignals) })),
      },
    });
  },
};
