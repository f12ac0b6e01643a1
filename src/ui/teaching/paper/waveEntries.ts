import type { Readings } from '../../../pipe/analysis/readings';
import { PRESETS } from '../../../pipe/presets';
import { crossings, type Panel, type Scene } from '../scene/scene';
import { number, percent } from '../scene/wording';
import { type Entry, figure } from './entry';
import { inCrossings, overTc, TOO_SHORT } from './scaled';

const after = (count: number): number => crossings('wave', count);
const INSTANTS = [0.25, 20.25, 40.25, 60.25].map(after);
const transport: Panel[] = [{ kind: 'transport' }];

const wave = (
  count: number,
  rows: Panel[][],
  changes?: Scene['changes'],
  display?: Scene['display'],
): Scene => ({
  preset: 'wave',
  changes: { duration: after(count), methods: ['splitting'], ...changes },
  display,
  rows,
});

const rivals = (count: number): Scene =>
  wave(
    count,
    [
      transport,
      ...[0, 1].map((position) =>
        (['splitting', 'rk4'] as const).map((method): Panel => {
          const title = `${method === 'rk4' ? 'RK4' : 'Splitting'}, ${position ? 'rear' : 'front'}`;
          return { kind: 'overlay', position, method, title };
        }),
      ),
    ],
    { methods: ['splitting', 'rk4'] },
  );

/** RK4's last echo at the rear, against the splitting's. */
function lastEcho(r: Readings): string {
  if (r.end < r.groups.acousticTime) return TOO_SHORT;
  const [own, rival] = [r.of('splitting'), r.of('rk4')].map((run) =>
    run.peak('temperature', 1, r.end - 2 * r.groups.acousticTime),
  );
  return `RK4’s last peak at the rear is ${percent(rival / own, 2)} as high as the splitting’s.`;
}

