import { type ApparatusId, loadWithChamber } from '../../state/scenario/apparatus';
import { useScenario } from '../../state/scenario/scenario';
import type { ApparatusUi } from '../kit/apparatusUi';
import { PIPE_UI } from '../pipe/apparatus';

/** The shell hands each record only the runs and the inspection that it has got from that record. */
const screens: Partial<Record<ApparatusId, unknown>> = { pipe: PIPE_UI };

loadWithChamber(async () => {
  screens.chamber = (await import('../chamber/apparatus')).CHAMBER_UI;
});

export function useApparatusId(): ApparatusId {
  return useScenario(({ apparatus }) => apparatus);
}

/** The screens of the scenario's apparatus. The shell reaches them only through here. */
export function apparatusUi(id = useScenario.getState().apparatus): ApparatusUi {
  return screens[id] as ApparatusUi;
}

export function useApparatus(): ApparatusUi {
  return apparatusUi(useApparatusId());
}
