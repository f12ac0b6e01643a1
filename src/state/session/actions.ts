import type { Fluid, NamedFluid } from '../../physics/fluid';
import { formatNumber } from '../../physics/format';
import { withPeclet } from '../../pipe/edits';
import { type Preset, type PresetId, PRESETS } from '../../pipe/presets';
import type { MethodId, Problem, Scenario } from '../../pipe/scenario';
import { safeCourant } from '../../schemes/courant';
import type { SchemeId } from '../../schemes/schemes';
import { runJob } from '../../worker/pool';
import { prefersReducedMotion } from '../app/appearance';
import { DEFAULT_DISPLAY, type Display, setDisplay, setZoom, useDisplay } from '../app/display';
import { mention, notify } from '../app/notices';
import { usePlayback } from '../run/playback';
import { editScenario, loadScenario, type Version } from '../scenario/scenario';

/** Opens a scenario from its start, with the plots set as in `display` and otherwise afresh. */
export function openScene(
  scenario: Scenario,
  display: Partial<Display> = {},
  origin: Partial<Omit<Version, 'problem'>> = {},
): Promise<void> {
  return loadScenario(scenario, origin, () => {
    const { view, page, units, absolute, celsius } = useDisplay.getState();
    setDisplay({ ...DEFAULT_DISPLAY, view, page, units, absolute, celsius, ...display });
    const playing = !prefersReducedMotion();
    usePlayback.setState({ time: playing ? 0 : scenario.duration / 2, playing });
    notify('courant', undefined);
  });
}

export function openPreset(id: PresetId): Promise<void> {
  const { scenario, show }: Preset = PRESETS[id];
  const { view } = useDisplay.getState();
  const isTeaching = view === 'paper' || view === 'lessons';
  const place =
    isTeaching || (show?.view && view === 'explore') ? { view: show?.view ?? 'explore', page: '' } : { view };
  // The units of a figure or a lesson are its own, and not the user's choice.
  const units = isTeaching && { units: DEFAULT_DISPLAY.units, absolute: DEFAULT_DISPLAY.absolute };
  return openScene(scenario, { ...units, ...show, ...place } as Partial<Display>, { preset: id });
}

/** The tightest stability limit among these methods; Infinity if none has one. */
export function tightestLimit(limits: Record<SchemeId, number>, methods: MethodId[]): number {
  return Math.min(...methods.map((id) => limits[id as SchemeId] ?? Infinity));
}

async function limitOf(scenario: Scenario): Promise<number> {
  const inspection = (await runJob('inspect', { scenario, methods: [] }))?.output;
  return inspection ? tightestLimit(inspection.courantLimit, scenario.methods) : Infinity;
}

/** Changes the fluid or its state, and lowers the Courant number if a stable run would turn unstable. */
export function editFluid(control: string, change: (problem: Problem) => Fluid | NamedFluid): Promise<void> {
  return editScenario(control, async (problem) => {
    const fluid = change(problem);
    const { grid } = problem.scenario;
    const limit = await limitOf({ ...problem.scenario, fluid });
    if (!(grid.courant > limit && limit > 0) || grid.courant > (await limitOf(problem.scenario)))
      return { fluid };
    const courant = safeCourant(limit);
    mention(
      'courant',
      `This fluid is stable only up to a Courant number of ${formatNumber(limit, 4)}, so it was lowered from ${formatNumber(grid.courant, 4)} to ${formatNumber(courant)}.`,
    );
    return { fluid, grid: { ...grid, courant } };
  });
}

/** Every time in the scenario stretches with the pipe, so the cursor and the zoom do too. */
export async function editPeclet(peclet: number): Promise<void> {
  let factor = 1;
  await editScenario('peclet', (problem) => {
    factor = peclet / problem.pipe.peclet;
    return withPeclet(problem, peclet);
  });
  const { zoom, extraTimes } = useDisplay.getState();
  if (zoom.time) setZoom({ time: [zoom.time[0] * factor, zoom.time[1] * factor] });
  if (extraTimes.length > 0) setDisplay({ extraTimes: extraTimes.map((time) => time * factor) });
  usePlayback.setState(({ time }) => ({ time: time * factor }));
}
