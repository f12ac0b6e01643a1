import type { MeasuredSeries, Measurement } from '../../io/measurement';
import type { Fluid } from '../../physics/fluid';
import type { Wall } from '../../physics/walls';
import { cellAt } from '../../pipe/pipe';
import type { Scenario } from '../../pipe/scenario';
import { LIMITS } from '../../scenario/limits';
import { withValueAt } from '../../scenario/paths';
import { openView, useDisplay } from '../app/display';
import type { AnyScenario } from '../scenario/apparatus';
import { editPipe, pipeProblem } from '../scenario/pipe';
import { editScenario, setMeasurement, useScenario } from '../scenario/scenario';
import { editFluid, openScene, switchTo } from './actions';
import { isTeaching } from './workspace';

function leaveTeachingView(): void {
  if (isTeaching(useDisplay.getState())) openView('explore');
}

export async function importScenario(scenario: AnyScenario): Promise<void> {
  await openScene(scenario, {}, { isOwn: true });
  leaveTeachingView();
}

/** `path` is one of the open apparatus's `signals`. */
export async function importHeating(path: string, wall: Wall, duration?: number): Promise<void> {
  const key = path.split('.')[0] as keyof AnyScenario;
  await editScenario(
    '',
    ({ scenario }) => ({
      [key]: withValueAt(scenario, path, wall)[key],
      duration: duration ?? scenario.duration,
    }),
    { apparatus: useScenario.getState().apparatus },
  );
  leaveTeachingView();
}

export async function importFluid(fluid: Fluid): Promise<void> {
  await editFluid('', () => fluid);
  leaveTeachingView();
}

/** Where a series is compared, from 0 to 1: at a probe, if one reads the same cell. Undefined if nowhere in the pipe. */
export function positionOf(
  { probe, distance }: MeasuredSeries,
  { length, probes, grid }: Scenario,
): number | undefined {
  const position = probe ?? (distance === undefined ? NaN : distance / length);
  if (!(position >= 0 && position <= 1.001)) return undefined;
  const inside = Math.min(1, position);
  if (probes.includes(inside)) return inside;
  return probes.find((other) => cellAt(other, grid.cells) === cellAt(inside, grid.cells)) ?? inside;
}

/** The series at another probe, or at none. */
export function placed(
  { probe: _, distance, ...series }: MeasuredSeries,
  probe: number | undefined,
): MeasuredSeries {
  return probe === undefined ? series : { ...series, probe };
}

/** Those just opened, which are to be scrolled to once. */
export const unseen = new WeakSet<Measurement>();

/** Lays a measurement over the pipe's run, and adds the probes that it needs while there is room for them. */
export async function importMeasurement(measurement: Measurement): Promise<void> {
  await switchTo('pipe');
  const { scenario } = pipeProblem();
  const positions = measurement.series.flatMap((one) => positionOf(one, scenario) ?? []);
  const probes = [...new Set([...scenario.probes, ...positions])].slice(0, LIMITS.probes);
  unseen.add(measurement);
  if (probes.every((probe) => scenario.probes.includes(probe))) await setMeasurement(measurement);
  else await editPipe('', () => ({ probes }), { measurement });
  openView('explore');
}
