import type { DisplayUnit } from '../../../../scenario/units';

/** One number of a scenario that a step may let the user change. */
export interface Control<Scenario> {
  label: string;
  /** An SI unit, or one to show as it is. */
  unit?: string | DisplayUnit;
  /** NaN if the scenario has no such number. */
  read(scenario: Scenario): number;
  write(scenario: Scenario, value: number): Partial<Scenario>;
}
