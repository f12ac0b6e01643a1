import { crossings, type Panel, type Scene } from '../../scene/scene';
import { kelvins, number, pascals, percent, quantity, seconds } from '../../scene/wording';
import { type Lesson, tex } from '../lesson';

const heat = 0.1;

const flash = (duration: number): Scene['changes'] => ({
  front: { kind: 'pulse', heat, duration: crossings('piston', 0.2) },
  duration,
  methods: ['symmetric'],
});

/** A pulse of this many crossings of sound leaves no stairs that the eye could see. */
const SLOW = 10;

const farWall: Panel = { kind: 'overlay', position: 1, title: 'Pressure at the far wall' };
const film: Panel[][] = [[{ kind: 'pipe' }], [{ kind: 'transport' }], [{ kind: 'spacetime' }], [farWall]];

export default {
  title: 'The messenger',
  teaser: 'How does the far wall learn that the heater is on? Slow the film down to microseconds.',
  steps: [
    {
      title: 'A flash of heat',
      scene: {
        preset: 'piston',
        changes: flash(crossings('piston', 6)),
        display: { field: 'pressure' },
        rows: [[{ kind: 'apparatus' }]],
      },
      setting: (r) => tex`
        The hot layer compresses the whole pipe, but how does the far end find out? To see, we cut the heating to a
        flash of ${seconds(r.pulse, 2)} and watch the pressure.

        Two times are on offer. Heat diffuses along the pipe in $X^2/\alpha$ = ${seconds(r.groups.conductionTime, 2)}.
        Sound, at $a$ = ${quantity(r.problem.fluid.soundSpeed, 'm/s')}, crosses it in
        $X/a$ = ${seconds(r.groups.acousticTime, 2)}.`,
      question: 'What does the pressure at the far wall do?',
      choices: [
        'It rises during the flash, and stays up',
        'It rises one sound crossing later, and stays up',
        'It spikes one sound crossing later, and falls back',
      ],
      correct: 2,
      controls: { pulse: [5e-7, 4e-6], length: [4e-4, 1.2e-3] },
      reveal: { rows: film },
      answer: (r) => {
        const crossing = r.groups.acousticTime;
        return tex`
          For ${seconds(crossing)} nothing happens there. Then a **sound pulse** arrives, reflects and leaves, to
          return every $2X/a$.

          The layer swells only while it is heated, so it is a piston that moves and then stops. A heat flux $q$
          sends out the pressure
          $$\delta p = \frac{G\,q}{a},\qquad G = \frac{\beta a^2}{c_p},$$
          where the Grüneisen parameter $G$ is ${number(r.groups.gruneisen)}. A rigid wall doubles that, to
          ${pascals((2 * r.groups.gruneisen * r.drive) / r.problem.fluid.soundSpeed)} at the height of the flash. The
          first spike measures ${pascals(r.peak('pressure', 1, 0, 3 * crossing))}. (In a flash longer than $2X/a$ the
          echoes overlap, and add up.)`;
      },
    },
    {
      title: 'When the echoes die',
      scene: {
        preset: 'piston',
        changes: flash(crossings('piston', 20)),
        display: { field: 'pressure' },
        rows: [[{ kind: 'spacetime' }], [farWall]],
      },
      setting: tex`
        The pulse runs to and fro. Whenever it passes, the fluid is compressed and warmer; between two echoes, the
        far wall is back where it began.

        Viscosity and conduction slowly wear the sound down. We let the run go on for a whole second: long enough
        for the sound to fade, but too short for heat to diffuse to the far wall.`,
      question: 'What is left at the far wall when the sound has died away?',
      choices: [
        'Nothing: the pressure is as before the flash',
        'The average of the echoes',
        'A pressure as high as the first spike',
      ],
      correct: 1,
      controls: { heat: [0.01, 10] },
      reveal: { changes: { duration: 1 }, display: { timeScale: 'log' }, rows: [[farWall]] },
      answer: (r) => tex`
        The pulse is all compression, with no rarefaction to cancel it. Damping cannot remove that compression, since
        the hot layer still takes up the room. It can only **spread it evenly**. The band, which spans the echoes
        once they are too close to draw, closes on their average:
        $$\Delta p = \frac{G\,Q}{X}$$
        for a heat $Q$ per unit area. That is ${pascals((r.groups.gruneisen * r.heat) / r.problem.scenario.length)},
        and the run ends at ${pascals(r.at('pressure', 1))}.

        The far wall is left ${kelvins(r.at('temperature', 1))} warmer, which is
        ${percent(r.at('temperature', 1) / r.groups.finalRise, 2)} of its final rise. The piston effect is what
        remains of the sound.`,
    },
    {
      title: 'Leave the heater on',
      scene: {
        preset: 'staircase',
        changes: { methods: ['symmetric'] },
        display: { field: 'pressure' },
        rows: [[{ kind: 'apparatus' }]],
      },
      setting: (r) => tex`
        Now we switch on a steady flux of ${quantity(r.drive, 'W/m²')} and leave it on. The layer swells at a
        constant rate: a piston that advances at a constant speed.

        The run lasts ${number(r.end / r.groups.acousticTime, 2)} crossings of sound.`,
      question: 'How does the pressure at the far wall advance?',
      choices: [
        'In a straight line',
        'In equal jumps, with rests between',
        'In one jump, to a level where it stays',
      ],
      correct: 1,
      controls: { flux: [1e3, 1e5], length: [3e-4, 1.5e-3] },
      reveal: { rows: film },
      answer: (r) => {
        const crossing = r.groups.acousticTime;
        return tex`
          It climbs a **staircase**. Switching on sends out a front, $Gq/a$ high. Each reflection sends it back over
          fluid that it has already compressed, so the far wall gains
          $$\delta p = \frac{2\,G\,q}{a}\quad\text{every}\quad \frac{2X}{a}.$$
          That is ${pascals((2 * r.groups.gruneisen * r.drive) / r.problem.fluid.soundSpeed)} every
          ${seconds(2 * crossing)}; the first stair measures ${pascals(r.at('pressure', 1, 2 * crossing))}.

          Divide the height by the time, and the sound speed cancels: on average $\mathrm{d}p/\mathrm{d}t = Gq/X$,
          just what thermodynamics gives for a fluid heated at constant volume.`;
      },
    },
    {
      title: 'Take it slowly',
      scene: {
        preset: 'piston',
        changes: flash(crossings('piston', 40)),
        display: { field: 'pressure' },
        rows: [[farWall]],
      },
      setting: (r) => tex`
        A flash leaves echoes. Yet in the first lesson the far wall warmed smoothly, with no sound to be seen.

        We keep the heat at ${quantity(r.heat, 'J/m²')}, and spread it smoothly over 25 crossings of sound.`,
      question: 'What becomes of the echoes?',
      choices: [
        'They overlap into a smooth rise',
        'They stay as high, but get wider',
        'They pile up into a far higher pressure',
      ],
      correct: 0,
      controls: { pulse: [5e-7, 1.2e-4] },
      reveal: {
        changes: { front: { kind: 'pulse', heat, duration: crossings('piston', 25) } },
        rows: [[{ kind: 'spacetime' }], [farWall]],
      },
      answer: (r) => {
        const [low, high] = r.range('pressure', 1, r.pulse + r.groups.acousticTime);
        const count = r.pulse / r.groups.acousticTime;
        const sum =
          count >= SLOW
            ? 'and many overlapping echoes add up to a **smooth, uniform rise**. It ends at'
            : 'and with so short a pulse **too few overlap** to make the rise smooth. Its average ends at';
        return tex`
          The heater now lasts for ${number(count, 2)} crossings. The pressure anywhere is the sum of all the echoes so
          far, ${sum} the same $GQ/X$ = ${pascals((r.groups.gruneisen * r.heat) / r.problem.scenario.length)}, and what still
          rings afterwards spans ${pascals(high - low, 2)}.

          Sound still carries every bit of the compression. It is only too quick to notice, once the heating is slow
          against $X/a$. Slide from a long pulse to a short one, and the stairs and then the spikes come back.`;
      },
    },
  ],
  takeaways: [
    tex`The piston effect travels as sound. Nothing reaches the far wall before $X/a$.`,
    tex`A flash gives echoes, and a steady heater a staircase with steps of $2Gq/a$.`,
    tex`Slow heating, or damping, smooths both into the uniform rise $\Delta p = GQ/X$.`,
  ],
} satisfies Lesson;
