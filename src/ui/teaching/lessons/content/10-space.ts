import type { ChamberReadings } from '../../../../chamber/readings/readings';
import type { ChamberMethodId } from '../../../../chamber/scenario';
import { THERMOSTAT } from '../../../../physics/walls';
import type { Panel, Scene } from '../../scene/scene';
import { kelvins, metres, number, percent, quantity, seconds } from '../../scene/wording';
import { chamberWith } from '../chambers';
import { aboveCritical } from '../fluids';
import { type Lesson, tex } from '../lesson';

const [MOON, EARTH] = [1.62, 9.81];
const SIDE = 2e-3;
const PULSE = 1;

const wire = (rows: Panel<'chamber'>[][]): Scene<'chamber'> => ({
  scenario: chamberWith({
    fluid: aboveCritical(5),
    chamber: {
      width: SIDE,
      height: SIDE,
      gravity: EARTH,
      heaters: [{ x: 0.5, y: 0.2, radius: 8e-5, signal: { kind: 'pulse', heat: 3e-3, duration: PULSE } }],
    },
    duration: 9,
    grid: { cells: 48, rows: 48, courant: 0.7 },
    methods: ['convection', 'boukari'],
    probes: [[0.5, 0.95]],
  }),
  rows,
});

const DEPTH = 2e-3;
/** By then (s) the layer is steady, whether or not it has turned over. */
const SETTLED = 900;

const layer = (rise: number, method: ChamberMethodId, rows: Panel<'chamber'>[][]): Scene<'chamber'> => ({
  scenario: chamberWith({
    fluid: aboveCritical(1),
    chamber: {
      width: DEPTH,
      height: DEPTH,
      gravity: EARTH,
      bottom: { kind: 'temperature', rise, riseTime: 10 },
      top: THERMOSTAT,
    },
    duration: SETTLED,
    grid: { cells: 32, rows: 32, courant: 0.7 },
    methods: [method],
    probes: [],
  }),
  rows,
});

const transport: Panel<'chamber'>[] = [{ kind: 'transport' }];
const heavy: Panel<'chamber'> = { kind: 'field', method: 'convection' };
const both: Panel<'chamber'>[] = [
  { ...heavy, sharesBar: true },
  { kind: 'field', method: 'boukari' },
];
const layerAndHeat: Panel<'chamber'>[][] = [transport, [{ kind: 'field' }], [{ kind: 'wallHeat' }]];
const pushed = layer(7.2e-5, 'convection', layerAndHeat).scenario.chamber;

/** When the plume has added a fiftieth to what the probe gets without it; NaN if it never does. */
const arrival = (r: ChamberReadings): number =>
  r.timeToReach('temperature', 0, 1.02 * r.of('boukari').at('temperature', 0));

