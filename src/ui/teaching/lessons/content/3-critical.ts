import { fluidGroups, pistonTime } from '../../../../physics/fluid';
import type { Readings } from '../../../../pipe/analysis/readings';
import { crossings, type Panel, type Scene } from '../../scene/scene';
import { kelvins, number, pascals, percent, quantity, seconds } from '../../scene/wording';
import { aboveCritical, GAS, SUPERCRITICAL } from '../fluids';
import { type Lesson, tex } from '../lesson';

/** Gentle enough for the gas to stay linear. */
const gentle: Scene['changes'] = {
  front: { kind: 'pulse', heat: 0.1, duration: crossings('piston', 50) },
  methods: ['splitting'],
};

const farWall: Panel = { kind: 'overlay', position: 1, title: 'Temperature of the far wall' };

const halfTime = (r: Readings, variant: string): string =>
  seconds(r.of(variant).timeToReach('temperature', 1, r.drive / 2), 2);

export default {
  title: 'Toward the critical point',
  teaser: 'Would any gas do the same? And what changes as the critical point comes nearer?',
  steps: [
    {
      title: 'An ordinary gas',
      scene: {
        preset: 'piston',
        changes: { ...gentle, duration: 100 },
        display: { timeScale: 'log' },
        rows: [[{ kind: 'spacetime' }], [farWall]],
      },
      setting: (r) => tex`
        In supercritical carbon dioxide the far wall warms in two stages: ${percent(r.shareAfterPulse, 2)} by
        compression, during the pulse, and the rest by diffusion.

        Now we let out nearly all of the fluid, from ${pascals(r.problem.fluid.pressure)} down to
        ${pascals(GAS.pressure)}. What remains is a nearly ideal gas at the same temperature. Pipe and pulse stay
        the same.`,
      question: 'In the gas, how much of its final warming does the far wall get during the pulse?',
      choices: ['None: it takes a critical point', 'Between a fifth and a quarter', 'Nearly all, as before'],
      correct: 1,
      controls: { pulse: [5e-5, 1e-3] },
      reveal: { changes: { fluid: GAS } },
      answer: (r) => tex`
        It gets **${percent(r.shareAfterPulse)}**. Every fluid that expands has a piston effect.

        A heat $Q$ warms the pipe by $Q/(\rho c_v X)$ on average. Once the pressure has evened out, the layer at the
        wall holds an excess of only $Q/(\rho c_p X)$. The difference is spread over the whole pipe:
        $$\frac{\Delta T_\text{bulk}}{\Delta T_\text{final}} = 1 - \frac{c_v}{c_p} = \frac{\gamma-1}{\gamma}.$$
        The gas has $\gamma$ = ${number(r.groups.gamma)}, against ${number(fluidGroups(SUPERCRITICAL).gamma)} before.
        Its diffusion is also much quicker, with $X^2/\alpha$ = ${seconds(r.groups.conductionTime, 2)}, so in everyday
        life the first stage passes unnoticed.`,
    },
    {
      title: 'Which pushes harder?',
      scene: {
        preset: 'gas',
        changes: gentle,
        rows: [[{ kind: 'overlay', position: 1, field: 'pressure' }], [farWall]],
      },
      setting: (r) => tex`
        In the gas, ${quantity(r.heat, 'J/m²')} raises the pressure by ${pascals(r.at('pressure', 1))}.

        We fill the pipe with the supercritical fluid again. It is ${number(SUPERCRITICAL.density / GAS.density, 2)} times
        as dense as the gas, and expands ${number(SUPERCRITICAL.expansion / GAS.expansion, 2)} times as much per
        kelvin. The heat stays the same.`,
      question: 'How does its pressure rise compare with that of the gas?',
      choices: ['It is tens of times larger', 'It is about the same', 'It is hundreds of times smaller'],
      correct: 1,
      controls: { heat: [0.01, 1] },
      reveal: { changes: { fluid: SUPERCRITICAL } },
      answer: (r) => tex`
        It is **${pascals(r.at('pressure', 1))}**, against
        ${pascals((fluidGroups(GAS).gruneisen * r.heat) / r.problem.scenario.length)} in the gas. At constant volume
        $$\Delta p = \frac{G\,Q}{X},\qquad G = \frac{\beta a^2}{c_p}.$$
        Near the critical point $\beta$ and $c_p$ soar together, and $G$ stays modest. It is
        ${number(r.groups.gruneisen)} here and ${number(fluidGroups(GAS).gruneisen)} in the gas; that they agree so
        closely is chance.

        So the critical piston pushes no harder. In kelvins it even does far less: the far wall gains only
        ${kelvins(r.at('temperature', 1))}. What sets this fluid apart is that so little is left for diffusion to do,
        since $\gamma = 1 + \beta T G$ grows with $\beta$.`,
    },
    {
      title: 'Closer and closer',
      scene: {
        preset: 'speeding-up',
        changes: { fluid: aboveCritical(10) },
        display: { timeScale: 'log' },
        rows: [[farWall]],
      },
      setting: (r) => tex`
        A new experiment: a thermostat raises the front wall by ${kelvins(r.drive)} and holds it there. The fluid is
        at its critical density, and the far wall is half way after
        ${seconds(r.timeToReach('temperature', 1, r.drive / 2), 2)}.

        We repeat this from 10 K down to 0.3 K above the critical temperature $T_\text{c}$. On the way $c_p$ diverges,
        and the diffusivity $\alpha = \lambda/\rho c_p$ falls toward zero. That is known as critical slowing down.`,
      question: 'Closer to the critical point, how does the far wall follow the thermostat?',
      choices: ['More quickly', 'At about the same pace', 'More slowly'],
      correct: 0,
      controls: { distance: [0.3, 10] },
      reveal: {
        display: { study: 'distances' },
        rows: [
          [
            { ...farWall, variants: true },
            { kind: 'fluid', name: 'speedingUp' },
          ],
        ],
      },
      answer: (r) => tex`
        It is half way after ${halfTime(r, 'Tc + 10 K')} at 10 K from $T_\text{c}$, and after
        **${halfTime(r, 'Tc + 0.3 K')}** at 0.3 K. This is **critical speeding up**.

        Heat need not cross the pipe. A layer only $X/(\gamma-1)$ thick, once warmed, has expanded enough to bring the
        bulk most of the way. Diffusion through that layer takes the piston time
        $$t_\text{p} = \frac{X^2}{\alpha\,(\gamma-1)^2},$$
        and $\gamma^2$ grows faster than $\alpha$ falls. In the state on the slider, $\gamma$ = ${number(r.groups.gamma)}
        and $t_\text{p}$ = ${seconds(pistonTime(r.problem.fluid, r.problem.scenario.length), 2)}, while
        $X^2/\alpha$ = ${seconds(r.groups.conductionTime, 2)}.`,
    },
    {
      title: 'Is that equilibrium?',
      scene: {
        preset: 'piston',
        changes: { ...gentle, duration: 100 },
        display: { timeScale: 'log' },
        rows: [[farWall]],
      },
      setting: (r) => tex`
        Back to the heat pulse in the supercritical fluid. After ${seconds(r.pulse, 2)} the pressure has its final
        value, and the far wall ${percent(r.shareAfterPulse, 2)} of its final warming. To a thermometer there, the
        experiment is nearly over.

        At equilibrium the density must be the same everywhere again, as it was at the start.`,
      question: 'When is the density even again?',
      choices: [
        'When the pulse ends',
        'When the sound has died, within a second',
        'Only when heat has diffused along the pipe',
      ],
      correct: 2,
      controls: { length: [2e-4, 1.4e-3] },
      reveal: {
        rows: [
          [{ kind: 'spacetime', field: 'density' }],
          [farWall, { kind: 'overlay', position: 1, field: 'density' }],
        ],
      },
      answer: (r) => tex`
        The piston effect does not even out the density: it **makes** it uneven, with a thin layer of light fluid at
        the wall and a compressed bulk. At uniform pressure
        $$\Delta\rho = -\rho\,\beta\,\bigl(T - \overline{T}\bigr),$$
        and $\beta$ is so large that a slight unevenness in temperature is a marked one in density.

        Only diffusion can undo that. The last of it decays with the time constant $X^2/\pi^2\alpha$ =
        ${seconds(r.groups.conductionTime / Math.PI ** 2, 2)}, which grows toward the critical point. Experiments in
        weightlessness found both: the temperature settles quickly, and the density very slowly.`,
    },
  ],
  takeaways: [
    tex`Any gas has a piston effect. Its share, $(\gamma-1)/\gamma$, approaches 1 at the critical point, where $\gamma$ diverges.`,
    tex`The bulk follows a wall within $X^2/\alpha(\gamma-1)^2$, which shrinks while the diffusion time grows: **critical speeding up**.`,
    'True equilibrium, with an even density, still waits for diffusion.',
  ],
} satisfies Lesson;
