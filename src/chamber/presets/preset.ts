import type { Field } from '../../physics/fields';
import type { Fluid } from '../../physics/fluid';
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

const insulated = { kind: 'insulated' } as const;

export const box: Enclosure = {
  width: 1e-3,
  height: 1e-3,
  left: insulated,
  right: insulated,
  bottom: insulated,
  top: insulated,
  slip: true,
  gravity: 0,
  heaters: [],
};

export const air: Fluid = {
  temperature: 300,
  pressure: 1e5,
  density: 1.16,
  cp: 1005,
  soundSpeed: 347.2,
  expansion: 1 / 300,
  conductivity: 0.026183,
  viscosity: 1.84974e-5,
  bulkViscosityRatio: 0.6,
};

export const thermostat = { kind: 'temperature', rise: 0, riseTime: 0 } as const;
