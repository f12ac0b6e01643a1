import type { Line } from '../../../../chamber/recording/history';
import type { ChamberMethodId } from '../../../../chamber/scenario';
import type { Panel, Scene } from '../../scene/scene';
import { number, percent, seconds } from '../../scene/wording';
import { chamberWith } from '../chambers';
import { SUPERCRITICAL } from '../fluids';
import { type Lesson, tex } from '../lesson';

const SIDE = 1e-3;
const crossing = SIDE / SUPERCRITICAL.soundSpeed;
const end = 0.45 * crossing;
const grid = { cells: 96, rows: 96, courant: 0.7 };

/** Two rays of one length, from the wire outward. */
const AXIS: Line = [
  [0.5, 0.5],
  [1, 0.5],
];
const DIAGONAL: Line = [
  [0.5, 0.5],
  [0.5 + Math.SQRT1_2 / 2, 0.5 + Math.SQRT1_2 / 2],
];

/** In cells: the wave of the polar plot. */
const WAVELENGTH = 6;

const ring = (methods: ChamberMethodId[], rows: Panel<'chamber'>[][]): Scene<'chamber'> => ({
  scenario: chamberWith({
    fluid: SUPERCRITICAL,
    chamber: {
      width: SIDE,
      height: SIDE,
      slip: true,
      heaters: [
        { x: 0.5, y: 0.5, radius: 1e-5, signal: { kind: 'pulse', heat: 2e-6, duration: 0.08 * crossing } },
      ],
    },
    duration: end,
    grid,
    methods,
    probes: [],
  }),
  display: { field: 'pressure', wavelength: WAVELENGTH },
  cursor: end,
  rows,
});

const transport: Panel<'chamber'>[] = [{ kind: 'transport' }];
const fields = (...methods: ChamberMethodId[]): Panel<'chamber'>[] =>
  methods.map((method, i) => ({
    kind: 'field',
    method,
    scaledBy: 'exact',
    sharesBar: i < methods.length - 1,
  }));
const rays: Panel<'chamber'>[] = [
  { kind: 'profile', line: AXIS, title: 'On an axis' },
  { kind: 'profile', line: DIAGONAL, title: 'On a diagonal' },
];

