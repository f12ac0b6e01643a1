import { crossings, type Panel, type Scene } from '../../scene/scene';
import { kelvins, metres, number, pascals, percent, seconds } from '../../scene/wording';
import { GAS, real, SUPERCRITICAL } from '../fluids';
import { type Lesson, tex } from '../lesson';

const farWall: Panel = { kind: 'overlay', position: 1, title: 'Temperature of the far wall' };

/** Two peaks within this factor of each other are said to agree. */
const AGREE = 1.05;

const withRealFluid: Partial<Scene> = {
  changes: { methods: ['exact', 'boukari-nonlinear'] },
  rows: [[{ kind: 'wall' }], [farWall]],
};

export default {
  title: 'What the models leave out',
  teaser: 'Drop the sound, or freeze the fluid’s properties: when do you get away with it?',
  steps: [
    {
      title: 'Leave out the sound',
      scene: { preset: 'piston', changes: { methods: ['splitting'] }, rows: [[farWall]] },
      setting: (r) => tex`
        Following sound is costly: this short run takes ${number(r.problem.pipe.duration / r.problem.pipe.step, 2)} steps,
        and equilibrium would take ${number(r.problem.pipe.peclet / 2 / r.problem.pipe.step, 1)}.

        Boukari’s model drops the velocity, and takes the pressure to be the same everywhere. What is left is a heat
        equation with one more term:
        $$\frac{\partial T}{\partial t} = \alpha\,\frac{\partial^2 T}{\partial x^2} + \frac{\beta T_0}{\rho c_p}\,\frac{\mathrm{d}p}{\mathrm{d}t}.$$
        The pressure follows from the pipe’s fixed mass and volume.`,
      question: 'Sound carries the piston effect. How much of the effect does a model without sound find?',
      choices: ['Practically all of it', 'About half', 'None of it'],
      correct: 0,
      controls: { pulse: [2e-5, 3e-4] },
      reveal: {
        changes: { methods: ['splitting', 'boukari'] },
        rows: [[farWall], [{ kind: 'difference', position: 1, method: 'boukari' }]],
      },
      answer: (r) => tex`
        At the far wall the two models never differ by more than
        **${percent(r.gap(r.of('boukari'), 'temperature', 1) / r.groups.finalRise, 1)}** of the final rise.

        A uniform pressure does not mean that there is no sound. It means that sound is **infinitely fast**, and has
        always finished its work. The pulse lasts for ${number(r.pulse / r.groups.acousticTime, 2)} crossings, and the
        more there are, the better that assumption is.

        With no sound to follow, the model has no Courant limit. It can take long steps, and reach equilibrium
        cheaply.`,
    },
    {
      title: 'Hurry it',
      scene: {
        preset: 'piston',
        changes: {
          front: { kind: 'pulse', heat: 0.1, duration: crossings('piston', 0.5) },
          duration: crossings('piston', 6),
          methods: ['splitting'],
        },
        rows: [[farWall]],
      },
      setting: (r) => tex`
        Now the pulse lasts ${seconds(r.pulse, 2)}, and sound needs ${seconds(r.groups.acousticTime, 2)} to cross the
        pipe. The plot shows the full model, in which the far wall is warmed echo by echo.

        We give the same pulse to Boukari’s model.`,
      question: 'What does it predict at the far wall?',
      choices: [
        'The same echoes, but smoothed',
        'A single rise, when the first echo arrives',
        'A single rise, before any sound could arrive',
      ],
      correct: 2,
      controls: { pulse: [7e-7, 2e-5] },
      reveal: { changes: { methods: ['splitting', 'boukari'] } },
      answer: (r) => {
        const early = 0.9 * r.groups.acousticTime;
        const boukari = r.of('boukari');
        const [peak, uniform] = [r, boukari].map((run) => run.peak('pressure', 1));
        const peaks =
          peak > AGREE * uniform
            ? 'The model also misses the peaks'
            : 'With this pulse there is hardly a peak to miss';
        return tex`
          At ${seconds(early, 2)}, with the sound still on its way, Boukari’s far wall is already
          **${kelvins(boukari.at('temperature', 1, early))}** warmer. The real one cannot yet know that the heater
          is on.

          ${peaks}: ${pascals(peak)} on the wall, where the model has
          ${pascals(uniform)}. What it gets right is the **average** over an echo’s round trip, and
          so the state that remains when the sound has died.

          Use it when the heating is slow against $X/a$. Lengthen the pulse, and see how few crossings are enough.`;
      },
    },
    {
      title: 'How small is small?',
      scene: {
        preset: 'piston',
        changes: { fluid: real(SUPERCRITICAL), methods: ['exact'] },
        rows: [[{ kind: 'wall' }], [farWall]],
      },
      setting: (r) => tex`
        Both models so far are **linear**: they freeze $c_p$, $\beta$ and $\lambda$ at their initial values. That looks
        safe, as the pipe ends only ${kelvins(r.groups.finalRise, 2)} warmer.

        But all the heat first enters a layer about ${metres(Math.sqrt(r.groups.diffusivity * r.pulse), 2)} thick. The
        exact solution of the linear equations has the wall itself peak at ${kelvins(r.wallPeak)}, and the fluid
        starts less than a kelvin above its critical temperature.

        We repeat the run with properties that follow the real fluid’s state at every point.`,
      question: 'How hot does the real wall get?',
      choices: ['Much less hot', 'The same, within a few per cent', 'Much hotter'],
      correct: 2,
      controls: { heat: [0.1, 30] },
      reveal: withRealFluid,
      answer: (r) => {
        const real = r.of('boukari-nonlinear');
        const parted = real.wallPeak > AGREE * r.wallPeak;
        const ridge = parted
          ? 'As the layer warms, it leaves the ridge: it stores less heat per kelvin, conducts less well, and so gets hotter still.'
          : 'So gentle a pulse keeps the layer on that ridge, and the two nearly agree.';
        const advice = parted
          ? 'Turn the heat down until the curves meet.'
          : 'Turn the heat up, and the curves part.';
        return tex`
          It warms by up to **${kelvins(real.wallPeak)}**, against the linear ${kelvins(r.wallPeak)}. The huge $c_p$ belongs to
          a narrow ridge near the critical point. ${ridge}

          The far wall is much less affected: after the pulse it has gained ${kelvins(real.at('temperature', 1, r.pulse))} against ${kelvins(r.at('temperature', 1, r.pulse))}. It
          feels only the pressure, and that depends on $G$, which changes far less than $c_p$.

          Linearising needs $\beta\,\Delta T \ll 1$ **everywhere**, and at the wall the linear model has
          ${number(r.problem.fluid.expansion * r.wallPeak, 2)}. ${advice}`;
      },
    },
    {
      title: 'The same pulse in a gas',
      scene: {
        preset: 'gas',
        changes: { fluid: real(GAS), methods: ['exact'] },
        rows: [[{ kind: 'wall' }], [farWall]],
      },
      setting: (r) => tex`
        A thin gas has no critical ridge to fall off. But it has ${number(SUPERCRITICAL.density / GAS.density, 2)} times
        less mass to take up the same heat, and the linear model has its wall peak ${kelvins(r.wallPeak)} above the
        start.

        Taken at its word, that model changes the density at the wall by
        $$\frac{\Delta\rho}{\rho_0} \approx -\beta\,\Delta T,$$
        or about ${percent(-r.problem.fluid.expansion * r.wallPeak, 2)}.
        ${r.problem.fluid.expansion * r.wallPeak > 1 ? 'No fluid can lose more than all of its density.' : 'The model takes that change to be small.'}`,
      question: 'How hot does the wall get in the real gas?',
      choices: ['Somewhat less hot', 'The same, within a few per cent', 'Much hotter, as before'],
      correct: 0,
      controls: { heat: [1, 30] },
      reveal: withRealFluid,
      answer: (r) => {
        const real = r.of('boukari-nonlinear');
        return tex`
          It warms by up to **${kelvins(real.wallPeak)}**, against the linear ${kelvins(r.wallPeak)}. A wall’s warming goes as
          $1/\sqrt{\lambda\rho c_p}$. Hot carbon dioxide is thinner, but it conducts better and has a larger $c_p$, and
          those two win.

          This time the far wall falls short too: after the pulse it has gained ${kelvins(real.at('temperature', 1, r.pulse))} against the linear
          ${kelvins(r.at('temperature', 1, r.pulse))}. With its larger $c_p$, the hot layer expands less for each joule, and
          makes a weaker piston.

          So linearising can err either way, and no finer grid or better scheme would reveal it. The “exact” curve is
          the exact solution of approximate equations.`;
      },
    },
  ],
  takeaways: [
    tex`Boukari’s model makes sound infinitely fast. It is excellent when the heating is slow against $X/a$, and gives only the average otherwise.`,
    tex`A linear model needs $\beta\,\Delta T \ll 1$ at the hottest point, not only on average.`,
    'A model can be wrong at the wall and nearly right in the bulk. Ask which part of the answer you need.',
  ],
} satisfies Lesson;
