import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PaperState } from '../../fluids/charts/paperStates';
import { openView, useDisplay } from '../../state/app/display';
import { attempt } from '../../state/app/notices';
import { useJob } from '../../state/run/useJob';
import { useScenario } from '../../state/scenario/scenario';
import { editFluid } from '../../state/session/actions';
import { FluidPanel } from './FluidPanel';

interface Column {
  key: Exclude<keyof PaperState, 'label' | 'named'>;
  symbol: string;
  meaning: string;
  unit?: string;
  factor?: number;
  places?: number;
}

const STATE: Column[] = [
  { key: 'temperature', symbol: 'T', meaning: 'Temperature', unit: 'K', places: 2 },
  { key: 'pressure', symbol: 'p', meaning: 'Pressure', unit: 'MPa', factor: 1e6, places: 1 },
];
const DIFFUSIVE = { unit: '10⁻⁷ m²/s', factor: 1e-7 };

const PROPERTIES: Column[] = [
  ...STATE,
  { key: 'cp', symbol: 'cp', meaning: 'Isobaric heat capacity', unit: 'J/(kg K)' },
  { key: 'soundSpeed', symbol: 'a', meaning: 'Speed of sound', unit: 'm/s' },
  { key: 'expansion', symbol: 'β', meaning: 'Thermal expansion', unit: '10⁻³/K', factor: 1e-3 },
  { key: 'gamma', symbol: 'γ', meaning: 'Ratio of heat capacities' },
  { key: 'kinematicViscosity', symbol: 'ν', meaning: 'Kinematic viscosity', ...DIFFUSIVE },
  {
    key: 'bulkViscosityRatio',
    symbol: 'Bulk/shear',
    meaning: 'Ratio of viscosities',
    unit: 'assumed',
    places: 1,
  },
  { key: 'diffusivity', symbol: 'α', meaning: 'Thermal diffusivity', ...DIFFUSIVE },
];

const GROUPS: Column[] = [
  ...STATE,
  { key: 'B', symbol: 'B = β T', meaning: 'Scaled expansion' },
  { key: 'gruneisen', symbol: 'Γ = β a²/cp', meaning: 'Grüneisen parameter' },
  { key: 'prandtl', symbol: 'Pr = ν/α', meaning: 'Prandtl number' },
  { key: 'gammaOverPrandtl', symbol: 'γ/Pr', meaning: 'Ratio of heat capacities over the Prandtl number' },
];

/** The Fluid view shows the run beside the tables; from elsewhere it opens in Explore. */
async function run({ named }: PaperState): Promise<void> {
  await editFluid('', () => named);
  if (useDisplay.getState().view !== 'fluid') openView('explore');
}

function StateTable({
  title,
  columns,
  note,
}: {
  title: string;
  columns: Column[];
  note: string;
}): ReactElement {
  const job = useJob('paperStates', undefined);
  const fluid = useScenario(({ problem }) => problem.fluid);
  const isPresent = ({ temperature, density }: PaperState): boolean =>
    temperature === fluid.temperature && Math.abs(density / fluid.density - 1) < 1e-3;
  return (
    <FluidPanel job={job} className="state-table panel">
      <div className="state-table-scroll">
        <table className="data">
          <caption>{title}</caption>
          <thead>
            <tr>
              <th scope="col">State, to run</th>
              {columns.map(({ key, symbol, meaning, unit }) => (
                <th key={key} scope="col" title={meaning}>
                  {symbol} {unit && <small>({unit})</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {job.output?.map((state) => (
              <tr key={state.label} aria-current={isPresent(state) || undefined}>
                <th scope="row">
                  <button
                    className="quiet"
                    aria-label={`Run ${state.label}`}
                    onClick={() => attempt(run(state))}
                  >
                    <Play aria-hidden /> {state.label}
                  </button>
                </th>
                {columns.map(({ key, factor = 1, places = 3 }) => (
                  <td key={key}>{(state[key]! / factor).toFixed(places)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="fluid-caption">{note}</p>
    </FluidPanel>
  );
}

export function Table1Panel(): ReactElement {
  return (
    <StateTable
      title="Table 1. Properties of water and carbon dioxide"
      columns={PROPERTIES}
      note="Computed from the reference equations. For β of liquid and saturated water, the paper prints 0.046 and 0.753."
    />
  );
}

export function Table2Panel(): ReactElement {
  return (
    <StateTable
      title="Table 2. Dimensionless groups"
      columns={GROUPS}
      note="Computed from Table 1. The paper’s Prandtl numbers differ from the ν/α of its own Table 1 by up to 5 %."
    />
  );
}
