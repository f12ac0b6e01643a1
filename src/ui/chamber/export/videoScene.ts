import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import type { FieldFrame } from '../../../chamber/recording/history';
import { nearestIndex } from '../../../chamber/recording/instants';
import type { Field } from '../../../physics/fields';
import { useDisplay } from '../../../state/app/display';
import { fetchField } from '../../../state/chamber/fetchField';
import { isAcoustic } from '../../../state/chamber/plan';
import type { ChamberRun } from '../../../state/chamber/results';
import { awaitChecks } from '../../../state/run/checks';
import {
  HEIGHT,
  layer,
  LINE,
  type Place,
  placeFigure,
  type Scene,
  THEME,
  WIDTH,
  writeCaptions,
  writeClock,
} from '../../kit/export/videoFrame';
import { project } from '../../kit/plots/projection';
import type { FigureSpec } from '../../kit/plots/spec';
import { styleOf } from '../../kit/plots/theme';
import { useUnitChoice } from '../../kit/results/fieldScale';
import { clockText } from '../../kit/transport/clock';
import { WIDE } from '../figures/ChamberLayout';
import { fieldTitle, useChamberBox } from '../figures/FieldFigure';
import { lineAxis, profileOf } from '../figures/LineFigures';
import { methodName, quantityName, useLine, useShownField } from '../figures/live';
import { fieldRaster, paintChamber } from '../figures/paintChamber';
import { useProbeSpec } from '../figures/ProbeFigure';
import { useChamberScale, useTimeAxes } from '../figures/scales';
import { nameAmong } from '../flow/earthAndOrbit';

const TOP = 58;
/** Places in a table that fills an area, row after row. The last column alone has a colour bar, which is `bar` wide. */
function cells(area: Place, count: number, columns: number, bar = 0): Place[] {
  const [width, height] = [(area.width - bar) / columns, area.height / Math.ceil(count / columns)];
  return Array.from({ length: count }, (_, i) => {
    const colourBar = (i + 1) % columns === 0;
    return {
      left: area.left + (i % columns) * width,
      top: area.top + Math.floor(i / columns) * height,
      width: colourBar ? width + bar : width,
      height,
      colourBar,
    };
  });
}

/** One field has its plots beside it, or under it if it is wide. Several fields have the picture to themselves. */
function layoutOf(count: number, plots: number, field: FigureSpec): Place[] {
  const { aspect } = field.box!;
  const all = { left: 8, top: TOP, width: WIDTH - 16, height: HEIGHT - TOP - 8 - LINE * count };
  if (count > 1) {
    const columns = aspect < WIDE ? (count > 3 ? 3 : count) : count > 2 ? 2 : 1;
    const [withBar, without] = [true, false].map((bar) => project(field, {}, all, THEME, bar).margin.r);
    return cells(all, count, columns, withBar - without);
  }
  if (aspect >= WIDE) {
    const height = 0.55 * all.height;
    const under = { ...all, top: TOP + height, height: all.height - height };
    return [{ ...all, height }, ...cells(under, plots, plots)];
  }
  const width = Math.min(0.62 * all.width, Math.max(500 * aspect + 230, 500));
  const beside = { ...all, left: all.left + width, width: all.width - width };
  return [{ ...all, width }, ...cells(beside, plots, 1)];
}

/** The runs' fields at about a time (s). A run that has stopped by then has none. */
function fieldsAt(
  runs: ChamberRun[],
  wanted: number,
  field: Field,
  signal: AbortSignal,
): Promise<(FieldFrame | undefined)[]> {
  // A method without sound has these instants on its film.
  const filmed = runs.find(({ method, failure }) => !isAcoustic(method) && !failure)?.history.times;
  const time = filmed ? filmed[nearestIndex(filmed, wanted)] : wanted;
  return Promise.all(
    runs.map((run) =>
      run.failure && time > run.history.times.at(-1)! ? undefined : fetchField(run, time, field, signal),
    ),
  );
}

/** The video of these runs as they are looked at now, at one size whatever the screen. Memoise `runs`. */
export function useVideoScene(runs: ChamberRun[]): (signal: AbortSignal) => Promise<Scene> {
  const [first] = runs;
  const { problem } = first;
  const isAlone = runs.length === 1;
  const field = useShownField();
  const scale = useChamberScale(runs, field);
  const axes = useTimeAxes(first);
  const box = useChamberBox(problem, isAlone);
  const line = useLine(problem);
  const choice = useUnitChoice();
  const probes = useProbeSpec({ runs, field }, THEME);

  return async (signal) => {
    await awaitChecks(runs, signal);
    let frames: (FieldFrame | undefined)[] = [];
    const fields = runs.map((run, i): FigureSpec => ({
      ...box,
      id: `video-${run.method}`,
      title: isAlone ? fieldTitle(scale) : nameAmong(run, runs),
      summary: '',
      raster: fieldRaster(() => frames[i], scale, problem.chamber),
      draw: (context, view, theme) =>
        paintChamber(context, frames[i], scale, problem, view, theme, {
          arrows: isAlone || !isAcoustic(run.method),
          ...(isAlone && { probes: true, line }),
        }),
    }));
    const profile: FigureSpec = {
      id: 'video-profile',
      title: `${quantityName(field)} along the line`,
      summary: '',
      x: lineAxis(problem, line, choice),
      y: scale.axis,
      moving: () => [
        {
          name: methodName(first),
          ...(frames[0] ? profileOf(frames[0], line, problem) : { x: [], y: [] }),
          ...styleOf(CHAMBER_METHODS[first.method], THEME.dark),
          shaded: !!frames[0],
        },
      ],
    };
    const specs = isAlone ? [...fields, profile, ...(probes.series?.length ? [probes] : [])] : fields;
    const places = layoutOf(runs.length, specs.length - runs.length, fields[0]);
    const { zoom } = useDisplay.getState();
    const still = layer();
    const painters: Awaited<ReturnType<typeof placeFigure>>[] = [];
    for (const [i, spec] of specs.entries())
      painters.push(await placeFigure(still, spec, places[i], zoom, spec === probes));
    writeCaptions(still, runs);

    const context = layer();
    return {
      canvas: context.canvas,
      async draw(wanted) {
        frames = await fieldsAt(runs, wanted, field, signal);
        const time = frames.find(Boolean)?.time ?? wanted;
        context.drawImage(still.canvas, 0, 0, WIDTH, HEIGHT);
        writeClock(context, clockText(axes, time));
        for (const paint of painters) paint(context, time);
      },
    };
  };
}
