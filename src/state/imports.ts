import type { Series } from '../io/read/reading';
import type { Fluid } from '../physics/fluid';
import { cellAt } from '../physics/pipe';
import type { Wall } from '../physics/walls';
import { LIMITS, type Scenario } from '../scenario/scenario';
import { parseScenario } from '../scenario/schema';
import { editFluid, openScene } from './actions';
import { openView, useDisplay } from './display';
import { type Measurement, useMeasurement } from './measurement';
import { editScenario, loadScenario, useScenario } from './scenario';

/** The paper's figures and the lessons bring scenarios of their own. */
function leaveStagedView(): void {
  const { view } = useDisplay.getState();
  if (view === 'paper' || view === 'lessons') openView('explore');
}

/** V8 marks an array that came from a worker as holey, and then clones it many times more slowly into storage. */
function packed(values: number[]): number[] {
  const copy = [];
  for (const value of values) copy.push(value);
  return copy;
}

function packedWall(wall: Wall): Wall {
  return wall.kind === 'table' ? { ...wall, times: packed(wall.times), flux: packed(wall.flux) } : wall;
}

export async function importScenario(scenario: Scenario): Promise<void> {
  await openScene({ ...scenario, front: packedWall(scenario.front), rear: packedWall(scenario.rear) });
  leaveStagedView();
}

export async function importHeating(end: 'front' | 'rear', wall: Wall, duration?: number): Promise<void> {
  const { problem, preset } = useScenario.getState();
  const scenario = {
    ...problem.scenario,
    [end]: packedWall(wall),
    duration: duration ?? problem.scenario.duration,
  };
  // The reader has checked the curve. Checking millions of rows again, as an edit would, freezes the page.
  parseScenario({ ...scenario, front: { kind: 'insulated' }, rear: undefined });
  await loadScenario(scenario, { preset, edited: true });
  leaveStagedView();
}

export async function importFluid(fluid: Fluid): Promise<void> {
  await editFluid('', () => fluid);
  leaveStagedView();
}

/** Where a series is compared, from 0 to 1: at a probe, if one reads the same cell. Undefined if nowhere in the pipe. */
export function positionOf(
  { probe, distance }: Series,
  { length, probes, grid }: Scenario,
): number | undefined {
  const position = probe ?? (distance === undefined ? NaN : distance / length);
  if (!(position >= 0 && position <= 1.001)) return undefined;
  const inside = Math.min(1, position);
  if (probes.includes(inside)) return inside;
  return probes.find((other) => cellAt(other, grid.cells) === cellAt(inside, grid.cells)) ?? inside;
}

/** The series at another probe, or at none. */
export function placed({ probe: _, distance, ...series }: Series, probe: number | undefined): Series {
  return probe === undefined ? series : { ...series, probe };
}

/** Those just opened, which are to be scrolled to once. */
export const unseen = new WeakSet<Measurement>();

/** Lays a measurement over the run, and adds the probes that it needs while there is room for them. */
export async function importMeasurement({ name, times, series }: Measurement): Promise<void> {
  const measurement = {
    name,
    times: packed(times),
    series: series.map((one) => ({ ...one, values: packed(one.values) })),
  };
  const { scenario } = useScenario.getState().problem;
  const positions = series.flatMap((one) => positionOf(one, scenario) ?? []);
  const probes = [...new Set([...scenario.probes, ...positions])].slice(0, LIMITS.probes);
  if (probes.some((probe) => !scenario.probes.includes(probe))) await editScenario('', () => ({ probes }));
  unseen.add(measurement);
  useMeasurement.setState({ measurement });
  openView('explore');
}