export default {
  title: 'Why they went to space',
  teaser: 'The same cell on Earth and in orbit. Was the fast warming only convection after all?',
  steps: [
    {
      title: 'Earth and orbit',
      scene: wire([transport, [heavy]]),
      setting: (r) => tex`
        A wire heats CO₂, 5 K above its critical temperature, for ${seconds(PULSE)}. The warm fluid rises as a plume, and
        within seconds probe 1, at the ceiling, is warmer. Conduction over the cell’s ${metres(SIDE)} would take
        $X^2/\alpha$ = ${seconds(r.groups.conductionTime, 2)}.

        For years, such fast warming was put down to convection. There is one way to be sure: take the cell into orbit,
        where nothing rises.`,
      question: 'How much of its warming does the probe get in orbit, in the same time?',
      choices: ['Next to none', 'About a tenth', 'Most of it'],
      correct: 2,
      controls: { gravity: [MOON, EARTH] },
      reveal: { rows: [transport, both] },
      answer(r) {
        const [onGround, inOrbit] = [r, r.of('boukari')].map((run) => run.at('temperature', 0));
        return tex`
          After ${seconds(r.end, 2)} the probe is ${kelvins(onGround)} warmer under gravity, and ${kelvins(inOrbit)} in
          orbit: **${percent(inOrbit / onGround, 2)} as much**. Yet in orbit the heat still sits around the wire.

          That is the piston effect. The heated fluid swells and compresses all the rest, which needs no up or down. It hardly
          shows in the pictures, since their colours leave out the mean warming.

          Experiments in weightlessness saw just this: the fast warming was still there when convection was not.`;
      },
    },
    {
      title: 'Before the plume',
      scene: wire([transport, both]),
      setting: tex`
        So compression does the work in orbit. On Earth the plume is there as well, and it heads straight for the probe. Watch
        how long it takes to get there.

        A sceptic could still say that on Earth it is the plume that brings the heat.`,
      question: 'On Earth, when does the probe have half of its warming?',
      choices: ['While the wire is still on', 'As the plume reaches it', 'Some time after that'],
      correct: 0,
      controls: { heat: [2.5e-3, 4e-3] },
      reveal: {
        rows: [
          transport,
          [heavy, { kind: 'probes', probe: 0 }],
          [{ kind: 'warming', method: 'convection', title: 'Its causes on Earth' }],
        ],
      },
      answer: (r) => tex`
        After **${seconds(r.timeToReach('temperature', 0, r.at('temperature', 0) / 2), 2)}**, when the plume has hardly left
        the wire. It arrives after ${seconds(arrival(r), 2)}, and until then the curves of Earth and orbit are one.

        Follow the temperature at the probe, and split its change by cause:
        $$\frac{\partial T}{\partial t} \approx \underbrace{\frac{\beta T}{\rho c_p}\frac{dp}{dt}}_{\text{compression}}
        - \underbrace{\mathbf v\cdot\nabla T}_{\text{flow}} + \underbrace{\alpha\nabla^2 T}_{\text{conduction}}.$$
        By the end, compression has brought ${percent(r.warming('compression', 0) / r.at('temperature', 0), 2)}. The piston
        effect was at work on Earth all along, but with a plume in the cell it was easy to miss.`,
    },
    {
      title: 'Past Rayleigh’s limit',
      scene: layer(4e-5, 'boukari', [transport, [{ kind: 'field', title: 'Conduction alone' }]]),
      setting: ({ heatedBelow: { gap, rayleigh, critical } }) => tex`
        Now a layer of CO₂ is ${metres(DEPTH)} deep and 1 K above its critical temperature. Its floor is kept
        ${kelvins(gap, 2)} warmer than its ceiling. The picture shows conduction alone.

        Rayleigh found that such a layer turns over once buoyancy outruns friction and conduction:
        $$\mathrm{Ra} = \frac{g\beta\,\Delta T\,H^3}{\nu\alpha} > \mathrm{Ra_c}.$$
        In this square cell, $\mathrm{Ra_c}$ = ${number(critical, 4)}. On Earth this layer has Ra = ${number(rayleigh, 2)}.`,
      question: 'What does it do on Earth?',
      choices: ['It turns over in steady rolls', 'It breaks into plumes', 'It stays still'],
      correct: 2,
      controls: { rise: [5e-6, 5e-5] },
      reveal: { changes: { methods: ['convection'] }, rows: layerAndHeat },
      answer(r) {
        const { gap, rayleigh, critical, cooling, nusselt } = r.heatedBelow;
        return tex`
          At ${number(rayleigh / critical, 2)} times Rayleigh’s limit, **nothing moves**. In the end, conduction accounts for
          ${percent(1 / nusselt)} of the heat that passes.

          Rayleigh’s parcel keeps its temperature as it rises. A real one meets a lower pressure, expands and cools, by the
          **adiabatic gradient**:
          $$a_g = \frac{g\beta T}{c_p}.$$
          It is the piston effect’s $\Delta T = \beta T\,\Delta p/(\rho c_p)$ again, with $\Delta p = -\rho g\,\Delta y$.

          Here it is ${quantity(r.groups.adiabaticGradient, 'K/m', 2)}. From floor to ceiling a parcel loses ${kelvins(cooling, 2)},
          and its surroundings only ${kelvins(gap, 2)}. It would arrive colder than they are, and sink back.`;
      },
    },
    {
      title: 'Pushed further',
      scene: layer(4e-5, 'convection', [transport, [{ kind: 'field' }]]),
      setting: ({ heatedBelow: { gap, rayleigh, critical, cooling } }) => tex`
        The floor is ${kelvins(gap, 2)} warmer than the ceiling. There are two thresholds for that difference.

        Rayleigh’s asks for ${kelvins((gap * critical) / rayleigh, 2)}, to overcome friction and conduction.

        Schwarzschild’s, from the theory of stars, asks for the ${kelvins(cooling, 2)} that a parcel loses by rising.

        We warm the floor further.`,
      question: 'When does the layer turn over?',
      choices: [
        'Never: the adiabatic gradient grows too',
        'Past the sum of the two',
        'Only at many times their sum',
      ],
      correct: 1,
      controls: { rise: [4e-5, 8e-5] },
      reveal: { changes: { chamber: pushed }, cursor: SETTLED, rows: layerAndHeat },
      answer(r) {
        const { gap, rayleigh, critical, cooling, nusselt } = r.heatedBelow;
        const onset = cooling + (gap * critical) / rayleigh;
        const outcome =
          nusselt > 1.01
            ? `it **turns over**, and carries ${number(nusselt)} times the heat of conduction`
            : gap > onset
              ? 'it is just past that, and its rolls need longer than this run to grow'
              : 'it is short of that, and **lies still**';
        return tex`
          The onset is at ${kelvins(onset)}. At ${kelvins(gap)} ${outcome}. Try both sides with the slider.

          Only the excess over the adiabatic gradient drives the flow, and that excess must pass Rayleigh’s limit:
          $$\mathrm{Ra}\left(1 - \frac{a_g H}{\Delta T}\right) > \mathrm{Ra_c}.$$
          In the atmosphere the same correction is 10 K per kilometre. Near the critical point it rules a layer of
          ${metres(DEPTH)}, since Rayleigh’s threshold has all but vanished.

          So on Earth, less than a ten-thousandth of a kelvin stirs this cell. To see the piston effect alone, **they had to go to space**.`;
      },
    },
  ],
  takeaways: [
    'The piston effect needs no gravity. On Earth too, it warms the far wall **before any plume arrives**.',
    'A rising parcel expands and cools. A layer heated from below turns over only past the sum of that cooling and Rayleigh’s threshold.',
    'Near the critical point both are minute, so almost any heating on Earth sets off a flow. In orbit none does.',
  ],
} satisfies Lesson<'chamber'>;
