import { formatNumber } from '../../../physics/format';
import type { Range } from '../../../physics/numbers';
import { sampleSpacetime } from '../../../pipe/analysis/spacetime';
import { profileTrace } from '../../../pipe/analysis/traces';
import { FIELD_NAMES } from '../../../scenario/units';
import type { Kept } from '../../../state/run/loans';
import { type Run, runName } from '../../../state/run/results';
import {
  HEIGHT,
  layer,
  placeFigure,
  RATIO,
  type Scene,
  THEME,
  WIDTH,
  write,
  writeCaptions,
  writeClock,
} from '../../kit/export/videoFrame';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import type { FieldScale } from '../../kit/results/fieldScale';
import { clockText } from '../../kit/transport/clock';
import { frameAt } from '../figures/frameAt';
import { ghostProfile } from '../figures/ghostProfile';
import { exaggeration, paintPipe, wallGlow } from '../figures/paintPipe';
import { runStyle } from '../figures/styles';
import type { RunAxes } from '../figures/useRunAxes';

const PIPE = { left: 44, top: 76, width: WIDTH - 88, height: 52 };
const FIGURES_TOP = 164;

export interface Subject {
  /** Shown in the pipe and in space and time. */
  run: Kept<Run>;
  /** Shown as profiles. */
  runs: Kept<Run>[];
  ghost: Kept<Run> | undefined;
  scale: FieldScale;
  axes: RunAxes;
  zoom: Record<string, Range>;
}

function figuresOf({ run, runs, ghost, scale, axes }: Subject): [FigureSpec, FigureSpec] {
  const { field, label, unit, colours } = scale;
  const { name } = FIELD_NAMES[field];
  const styled = runs.map((one, i) => ({ one, name: runName(one), ...runStyle(one, i, THEME) }));

  const profiles = (time: number): Series[] => [
    ...(ghost ? [ghostProfile(ghost, time, run, scale, THEME)] : []),
    ...styled.map(({ one, ...style }) => {
      const frame = frameAt(one, time);
      return {
        ...style,
        shaded: styled.length === 1 && !ghost,
        ...(frame ? profileTrace(frame, field) : { x: [], y: [] }),
      };
    }),
  ];
  return [
    {
      id: 'video-spacetime',
      title: `${name} in space and time`,
      summary: '',
      x: axes.time,
      y: axes.position,
      raster: { label, unit, scale: colours, sample: (x, y) => sampleSpacetime(run.frames, field, x, y) },
    },
    {
      id: 'video-profile',
      title: `${name} along the pipe`,
      summary: '',
      x: axes.position,
      y: scale.axis,
      moving: profiles,
    },
  ];
}

/** The pipe, the run in space and time, and its profile, at one size whatever the screen. */
export async function sceneOf(subject: Subject): Promise<Scene> {
  const { run, scale, zoom } = subject;
  const [map, profile] = figuresOf(subject);
  const factor = exaggeration(run, PIPE.width);

  const still = layer();
  const row = { top: FIGURES_TOP, height: 502 };
  const painters = [
    await placeFigure(still, map, { ...row, left: 8, width: 692 }, zoom, true),
    await placeFigure(still, profile, { ...row, left: 700, width: 572 }, zoom),
  ];
  still.fillStyle = '#6b7588';
  still.fillRect(PIPE.left - 12, PIPE.top - 3, PIPE.width + 24, PIPE.height + 6);
  writeCaptions(still, [run]);
  const motion = `dots move with the fluid${factor > 1 ? `, ×${formatNumber(factor)}` : ''}`;
  write(still, `${runName(run)}. The front wall is on the left; ${motion}.`, 32, 153, '16px');

  const context = layer();
  const pipe = document.createElement('canvas');
  const draw = (time: number): void => {
    context.drawImage(still.canvas, 0, 0, WIDTH, HEIGHT);
    writeClock(context, clockText(subject.axes, frameAt(run, time)?.time ?? time));
    paintPipe(pipe, PIPE, RATIO, frameAt(run, time), run.problem.fluid.density, scale, factor);
    context.drawImage(pipe, PIPE.left, PIPE.top, PIPE.width, PIPE.height);

    for (const [end, left] of [
      ['front', PIPE.left - 12],
      ['rear', PIPE.left + PIPE.width],
    ] as const) {
      context.fillStyle = wallGlow(run.problem, end, time);
      context.fillRect(left, PIPE.top - 3, 12, PIPE.height + 6);
    }

    for (const paint of painters) paint(context, time);
  };
  return { canvas: context.canvas, draw };
}
