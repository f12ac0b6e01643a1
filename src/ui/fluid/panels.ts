import { PhasePanel } from './PhasePanel';
import { DiffusivityPanel, PropertiesPanel } from './PropertyCharts';
import { SpeedingUpPanel } from './SpeedingUpPanel';
import { Table1Panel, Table2Panel } from './StateTables';

/** Each shows the scenario's substance, and fills the height that a flex column leaves it. */
export const FLUID_PANELS = {
  phase: PhasePanel,
  properties: PropertiesPanel,
  diffusivity: DiffusivityPanel,
  speedingUp: SpeedingUpPanel,
  table1: Table1Panel,
  table2: Table2Panel,
};
