import type { Heater, Point } from '../../../../chamber/chamber';
import { AIR } from '../../../../fluids/air';
import { INSULATED, THERMOSTAT } from '../../../../physics/walls';
import type { Panel, Scene } from '../../scene/scene';
import { metres, number, percent, quantity } from '../../scene/wording';
import { chamberWith } from '../chambers';
import { type Lesson, tex } from '../lesson';

const [LENGTH, GAP] = [2e-3, 1e-4];
const roundTrip = (2 * LENGTH) / AIR.soundSpeed;

/** Broad enough to heat the whole gap, and to sound the lowest mode with hardly any overtones. */
const heater = (signal: Heater['signal']): Heater[] => [{ x: 0, y: 0.5, radius: LENGTH / 7, signal }];
const walls = { width: LENGTH, height: GAP, bottom: THERMOSTAT, top: THERMOSTAT };

/** With an odd number of rows, one lies in the middle. */
const ROWS = 45;
const rowHeight = (row: number): number => (row + 0.5) / ROWS;

const struck = chamberWith({
  fluid: AIR,
  chamber: { ...walls, heaters: heater({ kind: 'pulse', heat: 1e-5, duration: roundTrip }) },
  duration: 7.6 * roundTrip,
  grid: { cells: 12, rows: ROWS, courant: 0.7 },
  methods: ['splitting'],
  probes: [[6.5 / 12, 0.5]],
});

/** Far from the heater, where both the velocity and the pressure swing. */
const ACROSS = 8.5 / 12;
const MIDDLE: Point = [ACROSS, 0.5];
/** Close to the channel's own note. */
const NOTE = 82e3;

/** The sound has settled by then, and the field is at a crest. */
const SETTLED = { velocity: 11.5 / NOTE, temperature: 11.75 / NOTE };

/** The channel under a steady note, seen in its last two periods. */
const driven = (
  field: 'velocity' | 'temperature',
  rows: Panel<'chamber'>[][],
  probes: Point[] = [],
): Scene<'chamber'> => ({
  scenario: {
    ...struck,
    chamber: { ...struck.chamber, heaters: heater({ kind: 'sine', amplitude: 2, frequency: NOTE }) },
    duration: SETTLED[field],
    probes,
  },
  display: {
    field,
    line: [
      [ACROSS, 0],
      [ACROSS, 1],
    ],
    zoom: { time: [SETTLED[field] - 2 / NOTE, SETTLED[field]] },
  },
  rows,
});

/** A loop looks open from this lag (rad) on. */
const OPEN = 0.02;

const transport: Panel<'chamber'>[] = [{ kind: 'transport' }];
const motion: Panel<'chamber'>[] = [{ kind: 'probes', field: 'velocity', title: 'The air in the middle' }];

