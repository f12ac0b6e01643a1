import { CATALOGUE } from '../fluids/catalogue';
import { substanceOf } from '../scenario/fluid';
import type { Scenario } from './scenario';

export interface Study {
  label: string;
  /** Variants of the scenario, run beside it with its first method. */
  variants(scenario: Scenario): { label: string; scenario: Scenario }[];
}

export const STUDIES = {
  distances: {
    label: 'Distance from Tc',
    variants(scenario) {
      const name = substanceOf(scenario.fluid) ?? 'co2';
      const { criticalTemperature, criticalDensity: density } = CATALOGUE[name];
      return [10, 3, 1, 0.3].map((distance) => ({
        label: `Tc + ${distance} K`,
        scenario: { ...scenario, fluid: { name, temperature: criticalTemperature + distance, density } },
      }));
    },
  },
  grids: {
    label: '20, 50 and 100 cells',
    variants: (scenario) =>
      [20, 50, 100].map((cells) => ({
        label: `${cells} cells`,
        scenario: { ...scenario, grid: { ...scenario.grid, cells } },
      })),
  },
  viscosity: {
    label: 'Viscosity off and on',
    variants: (scenario) =>
      [false, true].map((viscous) => ({
        label: viscous ? 'Viscous' : 'Inviscid',
        scenario: { ...scenario, viscous },
      })),
  },
} satisfies Record<string, Study>;

export type StudyId = keyof typeof STUDIES;
