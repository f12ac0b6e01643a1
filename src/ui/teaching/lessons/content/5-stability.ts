import type { RunReadings } from '../../../../pipe/analysis/readings';
import { crossings, type Panel } from '../../scene/scene';
import { kelvins, number, percent } from '../../scene/wording';
import { SUPERCRITICAL } from '../fluids';
import { type Lesson, tex } from '../lesson';

const farWall: Panel = { kind: 'overlay', position: 1, title: 'Pressure at the far wall' };

/** The share of the pulse's energy that is left at the end, against that on its first way through the pipe. */
const energyKept = (run: RunReadings): number =>
  run.soundEnergy() / run.soundEnergy(run.groups.acousticTime / 2);

export default {
  title: 'Stability and splitting',
  teaser:
    'Push the time step until something breaks, and see why the scheme treats sound and diffusion apart.',
  steps: [
    {
      title: 'One step too far',
      scene: {
        preset: 'wave',
        changes: { duration: crossings('wave', 1), methods: ['splitting'] },
        display: { field: 'pressure' },
        rows: [[{ kind: 'transport' }], [{ kind: 'spacetime' }], [{ kind: 'profile' }]],
      },
      setting: (r) => tex`
        A longer time step means fewer steps, and so less work. The Courant number
        $$\mathrm{Co} = \frac{a\,\Delta t}{\Delta x}$$
        counts the cells that sound crosses in one step. At Co = ${number(r.problem.scenario.grid.courant)} the
        splitting scheme is on screen. The slider marks a limit, ${number(r.courantLimit.splitting, 4)}.

        We step a few per cent past it, to 1.02.`,
      question: 'What happens to the solution?',
      choices: [
        'Its error grows by a few per cent',
        'A zigzag from cell to cell swamps everything',
        'The pulse keeps its shape, but slowly gains height',
      ],
      correct: 1,
      controls: { courant: [0.5, 1.6] },
      reveal: { changes: { grid: { cells: 100, courant: 1.02 } }, cursor: crossings('wave', 0.22) },
      answer: (r) => {
        const { step, scales } = r.problem.pipe;
        const fate = Number.isFinite(r.stoppedAt)
          ? `The run **blows up**, and is stopped after about ${number(r.stoppedAt / scales.time / step, 2)} steps.`
          : `At Co = ${number(r.problem.scenario.grid.courant, 4)} the run reaches its end; well past the limit it **blows up**.`;
        return tex`
          ${fate} Each step multiplies every wave on the grid by a factor $g$. For undamped sound
          $$g + \frac{1}{g} = 2 - 4\,\mathrm{Co}^2 \sin^2\frac{k\,\Delta x}{2}.$$
          While $\mathrm{Co} \le 1$, all waves have $|g| = 1$. Beyond that the shortest, two cells long, is the first
          to get $|g| > 1$, and however faint it was, it grows exponentially.

          The reason is simple. In one step a cell hears only from its neighbours, and the scheme cannot follow sound
          that travels further than that.`;
      },
    },
    {
      title: 'Two kinds of physics',
      scene: {
        preset: 'piston',
        changes: { methods: ['symmetric'] },
        rows: [[{ kind: 'overlay', position: 1, title: 'Temperature of the far wall' }]],
      },
      setting: tex`
        The temperature changes for two reasons:
        $$\frac{\partial T}{\partial t} = \underbrace{-\,G\,T_0\,\frac{\partial v}{\partial x}}_{\text{reversible}}
        \;+\; \underbrace{\gamma\alpha\,\frac{\partial^2 T}{\partial x^2}}_{\text{irreversible}} .$$
        A film of the first part makes sense when run backward; a film of the second does not. The velocity splits
        likewise, into pressure and viscosity.

        The scheme takes them in turn: half a step of the irreversible part, a whole step of the reversible, and
        another half step of the irreversible.`,
      question: 'Which part warms the far wall in this run?',
      choices: ['The reversible part', 'The irreversible part', 'Both, about equally'],
      correct: 0,
      controls: { heat: [1, 100] },
      reveal: { rows: [[{ kind: 'numerics', name: 'budgets' }]] },
      answer: (r) => {
        const { temperature, density } = r.problem.fluid;
        return tex`
          The **reversible** part changes temperature and density together, so as to keep each cell’s entropy:
          $$\frac{\Delta T}{T_0} = G\,\frac{\Delta\rho}{\rho_0}.$$
          From the far wall’s density this gives ${kelvins((r.groups.gruneisen * temperature * r.at('density', 1)) / density, 4)},
          and its whole warming is ${kelvins(r.at('temperature', 1), 4)}. The irreversible part lets the heat in at
          the front, and produces the entropy. Mass changes only by rounding.

          That is the point of splitting. Each part gets a method that suits it: leapfrog, which neither damps nor
          amplifies sound, and the midpoint rule for diffusion. What is dissipated is then due to the fluid, and not
          to the method.`;
      },
    },
    {
      title: 'A fluid without losses',
      scene: {
        preset: 'wave',
        changes: {
          fluid: { ...SUPERCRITICAL, conductivity: SUPERCRITICAL.conductivity * 1e-6 },
          front: { kind: 'pulse', heat: 1e-6, duration: crossings('wave', 0.1) },
          duration: crossings('wave', 6),
          grid: { cells: 100, courant: 1 },
        },
        display: { field: 'pressure' },
        rows: [[farWall]],
      },
      setting: tex`
        Let us test that claim. We take away the viscosity and all but a millionth of the conductivity, so that the
        real sound would echo almost for ever, and keep its energy
        $$E = \int \left(\frac{\rho v^2}{2} + \frac{\delta p^2}{2\rho a^2}\right)\mathrm{d}x .$$
        Both the splitting and RK4 are stable at this step. We let them run for ten thousand crossings.`,
      question: 'Which of them keeps the energy of the sound?',
      choices: ['Both, since both are stable', 'Only the splitting', 'Only RK4, with its higher order'],
      correct: 1,
      controls: { courant: [0.25, 1] },
      reveal: {
        changes: { duration: crossings('wave', 10_000.5) },
        display: { timeScale: 'log', extraTimes: [crossings('wave', 0.5)] },
        rows: [
          [{ ...farWall, method: 'splitting', title: 'Far wall, by the splitting' }],
          [{ ...farWall, method: 'rk4', title: 'Far wall, by RK4' }],
        ],
      },
      answer: (r) => tex`
        The splitting keeps **${percent(energyKept(r), 2)}** of it, and RK4 **${percent(energyKept(r.of('rk4')), 2)}**.

        Stable means only that nothing grows. In each step RK4 multiplies the energy of a wave of frequency $\omega$ by
        $$|g|^2 \approx 1 - \frac{(\omega\,\Delta t)^6}{72}.$$
        The loss is tiny, but it always has the same sign, and this run has
        ${number(r.problem.pipe.duration / r.problem.pipe.step, 2)} steps. The short waves go first. In a real fluid,
        you could mistake that for viscosity.

        Leapfrog is as reversible as the physics that it stands for, so it has $|g| = 1$ exactly. A smaller step
        reduces RK4’s loss, at a price in work.`,
    },
    {
      title: 'Where the two parts meet',
      scene: {
        preset: 'wave',
        changes: { duration: crossings('wave', 4), methods: ['splitting'] },
        display: { field: 'pressure' },
        rows: [[{ kind: 'spacetime' }], [farWall]],
      },
      setting: (r) => tex`
        Back to the fluid that conducts heat, ${r.problem.scenario.viscous ? 'now with' : 'still without'} viscosity. For undamped sound the limit would be
        $\mathrm{Co} = 1$; on these ${number(r.problem.pipe.cells, 5)} cells it is ${number(r.courantLimit.splitting, 4)}.

        Conduction damps sound, and the shortest waves most of all. Those are the very waves that go unstable, and
        the finer the grid, the shorter they are. We compare 100 cells with 400.`,
      question: 'What happens to the splitting’s largest stable Courant number?',
      choices: ['It rises, thanks to the damping', 'It stays where it is', 'It falls'],
      correct: 2,
      controls: { cells: [50, 400], viscous: [0, 1] },
      reveal: {
        changes: { grid: { cells: 400, courant: 0.95 } },
        rows: [[{ kind: 'numerics', name: 'stability' }]],
      },
      answer: (r) => tex`
        On ${number(r.problem.pipe.cells, 5)} cells it is **${number(r.courantLimit.splitting, 4)}**. Two parts that
        are each stable need not be stable together.

        In leapfrog the temperature is half a step out of time with the velocity. The published scheme lets conduction
        act on that lagging temperature, which leaves a small error of first order, in proportion to
        $\alpha\,\Delta t$. Without viscosity that lowers the limit; a little viscosity raises it.

        Our symmetric variant brings both to the same instant before conduction acts. Its limit is
        ${number(r.courantLimit.symmetric, 6)}. RK4’s is ${number(r.courantLimit.rk4, 4)}, but each of its steps takes
        four evaluations of the whole equations.`,
    },
  ],
  takeaways: [
    'An explicit scheme cannot let sound cross much more than a cell in a step. Past its limit, the shortest wave grows exponentially.',
    'Splitting gives the reversible physics a reversible method, so that sound is damped by the fluid alone.',
    'Stable does not mean faithful, and the order in which the parts are joined matters.',
  ],
} satisfies Lesson;
