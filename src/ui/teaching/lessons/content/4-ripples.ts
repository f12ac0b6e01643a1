import { crossings, type Panel, type Scene } from '../../scene/scene';
import { number, percent } from '../../scene/wording';
import { type Lesson, tex } from '../lesson';

const end = crossings('wave', 10.5);

const race = (changes: Scene['changes'], rows: Panel[][]): Scene => ({
  preset: 'wave',
  changes: { duration: end, methods: ['splitting', 'rk4', 'exact'], ...changes },
  display: { field: 'pressure' },
  cursor: end,
  rows,
});

const snapshot: Panel[][] = [[{ kind: 'transport' }], [{ kind: 'profile' }]];

export default {
  title: 'Is fourth order better?',
  teaser:
    'The classical Runge–Kutta method races a second-order scheme, with the exact solution as the judge.',
  steps: [
    {
      title: 'The race',
      scene: race({ methods: ['splitting', 'exact'] }, snapshot),
      setting: (r) => tex`
        A short sound pulse has crossed the pipe ten and a half times, on a grid of ${number(r.problem.pipe.cells)} cells.
        The splitting scheme, which is second order in time, is ${percent(r.error(r.of('exact'), 'pressure'), 2)} away
        from the exact solution.

        Its rival is the classical Runge–Kutta method, RK4, which is fourth order. It gets the same grid and the same
        step $\Delta t$, set by the Courant number
        $$\mathrm{Co} = \frac{a\,\Delta t}{\Delta x},$$
        the number of cells that sound crosses in a step.`,
      question: 'How does RK4 do?',
      choices: ['Much better', 'About as well', 'Much worse'],
      correct: 2,
      controls: { courant: [0.1, 0.98] },
      reveal: { changes: { methods: ['splitting', 'rk4', 'exact'] } },
      answer: (r) => tex`
        RK4 is off by **${percent(r.of('rk4').error(r.of('exact'), 'pressure'), 2)}**, and the splitting by
        ${percent(r.error(r.of('exact'), 'pressure'), 2)}. (Both are root-mean-square errors of the pressure rise, relative
        to the exact one.)

        Look at the kind of error. At this moment the pulse is moving to the right. RK4’s peak is low and late, and it
        drags a train of **ripples** that the real fluid does not have. Press play to watch them grow.

        Nothing is wrong with the program, and RK4 really is fourth order. The next steps find out what that promise
        is worth.`,
    },
    {
      title: 'A smaller step',
      scene: race({}, snapshot),
      setting: tex`
        The usual cure for a poor result is a smaller time step. The error of a method of order $n$ goes as
        $\Delta t^{\,n}$, so a step five times smaller should divide RK4’s error by $5^4 = 625$.

        The race was run at a Courant number of 0.95. We lower it to 0.19, and keep the grid.`,
      question: 'What happens to the errors?',
      choices: [
        'RK4’s ripples vanish',
        'Both improve, and the splitting stays ahead',
        'RK4 is no better, and the splitting ripples too',
      ],
      correct: 2,
      controls: { courant: [0.1, 0.98] },
      reveal: { changes: { grid: { cells: 100, courant: 0.19 } } },
      answer: (r) => tex`
        At Co = ${number(r.problem.scenario.grid.courant)}, RK4 is off by
        **${percent(r.of('rk4').error(r.of('exact'), 'pressure'), 2)}** and the splitting by
        **${percent(r.error(r.of('exact'), 'pressure'), 2)}**.

        There are two errors, one from the step and one from the grid:
        $$\text{error} \approx C_t\,\Delta t^{\,n} + C_x\,\Delta x^2 .$$
        “Fourth order” speaks only of the first. As $\Delta t \to 0$, every method converges to the exact motion
        of the **grid**, and it is the grid that ripples. RK4 was reporting that faithfully all along.

        The surprise is then the splitting. Slide the Courant number from 0.19 to 0.95: why does a longer step make it better?`,
    },
    {
      title: 'Waves on a grid',
      scene: race({ methods: ['rk4', 'exact'] }, snapshot),
      setting: tex`
        A pulse is a sum of waves of many lengths. In the fluid all of them travel at the speed $a$, which is why the
        pulse keeps its shape.

        The grid replaces each derivative by a difference between neighbours. That is nearly right for a long wave,
        but not for one that is only a few cells long.

        The plot holds a clue. The pulse is moving to the right.`,
      question: 'How fast do short waves travel on the grid?',
      choices: ['Slower than sound', 'As fast as sound, but they are damped', 'Faster than sound'],
      correct: 0,
      controls: { courant: [0.1, 0.98] },
      reveal: {
        changes: { methods: ['splitting', 'rk4', 'exact'] },
        rows: [[{ kind: 'numerics', name: 'dispersion' }]],
      },
      answer: (r) => {
        const { courant } = r.problem.scenario.grid;
        return tex`
          They **lag**, and so the ripples trail. A wave of wavenumber $k$ has, on the grid and with RK4, the speed
          $$c \approx a\left[1 - \tfrac{1}{24}(k\,\Delta x)^2\right].$$
          The splitting moves sound by leapfrog steps, whose own error makes waves too fast:
          $$c \approx a\left[1 - \tfrac{1}{24}\bigl(1-\mathrm{Co}^2\bigr)(k\,\Delta x)^2\right].$$
          At Co = ${number(courant)}, the factor $1-\mathrm{Co}^2$ is ${number(1 - courant ** 2, 2)}. At Co = 1 **the two
          errors cancel** for undamped sound of every wavelength: each step shifts the pulse by exactly one cell.

          RK4 is too accurate in time to cancel anything.`;
      },
    },
    {
      title: 'A finer grid',
      scene: {
        preset: 'wave',
        changes: {
          front: { kind: 'pulse', heat: 0.1, duration: crossings('wave', 0.8) },
          duration: crossings('wave', 2.5),
          grid: { cells: 100, courant: 0.5 },
          methods: ['rk4', 'exact'],
        },
        display: { field: 'pressure' },
        cursor: crossings('wave', 2.5),
        rows: snapshot,
      },
      setting: tex`
        If the grid is at fault, we should refine the grid. The gain shows most cleanly with a long, smooth
        pulse, which RK4 follows well.

        We compare 50 cells with 100 at the same Courant number, so that $\Delta x$ and $\Delta t$ are both halved.`,
      question: 'By what factor does RK4’s error fall?',
      choices: ['About 16, as fourth order promises', 'About 4', 'It does not fall'],
      correct: 1,
      controls: { pulse: [4e-9, 4e-8] },
      reveal: {
        display: { study: 'grids' },
        rows: [
          [{ kind: 'overlay', position: 1 }],
          [{ kind: 'difference', position: 1, method: 'exact', variants: true }],
        ],
      },
      answer: (r) => {
        const [coarse, fine] = ['50 cells', '100 cells'].map((grid) =>
          r.of(grid).error(r.of('exact'), 'pressure'),
        );
        return tex`
          From ${percent(coarse, 2)} to ${percent(fine, 2)}: a factor of **${number(coarse / fine, 2)}**. A scheme is only
          as good as its weakest part, and the differences in space are second order:
          $$C_t\,\Delta t^4 + C_x\,\Delta x^2 \;\to\; C_x\,\Delta x^2 .$$
          That promises a factor of 4, but only once the grid resolves the waves. With a short pulse, even that gain fades.

          Twice the cells and twice the steps cost four times the work. The splitting’s cancellation costs nothing,
          but it needs a Courant number near 1 in every cell: a uniform grid and a uniform speed of sound.`;
      },
    },
  ],
  takeaways: [
    'The order of a time integrator says nothing about the error of the grid.',
    'On the grid, short waves travel too slowly, so a pulse sheds ripples behind it. That is **numerical dispersion**.',
    tex`Near $\mathrm{Co} = 1$ the splitting’s error in time cancels the grid’s. A smaller step makes it worse.`,
  ],
} satisfies Lesson;
