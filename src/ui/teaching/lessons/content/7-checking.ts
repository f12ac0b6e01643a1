import type { Field } from '../../../../physics/fields';
import type { RunReadings } from '../../../../pipe/analysis/readings';
import type { Panel } from '../../scene/scene';
import { kelvins, metres, number, pascals, percent, seconds } from '../../scene/wording';
import { type Lesson, tex } from '../lesson';

const MIDDLE = 0.5;
const DEFAULT_GRID = { cells: 100, courant: 0.9 };

/** A curve with an error under this share is called right, and one with an error over the next wrong. */
const RIGHT = 0.02;
const WRONG = 0.1;

const middle: Panel = { kind: 'overlay', position: MIDDLE, title: 'Temperature in the middle' };
const onGrids: Panel = { ...middle, variants: true, title: 'The same on three grids' };

/** The largest gap between two runs in the middle of the cell, as a share of the reference's peak there. */
function errorOf(run: RunReadings, reference: RunReadings, field: Field = 'temperature'): number {
  const [own, peak] = [run, reference].map((r) => Math.max(...r.range(field, MIDDLE).map(Math.abs)));
  // A spike may fall between two frames, where only the envelope sees it.
  return Math.max(run.gap(reference, field, MIDDLE), Math.abs(own - peak)) / peak;
}

const cellWidth = ({ problem: { scenario } }: RunReadings): number => scenario.length / scenario.grid.cells;

