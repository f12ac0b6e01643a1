import type { ApparatusUi } from '../kit/apparatusUi';
import { PIPE_UI } from '../pipe/apparatus';

/** The screens of the scenario's apparatus. The shell reaches them only through here. */
export function useApparatus(): ApparatusUi {
  return PIPE_UI;
}
