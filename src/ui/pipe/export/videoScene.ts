import { formatNumber } from '../../../physics/format';
import type { Range } from '../../../physics/numbers';
import { sampleSpacetime } from '../../../pipe/analysis/spacetime';
import { profileTrace } from '../../../pipe/analysis/traces';
import { FIELD_NAMES } from '../../../scenario/units';
import { type Run, runName } from '../../../state/run/results';
import { exportedVerdict } from '../../../state/run/verdictText';
import { fitted, imageOf } from '../../kit/plots/export/svg';
import { drawFigure } from '../../kit/plots/export/svgFigure';
import { paintCurves } from '../../kit/plots/paint/paint';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { type Theme, themeOf } from '../../kit/plots/theme';
import type { FieldScale } from '../../kit/results/fieldScale';
import { clockText } from '../../kit/transport/clock';
import { frameAt } from '../figures/frameAt';
import { ghostProfile } from '../figures/ghostProfile';
import { exaggeration, paintPipe, wallGlow } from '../figures/paintPipe';
import { runStyle } from '../figures/styles';
import type { RunAxes } from '../figures/useRunAxes';

/** The scene is laid out on this grid, and drawn `RATIO` times as large: 1920 by 1080. */
const [WIDTH, HEIGHT, RATIO] = [1280, 720, 1.5];
export const VIDEO_SIZE = { width: WIDTH * RATIO, height: HEIGHT * RATIO };
const PIPE = { left: 44, top: 76, width: WIDTH - 88, height: 52 };
const FIGURES_TOP = 164;

const THEME: Theme = {
  ...themeOf({ dark: false, presenting: false, pixelRatio: RATIO }),
  fontSize: 17,
  lineWidth: 3,
  fontFamily: 'Inter, Arial, sans-serif',
};

export interface Subject {
  /** Shown in the pipe and in space and time. */
  run: Run;
  /** Shown as profiles. */
  runs: Run[];
  ghost: Run | undefined;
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

function layer(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), VIDEO_SIZE);
  const context = canvas.getContext('2d', { alpha: false })!;
  context.scale(RATIO, RATIO);
  return context;
}

function write(context: CanvasRenderingContext2D, words: string, x: number, y: number, font: string): void {
  context.font = `${font} ${THEME.fontFamily}`;
  context.fillStyle = THEME.ink;
  context.fillText(words, x, y);
}

export interface Scene {
  canvas: HTMLCanvasElement;
  /** Draws the picture for a time (s). */
  draw(time: number): void;
}

/** The pipe, the run in space and time, and its profile, at one size whatever the screen. */
export async function sceneOf(subject: Subject): Promise<Scene> {
  const { run, scale, zoom } = subject;
  const specs = figuresOf(subject);
  const [map, profile] = specs.map((spec, i) =>
    drawFigure(spec, { size: { width: i ? 540 : 660, height: 412 }, theme: THEME, zoom, caption: '' }),
  );
  const factor = exaggeration(run, PIPE.width);

  const still = layer();
  still.fillStyle = THEME.paper;
  still.fillRect(0, 0, WIDTH, HEIGHT);
  still.drawImage(await imageOf(map.svg), 8, FIGURES_TOP);
  still.drawImage(await imageOf(profile.svg), 8 + map.width, FIGURES_TOP);
  still.fillStyle = '#6b7588';
  still.fillRect(PIPE.left - 12, PIPE.top - 3, PIPE.width + 24, PIPE.height + 6);
  write(still, fitted(run.problem.scenario.title, WIDTH - 330, 28, THEME, 700), 32, 50, '700 28px');
  const motion = `dots move with the fluid${factor > 1 ? `, ×${formatNumber(factor)}` : ''}`;
  write(still, `${runName(run)}. The front wall is on the left; ${motion}.`, 32, 153, '16px');
  const verdict = `${runName(run)}: ${exportedVerdict(run)}`;
  write(still, fitted(verdict, WIDTH - 64, 16, THEME), 32, HEIGHT - 14, '16px');

  const context = layer();
  const [pipe, curves] = [document.createElement('canvas'), document.createElement('canvas')];
  const draw = (time: number): void => {
    context.drawImage(still.canvas, 0, 0, WIDTH, HEIGHT);
    write(
      context,
      `t = ${clockText(subject.axes, frameAt(run, time)?.time ?? time)}`,
      WIDTH - 260,
      50,
      '600 28px',
    );
    paintPipe(pipe, PIPE, RATIO, frameAt(run, time), run.problem.fluid.density, scale, factor);
    context.drawImage(pipe, PIPE.left, PIPE.top, PIPE.width, PIPE.height);

    for (const [end, left] of [
      ['front', PIPE.left - 12],
      ['rear', PIPE.left + PIPE.width],
    ] as const) {
      context.fillStyle = wallGlow(run.problem, end, time);
      context.fillRect(left, PIPE.top - 3, 12, PIPE.height + 6);
    }

    const { projection } = profile;
    paintCurves(curves, specs[1].moving!(time), [], false, projection, THEME);
    const [left, top] = [8 + map.width + profile.left, FIGURES_TOP + profile.top];
    context.drawImage(curves, left, top, projection.width, projection.height);

    const cursor = 8 + map.left + map.projection.x.toPixel(time);
    for (const [colour, width] of [[THEME.paper, 5] as const, [THEME.ink, 2] as const]) {
      context.fillStyle = colour;
      context.fillRect(cursor - width / 2, FIGURES_TOP + map.top, width, map.projection.height);
    }
  };
  return { canvas: context.canvas, draw };
}
