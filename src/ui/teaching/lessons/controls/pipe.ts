import { CATALOGUE, findFluid } from '../../../../fluids/catalogue';
import { isNamed } from '../../../../physics/fluid';
import type { Scenario } from '../../../../pipe/scenario';
import type { Control } from './control';

const ofFront = (key: string, label: string, unit: string): Control<Scenario> => ({
  label,
  unit,
  read: ({ front }) => Number(front[key as keyof typeof front]),
  write: ({ front }, value) => ({ front: { ...front, [key]: value } }),
});

const ofGrid = (key: 'cells' | 'courant', label: string): Control<Scenario> => ({
  label,
  read: ({ grid }) => grid[key],
  write: ({ grid }, value) => ({ grid: { ...grid, [key]: value } }),
});

const criticalTemperature = ({ fluid }: Scenario): number =>
  isNamed(fluid) ? CATALOGUE[findFluid(fluid.name)].criticalTemperature : NaN;

export const PIPE_CONTROLS = {
  heat: ofFront('heat', 'Heat', 'J/m²'),
  pulse: ofFront('duration', 'Pulse duration', 's'),
  flux: ofFront('flux', 'Flux', 'W/m²'),
  rise: ofFront('rise', 'Rise', 'K'),
  riseTime: ofFront('riseTime', 'Rise time', 's'),
  cells: ofGrid('cells', 'Cells'),
  courant: ofGrid('courant', 'Courant number'),
  length: { label: 'Length', unit: 'm', read: ({ length }) => length, write: (_, length) => ({ length }) },
  distance: {
    label: 'T − Tc',
    unit: 'K',
    read: (scenario) => scenario.fluid.temperature - criticalTemperature(scenario),
    write: (scenario, distance) => ({
      fluid: { ...scenario.fluid, temperature: criticalTemperature(scenario) + distance },
    }),
  },
  viscous: {
    label: 'Viscosity',
    read: ({ viscous }) => Number(viscous),
    write: (_, value) => ({ viscous: value > 0 }),
  },
} satisfies Record<string, Control<Scenario>>;
