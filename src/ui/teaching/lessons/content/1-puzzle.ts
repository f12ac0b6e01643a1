import { conductionDelay } from '../../../../pipe/analysis/summary';
import { crossings, type Panel } from '../../scene/scene';
import { kelvins, metres, number, pascals, percent, quantity, seconds } from '../../scene/wording';
import { SUPERCRITICAL } from '../fluids';
import { type Lesson, tex } from '../lesson';

const rigid = { ...SUPERCRITICAL, expansion: 0 };

const farWall: Panel = { kind: 'overlay', position: 1, title: 'Temperature of the far wall' };

export default {
  title: 'The puzzle',
  teaser:
    'How long does heat take to cross a sealed pipe? Estimate it, then watch the estimate meet a real fluid.',
  steps: [
    {
      title: 'Conduction alone',
      scene: {
        preset: 'piston',
        changes: { fluid: rigid, duration: 300, methods: ['splitting'] },
        display: { timeScale: 'log' },
        rows: [[{ kind: 'apparatus' }]],
      },
      setting: (r) => tex`
        A sealed pipe, ${metres(r.problem.scenario.length)} long, is full of carbon dioxide just above its critical
        point. The front wall gives it a pulse of heat, and a thermometer waits at the far wall.

        Begin with the textbook picture, in which warm fluid does not expand. Heat can then only diffuse:
        $$\frac{\partial T}{\partial t} = \alpha\,\frac{\partial^2 T}{\partial x^2},\qquad \alpha = \frac{\lambda}{\rho c_p}.$$
        The heat capacity $c_p$ is huge here, so $\alpha$ is a mere ${number(r.groups.diffusivity * 1e6, 2)} mm²/s.`,
      question: 'How long until the far wall has half of its final warming?',
      choices: ['Less than a millisecond', 'A few hundredths of a second', 'Several seconds'],
      correct: 2,
      controls: { length: [2e-4, 4e-3] },
      reveal: { rows: [[{ kind: 'spacetime' }], [farWall]] },
      answer: (r) => tex`
        It takes **${seconds(r.timeToReach('temperature', 1, r.groups.finalRise / 2), 2)}**. In a time $t$ heat
        diffuses about $\sqrt{\alpha t}$, so the pipe has one time scale,
        $$t_\text{c} = X^2/\alpha,$$
        here ${seconds(r.groups.conductionTime, 2)}. The far wall is half way after ${number(conductionDelay(0.5), 2)} of
        it. Note that the time axis is logarithmic.

        Double the length, and the wait is four times as long. The nearer the critical point, the smaller $\alpha$,
        so such a fluid ought to be one of the slowest things there are to heat through.`,
    },
    {
      title: 'Let the fluid expand',
      scene: {
        preset: 'piston',
        changes: { fluid: rigid, duration: 300, methods: ['splitting'] },
        display: { timeScale: 'log' },
        rows: [[{ kind: 'spacetime' }], [farWall]],
      },
      setting: () => tex`
        The plots still show the fluid that cannot expand. Real carbon dioxide in this state expands very readily:
        $$\beta = -\frac{1}{\rho}\left(\frac{\partial \rho}{\partial T}\right)_{\!p}$$
        is ${percent(SUPERCRITICAL.expansion, 2)} per kelvin, ${number(SUPERCRITICAL.expansion * SUPERCRITICAL.temperature, 2)} times
        that of an ideal gas.

        We now give the fluid its true $\beta$. Its conductivity, its $c_p$ and so its diffusivity stay exactly as
        they were.`,
      question: 'When does the far wall get half of its final warming now?',
      choices: [
        'While the heater is still on',
        'At about the same time: the diffusivity is the same',
        'Later: expanding takes some of the energy',
      ],
      correct: 0,
      controls: { length: [2e-4, 2e-3], pulse: [1e-4, 0.01] },
      reveal: { changes: { fluid: SUPERCRITICAL } },
      answer: (r) => {
        const half = r.timeToReach('temperature', 1, r.groups.finalRise / 2);
        const conduction = conductionDelay(0.5) * r.groups.conductionTime;
        return tex`
          After **${seconds(half, 2)}**, where conduction needs ${seconds(conduction, 2)}: sooner by a factor of
          ${number(conduction / half, 2)}. When the pulse ends, the far wall already has ${percent(r.shareAfterPulse, 2)} of
          all the warming that it will ever get. Only the rest waits for diffusion. (The final warming is larger
          too: a sealed pipe warms with $c_v$, and in a fluid that expands, $c_v$ is less than $c_p$.)

          Try a longer pipe, or a shorter pulse. The far wall follows the heater, and the $X^2$ law has gone.

          That is the puzzle: the fluid conducts heat badly, and yet it warms through almost at once.`;
      },
    },
    {
      title: 'The usual suspect',
      scene: { preset: 'piston', changes: { methods: ['splitting'] }, rows: [[{ kind: 'apparatus' }]] },
      setting: tex`
        On Earth the obvious explanation is convection: warm fluid is lighter, so it rises and stirs the rest. In a
        fluid that expands this much, that is a serious suspect.

        But buoyancy needs gravity. The experiment was repeated in weightlessness, and the temperature evened out
        quickly there too. Our pipe is that experiment: its equations have no gravity in them.

        The shape of the temperature along the pipe should tell us how the warmth travels.`,
      question: 'Just after the pulse, what does the temperature look like along the pipe?',
      choices: [
        'A slope, falling steadily from the heater to the far wall',
        'A thin hot layer at the heater, and all the rest evenly warmer',
        'A lump of hot fluid, drifting toward the far wall',
      ],
      correct: 1,
      controls: { pulse: [4e-5, 3e-4] },
      reveal: { rows: [[{ kind: 'pipe' }], [{ kind: 'transport' }], [{ kind: 'profile' }]] },
      answer: (r) => tex`
        The bulk rises **as one level line**. At the end of the run the middle is
        ${kelvins(r.at('temperature', 0.5))} warmer and the far wall ${kelvins(r.at('temperature', 1))}. With no
        gradient there is no conduction. The heat that was conducted sits in a layer about
        $\sqrt{\alpha t}$ = ${metres(Math.sqrt(r.groups.diffusivity * r.end), 2)} thick.

        Nor is the warmth carried. The dots in the pipe move with the fluid, much magnified: none in the bulk goes
        further than ${metres((r.problem.scenario.length * r.at('density', 1)) / r.problem.fluid.density, 2)}, in a pipe
        of ${metres(r.problem.scenario.length)}.

        So the far end gets warmer although **no heat reaches it**.`,
    },
    {
      title: 'Warmer without heat',
      scene: {
        preset: 'piston',
        changes: { methods: ['splitting'], duration: crossings('piston', 75) },
        rows: [[farWall]],
      },
      setting: tex`
        The first law knows two ways to raise a fluid’s energy, heat and work:
        $$\mathrm{d}e = T\,\mathrm{d}s + \frac{p}{\rho^2}\,\mathrm{d}\rho .$$
        We have seen the far end warm up with no heat flowing into it. Its density will tell us the rest.`,
      question: 'As the fluid at the far wall warms, what does its density do?',
      choices: ['It falls: warm fluid expands', 'It stays the same: the pipe is rigid', 'It rises'],
      correct: 2,
      controls: { heat: [1, 100] },
      reveal: {
        rows: [
          [farWall],
          [
            { kind: 'overlay', position: 1, field: 'density' },
            { kind: 'overlay', position: 1, field: 'pressure' },
          ],
        ],
      },
      answer: (r) => {
        const { expansion, temperature, density, cp } = r.problem.fluid;
        const pressure = r.at('pressure', 1);
        return tex`
          It **rises**, by ${quantity(r.at('density', 1), 'kg/m³')}. The hot layer swells, the pipe cannot, and so the
          layer squeezes the rest like a piston. The bulk warms as the air in a bicycle pump does, at constant entropy:
          $$\Delta T = \frac{\beta T}{\rho c_p}\,\Delta p .$$
          The pressure rose by ${pascals(pressure)}, for which this gives
          ${kelvins((expansion * temperature * pressure) / (density * cp))}. The solver finds ${kelvins(r.at('temperature', 1))}.

          This is the **piston effect**. It delivers a share $(\gamma-1)/\gamma$ of the final warming, where
          $\gamma = c_p/c_v$. Here $\gamma$ = ${number(r.groups.gamma)}, and the share is ${percent(r.groups.pistonShare)}.`;
      },
    },
  ],
  takeaways: [
    tex`Near the critical point heat diffuses very slowly: it needs a time of the order of $X^2/\alpha$ to cross a pipe.`,
    'A sealed pipe warms through far sooner than that, and does so without gravity, so convection is not the cause.',
    tex`The heated layer expands and compresses the rest. **Work**, not heat, warms the bulk, by a share $(\gamma-1)/\gamma$ of the final rise.`,
  ],
} satisfies Lesson;