export default {
  title: 'Sound at a wall',
  teaser: 'Two layers thinner than a hair take the sound’s energy. Thermoacoustic engines begin there.',
  steps: [
    {
      title: 'A note in a narrow gap',
      scene: {
        scenario: struck,
        changes: { chamber: { ...struck.chamber, slip: true, bottom: INSULATED, top: INSULATED } },
        display: { field: 'velocity' },
        rows: [transport, [{ kind: 'field', arrows: true }], motion],
      },
      setting: (r) => tex`
        Air fills a channel ${metres(LENGTH)} long and ${metres(r.problem.scenario.chamber.height)} high. A pulse of heat at
        its left end sets it sloshing.

        These walls are ideal: the air slides along them, and they take no heat. The note then lasts
        ${number(1 / (r.bulk.rate * r.bulk.period), 2)} periods before its amplitude is down to $1/e$.

        Now we make the floor and the ceiling real. The air sticks to them, and they keep their temperature.`,
      question: 'How many periods does the note last now?',
      choices: ['Nearly as many', 'Some hundreds', 'A few'],
      correct: 2,
      controls: { gap: [6e-5, 1.3e-4] },
      reveal: { changes: { chamber: struck.chamber } },
      answer(r) {
        const { rate, period } = r.ringing(0);
        return tex`
          It lasts **${number(1 / (rate * period), 2)} periods**. The walls damp it ${number(rate / r.bulk.rate, 2)} times as
          fast as the air alone did. Rott’s theory of sound in a channel gives ${number(1 / (r.rott.rate * r.rott.period), 2)}
          periods.

          The air is no more viscous than before. But friction and conduction feed on gradients. Between ideal walls the
          velocity and the temperature changed only over the channel’s length. Now both fall to the wall’s value within a thin
          **boundary layer**, which shows as a dark rim.

          Widen the gap. The layers stay as they are and have more air to stop, so the note lasts longer.`;
      },
    },
    {
      title: 'How far the wall reaches',
      scene: driven('velocity', [transport, motion], [MIDDLE]),
      setting: (r) => tex`
        Now the heater keeps up a steady note of ${quantity(r.frequency, 'Hz')}, and we wait until the sound repeats itself.

        The air at the wall cannot move. Viscosity passes that news on by diffusion, with
        $\nu$ = ${number((1e6 * AIR.viscosity) / AIR.density, 2)} mm²/s. In a steady flow it would reach the middle of the
        gap, and the velocity’s profile would be a parabola.`,
      question: 'Where does the air swing fastest?',
      choices: [
        'In the middle, at the top of a parabola',
        'Equally everywhere, but for the wall itself',
        'Part of the way from the wall to the middle',
      ],
      correct: 2,
      controls: { frequency: [4e4, 1e5] },
      reveal: {
        rows: [
          transport,
          [{ kind: 'field', arrows: true, showsLine: true }],
          [{ kind: 'layers', fields: ['velocity'] }],
        ],
      },
      answer(r) {
        const { x = [], y = [] } = r.layer('velocity')?.computed ?? {};
        const fastest = Math.max(...y);
        return tex`
          About **${metres(x[[...y].indexOf(fastest)], 2)} from the wall**, where it swings ${percent(fastest - 1, 1)} faster
          than in the middle. The computed points lie on Rott’s curve.

          The flow turns round before the news has got far. It reaches only the **viscous penetration depth**,
          $$\delta_\nu = \sqrt{2\nu/\omega},$$
          here ${metres(r.penetrationDepth('velocity'), 2)}. A lower note gives it more time.

          The wall’s drag travels as a damped wave, $e^{-(1+i)y/\delta_\nu}$. A little over two depths out it arrives so late that
          the flow has reversed, and it pushes the air along.`;
      },
    },
    {
      title: 'A second layer',
      scene: driven('temperature', [[{ kind: 'layers', fields: ['velocity'] }]]),
      setting: (r) => tex`
        Sound also warms the air as it compresses it, and cools it again. The wall keeps its temperature, so there is a
        second layer, in which heat flows to the wall and back.

        Motion diffuses with $\nu$, and heat with $\alpha = \lambda/(\rho c_p)$. Their ratio is the Prandtl number, here
        $\nu/\alpha$ = ${number(r.groups.prandtl, 2)}. The plot shows the viscous layer.`,
      question: 'How thick is the thermal layer, beside the viscous one?',
      choices: ['0.71 times as thick', 'Just as thick', '1.2 times as thick', '1.4 times as thick'],
      correct: 2,
      controls: { prandtl: [0.5, 1.2] },
      reveal: {
        rows: [
          transport,
          [{ kind: 'field', showsLine: true }],
          [{ kind: 'layers', fields: ['velocity', 'temperature'] }],
        ],
      },
      answer(r) {
        const [viscous, thermal] = (['velocity', 'temperature'] as const).map(
          (field) => r.layer(field)?.measuredDepth ?? NaN,
        );
        return tex`
          Read off the computed points, the two layers are ${metres(thermal, 2)} and ${metres(viscous, 2)} thick:
          **a ratio of ${number(thermal / viscous, 2)}**. Heat obeys the same equation as motion, so its profile is the same
          curve, over the **thermal penetration depth**:
          $$\delta_\kappa = \sqrt{2\alpha/\omega}, \qquad \frac{\delta_\kappa}{\delta_\nu} = \frac{1}{\sqrt{\mathrm{Pr}}}.$$
          The formulas give ${metres(r.penetrationDepth('temperature'), 2)} and ${metres(r.penetrationDepth('velocity'), 2)}.

          A thermoacoustic engine needs the thermal layer, and pays for the viscous one. Its builder wants a small Prandtl
          number, such as mixtures of helium and xenon have. The slider changes the conductivity.`;
      },
    },
    {
      title: 'One parcel of air',
      scene: driven(
        'temperature',
        [transport, [{ kind: 'field' }], [{ kind: 'parcels', probe: 0 }]],
        [MIDDLE, [ACROSS, rowHeight(3)]],
      ),
      setting(r) {
        const height = r.problem.scenario.probes[1][1] * GAP;
        return tex`
        Follow a small parcel of air as the sound carries it to and fro, and plot its pressure against its volume.

        Parcel 1 is in the middle of the gap, too far from the walls to exchange heat. It is a perfect spring, and goes up and down
        one line, the adiabat. A parcel at the wall itself keeps its temperature, and goes up and down the isotherm.

        Parcel 2 is ${metres(height, 2)} from the wall, where $\delta_\kappa$ = ${metres(r.penetrationDepth('temperature'), 2)}.`;
      },
      question: 'What does it trace?',
      choices: ['A line between those two', 'A loop, and it takes in work', 'A loop, and it gives out work'],
      correct: 1,
      controls: { parcel: [rowHeight(0) * GAP, GAP / 2] },
      reveal: { rows: [transport, [{ kind: 'field' }], [{ kind: 'parcels' }]] },
      answer(r) {
        const { height = NaN, lag = NaN, work = NaN } = r.loop(1) ?? {};
        const depths = height / r.penetrationDepth('temperature');
        const shape =
          lag > OPEN
            ? tex`it traces **a loop**, anticlockwise. In each period it takes in ${quantity(work, 'J/m³', 2)} of work, which is the loop’s area`
            : 'its loop has **closed to a line**, or nearly';
        return tex`
          At ${metres(height, 2)} from the wall, or ${number(depths, 2)} $\delta_\kappa$, ${shape}. Slide it across the gap.

          About one depth out, heat leaves a compressed parcel **late**. It goes on shrinking after the pressure has peaked, so
          it is squeezed at a higher pressure than it expands at. That is how the thermal layer damps the sound.

          Now let the wall be far hotter where the parcel is carried as it is compressed. The late heat then flows in, not out,
          and the loop turns clockwise: the parcel **makes** sound. That is a thermoacoustic engine. This solver cannot run
          one, since its fluid rests at one temperature.`;
      },
    },
  ],
  takeaways: [
    tex`A wall reaches into sound by two penetration depths: $\sqrt{2\nu/\omega}$ for motion, and $\sqrt{2\alpha/\omega}$ for heat.`,
    'In a narrow channel, nearly all of the sound’s energy is lost in those two layers.',
    'Perfect thermal contact costs no work, and neither does none. Work and heat are traded where the contact is **late**, about one depth from the wall.',
  ],
} satisfies Lesson<'chamber'>;
