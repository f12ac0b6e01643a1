import type { Field } from '../../physics/fields';
import { INSULATED } from '../../physics/walls';
import type { Enclosure } from '../chamber';
import type { Line } from '../recording/history';
import type { ChamberScenario } from '../scenario';

export interface ChamberPreset {
  scenario: ChamberScenario;
  /** What it shows, in a line. */
  introduction: string;
  /** How it is best looked at. Where nothing may move, the cursor stands at the share `still` of the duration. */
  show?: {
    view?: 'compare';
    field?: Field;
    timeScale?: 'log';
    fullRange?: true;
    line?: Line;
    still?: number;
  };
}

export const box: Enclosure = {
  width: 1e-3,
  height: 1e-3,
  left: INSULATED,
  right: INSULATED,
  bottom: INSULATED,
  top: INSULATED,
  slip: true,
  gravity: 0,
  heaters: [],
};