export default {
  title: 'Rings',
  teaser: 'A round wave on a square grid, and what is left of the splitting’s lead in two dimensions.',
  steps: [
    {
      title: 'A round wave on a square grid',
      scene: ring(['exact'], [transport, fields('exact')]),
      setting: (r) => tex`
        A wire in the middle of a box is heated for an instant. The fluid around it swells, and sends out a ring of
        sound. This is the exact solution: the fluid has no favourite direction, so the ring is round.

        Now RK4 computes it, on ${number(r.problem.chamber.cells)} by ${number(r.problem.chamber.rows)} square cells.
        Each cell exchanges fluid with four neighbours, along the grid’s axes. With those on its diagonals it shares only
        a corner.`,
      question: 'In which directions does the grid spoil the ring most?',
      choices: ['Along the axes', 'Along the diagonals', 'In all alike'],
      correct: 0,
      controls: { cells: [80, 192] },
      reveal: { changes: { methods: ['rk4', 'exact'] }, rows: [transport, fields('exact', 'rk4'), rays] },
      answer: (r) => tex`
        **Along the axes**, where RK4’s pressure is off by ${percent(r.error(AXIS), 2)}. Along the diagonals it is off by
        ${percent(r.error(DIAGONAL), 2)}. The ripples are the pipe’s: short waves lag on a grid.

        A wave that runs along an axis meets a column of cells every $\Delta x$. One that runs at 45° meets a diagonal row
        of them every $\Delta x/\sqrt2$, so for it **the grid is finer**. At an angle $\varphi$ to the axis,
        $$c \approx a\left[1 - \tfrac{1}{24}(k\,\Delta x)^2\bigl(\cos^4\varphi + \sin^4\varphi\bigr)\right].$$
        The last factor is 1 along an axis, and ½ along a diagonal.`,
    },
    {
      title: 'The longest step',
      scene: ring(['splitting', 'exact'], [transport, fields('splitting')]),
      setting: tex`
        In the pipe the splitting was at its best near a Courant number of 1, where sound crosses one cell in a step:
        $$\mathrm{Co} = \frac{a\,\Delta t}{\Delta x}.$$
        Here it computes the ring at Co = 0.7, and leaves some ripples. A longer step ought to cure them, so we go a
        little further, to 0.72.`,
      question: 'What happens to the ring?',
      choices: ['It gets a little cleaner', 'It ripples a little more', 'A chessboard grows inside it'],
      correct: 2,
      controls: { courant: [0.65, 0.72] },
      reveal: {
        changes: { grid: { ...grid, courant: 0.72 } },
      },
      answer(r) {
        const { courant } = r.problem.scenario.grid;
        const limit = r.courantLimit('splitting');
        const outcome = Number.isNaN(r.stoppedAt)
          ? `its error is ${r.error() > 2 ? `${number(r.error(), 2)} times the sound itself` : percent(r.error(), 2)}`
          : `it blows up after ${seconds(r.stoppedAt, 2)}`;
        const isHidden = courant > limit && r.error() < 1;
        return tex`
          At Co = ${number(courant)} the splitting is **${courant > limit ? 'unstable' : 'stable'}**, and ${outcome}. Its
          limit here is ${number(limit, 4)}. ${isHidden ? 'So close to the limit, the growth needs a longer run to take over.' : ''}

          The limit is set by the fastest vibration that the grid can hold: a chessboard, in which each cell pushes against
          all its neighbours. In the pipe it had two, and now it has four, so its frequency $\omega$ is $\sqrt2$ times as high.
          A leapfrog step needs $\omega\,\Delta t \le 2$:
          $$\omega = \frac{2\sqrt2\,a}{\Delta x} \quad\Rightarrow\quad \mathrm{Co} \le \frac{1}{\sqrt2}.$$
          The step at which the pipe’s two errors cancelled is **out of reach**.`;
      },
    },
    {
      title: 'The race again',
      scene: ring(['rk4', 'exact'], [transport, fields('exact', 'rk4')]),
      setting: (r) => tex`
        In the pipe the splitting beat RK4 by far. Its error in time makes short waves too fast, and that cancelled the
        grid’s error, which makes them too slow.

        Here is RK4’s ring again. The splitting gets the same grid and the same step, at
        Co = ${number(r.problem.scenario.grid.courant)}: just under its limit.`,
      question: 'Where is the splitting’s ring free of ripples?',
      choices: ['All the way round', 'Along the axes only', 'Along the diagonals only', 'Nowhere'],
      correct: 2,
      controls: { cells: [80, 192] },
      reveal: {
        changes: { methods: ['splitting', 'rk4', 'exact'] },
        rows: [transport, fields('splitting', 'rk4'), rays],
      },
      answer: (r) => tex`
        **Along the diagonals** the splitting is off by ${percent(r.error(DIAGONAL), 2)}, and RK4 by
        ${percent(r.of('rk4').error(DIAGONAL), 2)}. There the rows of cells are $\Delta x/\sqrt2$ apart, which is just
        how far sound goes in the longest stable step. For those waves the Courant number is 1, as in the pipe.

        **Along the axes** it ripples too: ${percent(r.error(AXIS), 2)}, against RK4’s ${percent(r.of('rk4').error(AXIS), 2)}.

        Over the whole box the errors are ${percent(r.error(), 2)} and ${percent(r.of('rk4').error(), 2)}. The splitting
        still wins, but only by a factor of ${number(r.of('rk4').error() / r.error(), 2)}.`,
    },
    {
      title: 'What is left of the lead',
      scene: ring(['splitting', 'exact'], [transport, fields('splitting')]),
      setting: tex`
        The error of a ring mixes waves of all lengths. So take a single wave, six cells long, and measure its speed in
        each direction.

        The grid slows it most along the axes, and RK4 reports that faithfully. The splitting’s error in time speeds it up,
        by the same amount in every direction. We give the splitting its longest step.`,
      question: 'Along the axes, how much of RK4’s error in speed does the splitting keep?',
      choices: ['About a tenth', 'About half', 'All of it'],
      correct: 1,
      controls: { courant: [0.1, 0.705] },
      reveal: {
        changes: { methods: ['splitting', 'rk4', 'exact'] },
        rows: [[{ kind: 'numerics', name: 'dispersion' }]],
      },
      answer(r) {
        const [own, rival] = (['splitting', 'rk4'] as const).map((id) => r.lag(id, WAVELENGTH, 0));
        return tex`
          At Co = ${number(r.problem.scenario.grid.courant)} it **keeps ${percent(own / rival, 2)}**: along an axis the wave
          is ${percent(own, 2)} too slow, and with RK4 ${percent(rival, 2)}. The splitting’s speed is
          $$\frac{c}{a} \approx 1 - \tfrac{1}{24}(k\,\Delta x)^2\bigl(\cos^4\varphi + \sin^4\varphi - \mathrm{Co}^2\bigr).$$
          Stability keeps $\mathrm{Co}^2$ under ½. That cancels the grid’s ½ along a diagonal, but only half of its 1 along
          an axis.

          Slide the Courant number: the splitting’s curve swells, and keeps its four lobes. **No step can make it round**,
          since an error in time knows no direction. That takes a better grid.`;
      },
    },
  ],
  takeaways: [
    'A square grid has favourite directions. Short waves lag twice as much along its axes as along its diagonals.',
    tex`In two dimensions the splitting is stable only up to $\mathrm{Co} = 1/\sqrt2$.`,
    'At that step its errors cancel along the diagonals. Along the axes, **half of RK4’s error remains**.',
  ],
} satisfies Lesson<'chamber'>;
