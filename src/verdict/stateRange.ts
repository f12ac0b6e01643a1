import { CATALOGUE } from '../fluids/catalogue';
import { identify } from '../fluids/identify';
import { saturationTable } from '../fluids/saturationTable';
import type { NamedFluid } from '../physics/fluid';
import type { Coefficients, Scales } from '../physics/scaling';
import type { FluidSetting } from '../scenario/fluid';

const STATE = ['temperature', 'density', 'pressure'] as const;

/** K, kg/m³ and Pa. */
type State = Record<(typeof STATE)[number], number>;

/** The same in every cell, as scaled changes from rest. */
type Snapshot = Record<keyof State, Float64Array>;

/** What is wrong with a state: that quantity is below zero, or the fluid would not stay one phase. */
export type Fault = keyof State | 'solid' | 'two-phase';

/** A linear run has reached a state that the fluid cannot be in. */
export interface Excursion {
  fault: Fault;
  /** When it is first seen, in s. */
  time: number;
  /** The lowest absolute values of the run. */
  lowest: State;
  /** The share of the present heating that would just stay in range. */
  allowed: number;
}

/** How far past saturation a state may lie, relatively, so that a run can start there. */
const SLACK = 1e-5;

/** Besides the extremes, this many evenly spaced cells of each snapshot are kept. */
const SPREAD = 16;

function faultFinder({ scenario, fluid }: FluidSetting): (state: State) => Fault | undefined {
  const id = identify(scenario.fluid, fluid)?.id;
  const saturation = id && saturationTable(id);
  return (state) => {
    const negative = STATE.find((key) => state[key] < 0);
    if (negative || !id) return negative;
    const { minTemperature, criticalTemperature, criticalDensity } = CATALOGUE[id];
    if (state.temperature < minTemperature * (1 - 1e-9)) return 'solid';
    if (state.temperature >= criticalTemperature) return undefined;
    const { pressure, liquidDensity, vapourDensity } = saturation!(state.temperature);
    // A liquid's linearised density says little of its pressure, so a fluid that starts below Tc is judged by that.
    const isSplit =
      fluid.temperature >= criticalTemperature
        ? state.density > vapourDensity && state.density < liquidDensity
        : Math.sign(fluid.density - criticalDensity) * (1 - state.pressure / pressure) > SLACK;
    return isSplit ? 'two-phase' : undefined;
  };
}

function tellingCells(snapshot: Snapshot): Set<number> {
  const last = snapshot.temperature.length - 1;
  const cells = new Set(Array.from({ length: SPREAD + 1 }, (_, i) => Math.round((i * last) / SPREAD)));
  for (const field of STATE) {
    const values = snapshot[field];
    let [least, most] = [0, 0];
    for (let i = 1; i <= last; i++) {
      if (values[i] < values[least]) least = i;
      if (values[i] > values[most]) most = i;
    }
    cells.add(least).add(most);
  }
  return cells;
}

/** Collects the states that a linear run goes through, and tells whether the fluid can be in them all. */
export class StateRange {
  /** Changes from rest in scaled units, earliest first. */
  private readonly changes: (State & { time: number })[] = [];

  constructor(
    private readonly setting: FluidSetting,
    private readonly cell: Coefficients & { scales: Scales },
  ) {}

  add(snapshot: Snapshot, time: number): void {
    const { temperature, density, pressure } = snapshot;
    for (const i of tellingCells(snapshot))
      this.changes.push({ time, temperature: temperature[i], density: density[i], pressure: pressure[i] });
  }

  /** The fluid that touches a wall, whose density follows from the other two. */
  addWall(temperature: number, pressure: number, time: number): void {
    const { gamma, B } = this.cell;
    this.changes.push({ time, temperature, density: gamma * pressure - B * temperature, pressure });
  }

  excursion(): Excursion | undefined {
    const { changes, setting } = this;
    const { fluid } = setting;
    const { scales } = this.cell;
    const faultOf = faultFinder(setting);
    const absolute = (change: State, share = 1): State => ({
      temperature: fluid.temperature + share * change.temperature * scales.temperature,
      density: fluid.density + share * change.density * scales.density,
      pressure: fluid.pressure + share * change.pressure * scales.pressure,
    });
    const first = changes.find((change) => faultOf(absolute(change)));
    if (!first) return undefined;

    const lowest = absolute(first);
    for (const state of changes.map((change) => absolute(change)))
      for (const key of STATE) lowest[key] = Math.min(lowest[key], state[key]);
    // The run is linear, so a gentler one is this one scaled down.
    let allowed = 1;
    for (let before = Infinity; allowed < before;) {
      before = allowed;
      for (const change of changes)
        while (allowed > 1e-12 && faultOf(absolute(change, allowed))) allowed *= 0.95;
    }
    const fault = STATE.find((key) => lowest[key] < 0) ?? faultOf(absolute(first))!;
    return { fault, time: first.time * scales.time, lowest, allowed };
  }
}

/** A fluid that takes less than this share of its heating rests on the edge of boiling or condensing. */
const HOPELESS = 1e-4;

/** Where next to no heating would stay in range, the same fluid at a pressure further from saturation. */
export function awayFromSaturation(
  { scenario, fluid }: FluidSetting,
  { allowed, fault }: Pick<Excursion, 'allowed' | 'fault'>,
): { label: string; fluid: NamedFluid } | undefined {
  const real = allowed < HOPELESS && fault !== 'solid' && identify(scenario.fluid, fluid);
  if (!real || real.temperature >= CATALOGUE[real.id].criticalTemperature) return undefined;
  const isLiquid = real.density > CATALOGUE[real.id].criticalDensity;
  const { temperature, bulkViscosityRatio } = fluid;
  const pressure = Number((fluid.pressure * (isLiquid ? 1.2 : 0.8)).toPrecision(3));
  return {
    label: `${isLiquid ? 'Raise' : 'Lower'} the pressure`,
    fluid: { name: real.id, temperature, pressure, bulkViscosityRatio },
  };
}