export default {
  title: 'Plausible, and wrong',
  teaser: 'A smooth curve for a cell of laboratory size. How would you know that it is off?',
  steps: [
    {
      title: 'A centimetre of xenon',
      scene: {
        preset: 'lab-step',
        changes: { grid: DEFAULT_GRID, methods: ['boukari'] },
        rows: [[{ kind: 'apparatus' }], [middle]],
      },
      setting: (r) => tex`
        So far our pipes were a millimetre long at most. This one is the size of a laboratory cell, though still an
        ideal one. A thermostat raises one wall by ${kelvins(r.drive, 2)}, and holds it there.

        Sound crosses in ${seconds(r.groups.acousticTime, 2)} and we watch for ${seconds(r.end, 2)}, so we use Boukari’s
        model, on the ${number(r.problem.scenario.grid.cells)} cells that served us before. The curve is smooth, and
        nothing blows up.`,
      question: 'At its worst, how far is this curve from the exact solution?',
      choices: ['Less than 0.1 % of its peak', 'About 1 % of its peak', 'More than 10 % of its peak'],
      correct: 2,
      controls: { distance: [0.01, 100] },
      reveal: {
        changes: { methods: ['boukari', 'exact'] },
        rows: [[middle], [{ kind: 'difference', position: MIDDLE, method: 'exact' }]],
      },
      answer: (r) => {
        const exact = r.of('exact');
        const half = exact.timeToReach('temperature', MIDDLE, exact.peak('temperature', MIDDLE) / 2);
        const layer = Math.sqrt(r.groups.diffusivity * half);
        const moral =
          layer < cellWidth(r)
            ? 'The whole piston hides in the first cell, and the grid lets the heat in at the wrong rate.'
            : 'Here the layer has outgrown a cell. Move toward the critical point, and it no longer does.';
        return tex`
          The largest gap is **${percent(errorOf(r, exact), 2)}** of the peak. That is the **method error**: what we
          lose by the way in which we solve the equations.

          The piston is the warm layer at the wall. The middle has half of its warming by ${seconds(half, 2)}, when
          heat has diffused only as far as $\sqrt{\alpha t}$, or ${metres(layer, 2)}.
          A cell is ${metres(cellWidth(r), 2)} wide. ${moral}

          A stable method draws a smooth curve on any grid. Smoothness is no evidence.`;
      },
    },
    {
      title: 'With no answer to look up',
      scene: {
        preset: 'lab-heater',
        changes: { grid: DEFAULT_GRID, methods: ['boukari'] },
        rows: [[{ kind: 'apparatus' }], [middle]],
      },
      setting: (r) => tex`
        A film heater gives a pulse, and the middle warms by ${kelvins(r.peak('temperature', MIDDLE), 2)}. The far wall
        is a thermostat, now colder than the fluid. The layer there cools and contracts: a piston that pulls, and cools
        the middle again.

        It all sounds right. But most problems have no exact solution, so suppose that this one had none.`,
      question: 'Which test would show whether the curve can be trusted?',
      choices: [
        'Repeat it with a smaller time step',
        'Repeat it with more cells',
        'Repeat it with the splitting, on the same grid',
      ],
      correct: 1,
      controls: { cells: [10, 2000] },
      reveal: {
        changes: { methods: ['boukari', 'exact'] },
        display: { study: 'grids' },
        rows: [[onGrids], [{ ...middle, title: 'Your grid, and the exact solution' }]],
      },
      answer: (r) => {
        const error = errorOf(r, r.of('exact'));
        const advice = error < RIGHT ? 'This grid is fine enough.' : 'Add cells until the two curves meet.';
        return tex`
          From 50 cells to 100, the curve moves by **${percent(errorOf(r.of('50 cells'), r.of('100 cells')), 2)}** of its
          peak. An answer that depends on the grid has **not converged**, and we need no exact solution to see it.

          The other two tests would pass, and prove nothing. The fault is the width of a cell against the thermostat’s
          thin layer, and every time step and scheme on that grid shares it.

          Here we can look up the answer: on ${number(r.problem.scenario.grid.cells, 5)} cells, the method error is
          ${percent(error, 2)}. ${advice}`;
      },
    },
    {
      title: 'Three grids agree',
      scene: {
        preset: 'lab-echoes',
        changes: { grid: { ...DEFAULT_GRID, cells: 200 }, duration: 1.2e-4, methods: ['boukari'] },
        display: { field: 'pressure', study: 'grids' },
        rows: [[{ kind: 'apparatus' }], [{ ...onGrids, title: 'Pressure in the middle, on three grids' }]],
      },
      setting: (r) => {
        const [coarse, medium, fine] = [20, 50, 100].map((cells) =>
          pascals(r.of(`${cells} cells`).at('pressure', MIDDLE, 0.9 * r.end)),
        );
        return tex`
          Now a pulse of ${seconds(r.pulse, 2)} heats a centimetre of CO₂. We keep Boukari’s model, and this time we
          refine the grid before we believe it.

          At ${seconds(0.9 * r.end, 2)}, the pressure has risen by ${coarse} on 20 cells, by ${medium} on 50, and by
          ${fine} on 100.`;
      },
      question: 'The grid makes no difference. Is the curve right?',
      choices: ['Yes: it has converged', 'Only if 1,000 cells agree too', 'Not necessarily, on any grid'],
      correct: 2,
      controls: { pulse: [1e-6, 1e-3] },
      reveal: {
        changes: { methods: ['boukari', 'exact'] },
        display: { study: undefined },
        rows: [[{ ...middle, title: 'Pressure in the middle' }]],
      },
      answer: (r) => {
        const exact = r.of('exact');
        const error = errorOf(r, exact, 'pressure');
        const moral =
          error > WRONG
            ? 'No number of cells cures that. Lengthen the pulse, or take a method with sound.'
            : 'Heating this slow makes little sound to miss, but only the comparison could tell us so.';
        return tex`
          In the exact solution the pressure reaches **${pascals(exact.peak('pressure', MIDDLE), 2)}**, and in
          Boukari’s model ${pascals(r.peak('pressure', MIDDLE), 2)}. The method error is ${percent(error, 2)}.

          Refining shows only that a method has converged to its own answer, and this one **contains no sound**.
          ${moral}

          So Piston Lab compares a linear run with the exact solution for you. The result is the
          **verdict** above the plots. Read it before you read a curve.`;
      },
    },
    {
      title: 'Exact, but of what?',
      scene: {
        preset: 'lab-step',
        changes: {
          front: { kind: 'temperature', rise: 1, riseTime: 0.01 },
          grid: DEFAULT_GRID,
          methods: ['exact'],
        },
        rows: [[{ kind: 'apparatus' }], [middle]],
      },
      setting: (r) => tex`
        Back to the xenon, by the exact solution: no grid to refine, and no sound left out. We now raise the wall by
        ${kelvins(r.drive, 2)}, and the fluid starts
        ${kelvins(r.problem.fluid.temperature - r.problem.fluid.criticalTemperature!, 2)} above its critical temperature.

        Then we repeat the run with properties that follow the real fluid’s state at every point.`,
      question: 'How does the middle warm in the real fluid?',
      choices: ['More quickly', 'Just the same: the curve is exact', 'More slowly'],
      correct: 2,
      controls: { rise: [1e-3, 3], riseTime: [1e-3, 0.1] },
      reveal: { changes: { methods: ['exact', 'boukari-nonlinear'] }, rows: [[middle]] },
      answer: (r) => {
        const real = r.of('boukari-nonlinear');
        const error = errorOf(r, real);
        const moral =
          error < RIGHT
            ? 'So small a step hardly changes the fluid, and the linear model holds. Raise it, and the curves part.'
            : 'A step this large changes the fluid that it heats, and the linear model keeps the piston as it was at the start. Lower the step until the curves meet.';
        return tex`
          After ${seconds(r.end, 2)} the real fluid has gained **${kelvins(real.at('temperature', MIDDLE))}**, against the
          linear ${kelvins(r.at('temperature', MIDDLE))}. The largest gap is ${percent(error, 2)} of the real peak.

          That is the **model error**: what we lose by our choice of equations, however well we solve them. ${moral}

          The verdict states the two errors apart, because their cures differ. More cells or another scheme can cure a
          method error. A model error needs a nonlinear method, or gentler heating.`;
      },
    },
  ],
  takeaways: [
    'A smooth, plausible curve can be far off. Compare it with an exact solution where there is one.',
    'Where there is none, refine the grid. A curve that moves is wrong; one that stays may still lack some physics.',
    'A method error comes from how the equations are solved, a model error from which equations they are. The verdict measures both; only an experiment tests the rest.',
  ],
} satisfies Lesson;
