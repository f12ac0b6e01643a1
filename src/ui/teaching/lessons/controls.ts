import { CATALOGUE, findFluid } from '../../../fluids/catalogue';
import { isNamed } from '../../../physics/fluid';
import { formatNumber, formatQuantity } from '../../../physics/format';
import type { Range } from '../../../physics/numbers';
import type { Scenario } from '../../../pipe/scenario';
import { amended, isAsSetUp, scenarioOf, type Scene } from '../scene/scene';

/** One number of a scenario that a step may let the user change. */
export interface Control {
  label: string;
  unit?: string;
  /** NaN if the scenario has no such number. */
  read(scenario: Scenario): number;
  write(scenario: Scenario, value: number): Partial<Scenario>;
}

const ofFront = (key: string, label: string, unit: string): Control => ({
  label,
  unit,
  read: ({ front }) => Number(front[key as keyof typeof front]),
  write: ({ front }, value) => ({ front: { ...front, [key]: value } }),
});

const ofGrid = (key: 'cells' | 'courant', label: string): Control => ({
  label,
  read: ({ grid }) => grid[key],
  write: ({ grid }, value) => ({ grid: { ...grid, [key]: value } }),
});

const criticalTemperature = ({ fluid }: Scenario): number =>
  isNamed(fluid) ? CATALOGUE[findFluid(fluid.name)].criticalTemperature : NaN;

export const CONTROLS = {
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
} satisfies Record<string, Control>;

export type ControlId = keyof typeof CONTROLS;

/** A step's controls, each with the range (SI) in which the step's words hold. A checkbox has [0, 1]. */
export type Ranges = Partial<Record<ControlId, Range>>;

export function entriesOf(ranges: Ranges): [ControlId, Range][] {
  return Object.entries(ranges) as [ControlId, Range][];
}

/** Allows for the rounding of a difference, such as T − Tc. */
const SLACK = 1e-6;

function isWithin(value: number, [min, max]: Range): boolean {
  return value >= min * (1 - SLACK) && value <= max * (1 + SLACK);
}

/** Refuses a typed value beyond a step's range. */
export function checkWithin({ label, unit }: Control, value: number, range: Range): void {
  if (isWithin(value, range)) return;
  const [min, max] = range.map((end) => (unit ? formatQuantity(end, unit) : formatNumber(end)));
  throw new RangeError(
    `In this step, ${label} goes from ${min} to ${max}. To go further, open it in the full app.`,
  );
}

/** A scene with one control moved. */
export function moved(scene: Scene, id: ControlId, value: number): Scene {
  return amended(scene, { changes: CONTROLS[id].write(scenarioOf(scene), value) });
}

/**
 * How a scenario stands to a step: as it was set up, `varied` by the step's own controls, or `elsewhere`, where a link
 * or the full app has taken it and the step's words may be false.
 */
export function standingOf(
  scene: Scene,
  ranges: Ranges,
  scenario: Scenario,
): 'set up' | 'varied' | 'elsewhere' {
  if (isAsSetUp(scene, scenario)) return 'set up';
  let restored = scenario;
  let reference = scene;
  for (const [id, range] of entriesOf(ranges)) {
    const { read, write } = CONTROLS[id];
    if (!isWithin(read(scenario), range)) return 'elsewhere';
    // With each control at one value in both, any difference that remains is in something else.
    restored = { ...restored, ...write(restored, range[0]) };
    reference = moved(reference, id, range[0]);
  }
  return isAsSetUp(reference, restored) ? 'varied' : 'elsewhere';
}