export const WAVE_ENTRIES: Entry[] = [
  {
    ...figure(3),
    title: 'Temperature in space and time',
    scene: wave(1e5, [transport, [{ kind: 'spacetime' }]], {}, { timeScale: 'log' }),
    caption: (r) => `
      A pulse of ${inCrossings(r, r.pulse)} crossing times at Pe = ${number(r.groups.peclet)}. Sound zigzags between the
      walls and fades; much later the hot layer diffuses along the pipe, which ends ${overTc(r, r.at('temperature', 1))} Tc
      warmer. We draw time logarithmically, so that both stages show.`,
  },
  {
    ...figure(4),
    title: 'Front and rear, the whole run',
    scene: wave(
      1e5,
      [transport, [{ kind: 'probes', title: 'Temperature, front and rear' }]],
      {},
      { timeScale: 'log' },
    ),
    caption: (r) => `
      The same run at the two ends. Where echoes are too close to draw, a band spans
      them. When the sound has died, the rear is left with the piston effect’s share, ${percent(r.groups.pistonShare)} of the
      final rise; diffusion then takes it to ${overTc(r, r.at('temperature', 1))} Tc above its start.`,
    remark:
      'The paper’s heat q̂ = 0.001 is this final rise. It follows with the initial density where the printed definition has the critical one.',
  },
  {
    ...figure(5),
    title: 'The first echoes',
    scene: wave(10, [
      transport,
      ...(['temperature', 'density', 'pressure'] as const).map((field): Panel[] => [
        { kind: 'probes', field },
      ]),
    ]),
    caption: (r) => `
      The pulse visits the two walls in turn; at the rear it first reaches half its height at
      t = ${inCrossings(r, r.timeToReach('pressure', 1, r.peak('pressure', 1) / 2))}. The pressure shows only the sound.
      Temperature and density at the front also show the hot layer that stays behind.`,
  },
  {
    ...figure(6),
    title: 'Profiles at four instants',
    scene: wave(
      60.25,
      (['temperature', 'velocity'] as const).map((field) => [{ kind: 'profile', fixed: true, field }]),
      { methods: ['splitting', 'exact'] },
      { extraTimes: INSTANTS },
    ),
    caption: `
      Every twenty crossings the pulse is back in the same place, lower and wider from conduction, and free of
      ripples. Times are those of the nearest step.`,
    measured: (r) => `
      At the end, the splitting’s velocity is within
      ${percent(r.of('splitting').error(r.of('exact'), 'velocity'), 2)} of the exact solution (relative L2 norm).`,
    remark: (r) => `
      The paper finds Co = 0.95 by trial. The scheme’s stability limit here is ${number(r.courantLimit.splitting, 4)},
      and near 0.95 a small first-order error happens to cancel the dispersion of the grid.`,
  },
  {
    ...figure(7, 'a'),
    title: 'Splitting and RK4, early',
    scene: rivals(10),
    caption: `
      The top row of the paper’s figure: the temperature by both methods, on the same grid and with the same step.
      Each of RK4’s echoes is followed by ripples that dip below the starting temperature.`,
    measured: lastEcho,
  },
  {
    ...figure(7, 'b'),
    title: 'Splitting and RK4, later',
    scene: rivals(60),
    caption: 'The bottom row of the paper’s figure: the same over a longer time.',
    measured: lastEcho,
    remark:
      'The ripples come from the grid, on which short waves travel too slowly. RK4 follows the grid faithfully, while near Co = 1 the splitting’s error in time cancels the grid’s.',
  },
  {
    ...figure(8),
    title: 'Splitting and RK4 in space',
    scene: wave(
      60.25,
      [
        [{ kind: 'profile', fixed: true, method: 'splitting', title: 'Splitting' }],
        [{ kind: 'profile', fixed: true, method: 'rk4', title: 'RK4' }],
      ],
      { methods: ['splitting', 'rk4', 'exact'] },
      { field: 'velocity', extraTimes: INSTANTS },
    ),
    caption: 'The velocity at the four instants of Figure 6.',
    measured: (r) => `
      Against the exact solution, the relative L2 error at the end is
      ${percent(r.of('splitting').error(r.of('exact'), 'velocity'), 2)} for the splitting and
      ${percent(r.of('rk4').error(r.of('exact'), 'velocity'), 2)} for RK4.`,
  },
  {
    ...figure(9),
    title: 'Order of convergence',
    scene: wave(0.125, [[{ kind: 'numerics', name: 'convergence' }]], {
      length: PRESETS.wave.scenario.length / 10,
      front: { kind: 'pulse', heat: 0.01, duration: after(0.05) },
      grid: { cells: 200, courant: 0.25 },
      methods: ['splitting', 'symmetric', 'rk4'],
    }),
    caption: (r) => `
      The error of density and heat flux under refinement, with the orders as measured. The settings are ours:
      Pe = ${number(r.groups.peclet)} and a pulse of ${inCrossings(r, r.pulse)}, so that the grids can resolve
      the layer at the wall.`,
    remark: `
      The paper reports second order. We find that only while conduction is weak: the printed scheme conducts heat
      from a temperature that lags by half a step, which adds an error in proportion to Δt/Pe. Our symmetric variant has no such term: at this small step its curve lies under RK4’s, since both show the grid’s error alone.`,
  },
  {
    ...figure(10),
    title: 'Grid independence',
    scene: wave(61, [[{ kind: 'numerics', name: 'grid', full: true }]]),
    caption: 'The rear of the pipe on 20 and 50 cells, against the same on 100.',
    remark: `
      The paper’s “under 3 %” is relative to absolute values, and so measured we find it for temperature, though not for
      density. Against the signal itself the gap is far wider, since twenty cells cannot resolve this pulse.`,
  },
  {
    ...figure(11),
    title: 'The effect of viscosity',
    scene: {
      ...wave(
        10,
        [transport, ...[0, 1].map((position): Panel[] => [{ kind: 'overlay', position, variants: true }])],
        {},
        { study: 'viscosity' },
      ),
      preset: 'wave-viscous',
    },
    caption: (r: Readings): string => {
      const [inviscid, viscous] = ['Inviscid', 'Viscous'].map((name) =>
        r.of(name).peak('temperature', 1, r.end - 2 * r.groups.acousticTime),
      );
      return `
        With viscosity, at Re = ${number(r.groups.reynolds, 5)}, the echoes fade and widen sooner. The last at the rear
        is ${percent(viscous / inviscid, 2)} as high as without it.`;
    },
  },
];
