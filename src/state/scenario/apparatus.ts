import { CHAMBER_PRESET_IDS, type ChamberPresetId } from '../../chamber/presetList';
import type { ChamberProblem, ChamberScenario } from '../../chamber/scenario';
import { PIPE } from '../../pipe/apparatus';
import { PRESET_IDS, type PresetId } from '../../pipe/presets';
import type { Problem, Scenario } from '../../pipe/scenario';
import type { Apparatus } from '../../scenario/apparatus';
import { member } from '../../scenario/schema';
import type { Display } from '../app/display';

export type ApparatusId = 'pipe' | 'chamber';
export type AnyScenario = Scenario | ChamberScenario;
export type AnyProblem = Problem | ChamberProblem;
export type AnyMethodId = AnyScenario['methods'][number];
export type AnyPresetId = PresetId | ChamberPresetId;
export type AnyApparatus = Apparatus<
  AnyScenario,
  AnyProblem,
  { scenario: AnyScenario; show?: Partial<Display> }
>;

/** In the order of the menu. */
export const ALL_PRESET_IDS: AnyPresetId[] = [...PRESET_IDS, ...CHAMBER_PRESET_IDS];

/** The apparatus that a scenario is of, or that one not yet checked claims to be of. */
export function apparatusIdOf(scenario: unknown): ApparatusId {
  return member(scenario, 'version') === 2 ? 'chamber' : 'pipe';
}

export function apparatusIdOfPreset(id: AnyPresetId): ApparatusId {
  return id in PIPE.presets ? 'pipe' : 'chamber';
}

export function isChamber(scenario: AnyScenario): scenario is ChamberScenario {
  return apparatusIdOf(scenario) === 'chamber';
}

const loaded: Partial<Record<ApparatusId, AnyApparatus>> = { pipe: PIPE };
let loadScreens: (() => Promise<void>) | undefined;

/** Has the chamber's screens fetched along with its core, so that it never opens without them. */
export function loadWithChamber(load: () => Promise<void>): void {
  loadScreens = load;
}

/** The pipe comes with the page, and the chamber is fetched when it is first asked for. */
export async function loadApparatus(id: ApparatusId): Promise<AnyApparatus> {
  if (loaded[id]) return loaded[id];
  try {
    const [{ CHAMBER }] = await Promise.all([import('../../chamber/apparatus'), loadScreens?.()]);
    return (loaded[id] = CHAMBER);
  } catch (cause) {
    throw new Error('the chamber’s files did not arrive; check your connection, and reload the page', {
      cause,
    });
  }
}

/** For a scenario that is or has been open, or whose apparatus has otherwise been loaded. */
export function apparatusOf(scenario: unknown): AnyApparatus {
  return loaded[apparatusIdOf(scenario)]!;
}
