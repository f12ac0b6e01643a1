import { type ApparatusId, loadWithChamber } from '../../state/scenario/apparatus';
import { useScenario } from '../../state/scenario/scenario';
import type { ApparatusUi } from '../kit/apparatusUi';
import { PIPE_UI } from '../pipe/apparatus';

const screens: Partial<Record<ApparatusId, ApparatusUi>> = { pipe: PIPE_UI };

loadWithChamber(async () => {
  screens.chamber = (await import('../chamber/apparatus')).CHAMBER_UI;
});

/** The screens of the scenario's apparatus. The shell reaches them only through here. */
export function useApparatus(): ApparatusUi {
  return screens[useScenario(({ apparatus }) => apparatus)]!;
}
