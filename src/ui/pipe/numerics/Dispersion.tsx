import type { ReactElement } from 'react';
import { formatNumber, formatPercent } from '../../../physics/format';
import { BODY_SHARE, type Dispersion as Result } from '../../../pipe/analysis/numerics/dispersion';
import { METHODS } from '../../../pipe/methods/methods';
import { SCHEME_IDS } from '../../../schemes/schemes';
import { useJob } from '../../../state/run/useJob';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { ghostStyle } from '../../kit/results/styles';
import { Figures } from './Figures';
import { Topic } from './Topic';
import { type Look, useLook, useStudyInput } from './useLook';

const CURVES = [...SCHEME_IDS, 'exact'] as const;

function specs({ wavelengths, waves, spectrum }: Result, { problem, choice, theme }: Look): FigureSpec[] {
  const { velocity, time } = problem.pipe.scales;
  const si = choice.units === 'si';
  const x = {
    label: 'Wavelength (cells)',
    log: true,
    range: [2, wavelengths.at(-1)!],
    zoomKey: 'wavelength',
  } satisfies FigureSpec['x'];
  const curves = (valueOf: (wave: Result['waves'][0]['exact']) => number): Series[] =>
    CURVES.map((id) => ({
      name: METHODS[id].label,
      x: wavelengths,
      y: waves.map((at) => valueOf(at[id])),
      ...theme.method(id),
    }));
  /** The spectrum, stretched from the foot of an axis to most of its height. */
  const backdrop = (heightAt: (share: number) => number): Series[] =>
    spectrum.some((share) => share > 0)
      ? [
          {
            name: 'Spectrum of the heating (own scale)',
            backdrop: true,
            x: wavelengths,
            y: spectrum.map((share) => heightAt(0.6 * share)),
            low: spectrum.map(() => heightAt(0)),
            ...ghostStyle(theme),
            line: 'solid',
            weight: 0.6,
          },
        ]
      : [];
  const finite = (all: Series[]): number[] => all.flatMap(({ y }) => Array.from(y)).filter(Number.isFinite);

  const speeds = curves(({ speed }) => speed);
  const slowest = Math.min(0.6, ...finite(speeds).map((speed) => Math.floor(10 * speed) / 10));
  const fastest = Math.max(1, ...finite(speeds)) + 0.04;
  const decays = curves(({ damping }) => (damping > 0 ? damping : NaN));
  const growths = curves(({ damping }) => (damping < 0 ? -damping : NaN))
    .filter((one) => finite([one]).length > 0)
    // These come and go with the step. In the legend they could add a line, and so move the plot.
    .map((one): Series => {
      const name = `${one.name}, growing`;
      return { ...one, name, tag: name, unlisted: true, line: 'dot', weight: 1.5 };
    });
  const rates = finite([...decays, ...growths]);
  const [least, most] = rates.length ? [Math.min(...rates) / 2, Math.max(...rates) * 2] : [0.1, 10];
  return [
    {
      id: 'dispersion-speed',
      title: 'Speed of sound',
      summary:
        'The speed at which each scheme and the exact equations carry a sound wave, against its wavelength.',
      x,
      y: {
        label: si ? 'Speed' : 'Speed/a',
        unit: si ? { symbol: 'm/s', factor: 1 / velocity, offset: 0 } : undefined,
        range: [slowest, fastest],
      },
      series: [...backdrop((share) => slowest + share * (fastest - slowest)), ...speeds],
    },
    {
      id: 'dispersion-damping',
      title: 'Damping of sound',
      summary:
        'The rate at which a sound wave dies away in each scheme and in the exact equations, against its wavelength.',
      x,
      y: {
        label: si ? 'Decay rate' : 'Decay rate × X/a',
        unit: si ? { symbol: '1/s', factor: time, offset: 0 } : undefined,
        log: true,
        range: [least, most],
      },
      series: [...backdrop((share) => least * (most / least) ** share), ...decays, ...growths],
    },
  ];
}

function Why({ ripple: { wavelength, waves, lag }, spectrum }: Result): ReactElement {
  const { pipe, scenario } = useLook().problem;
  const { exact } = waves;
  const signed = (share: number): string =>
    Math.abs(share) < 1e-5 ? '< 0.001 %' : `${share > 0 ? '+' : ''}${formatPercent(share, 2)}`;
  const rows = SCHEME_IDS.map((id) => [
    METHODS[id].label,
    signed(waves[id].speed / exact.speed - 1),
    waves[id].damping < 0 ? 'grows' : signed(waves[id].damping / exact.damping - 1),
    formatNumber(Math.abs(lag[id]) < 1e-6 ? 0 : lag[id], 2),
  ]);
  const slowness = 1 - waves.rk4.speed / exact.speed;
  return (
    <Explanation>
      <div>
        <p>
          A pulse is a sum of waves, and keeps its shape only if they all travel at one speed. Differences on
          a grid make short waves slow. The splitting’s time step makes them fast, and at a Courant number of
          1 the two errors cancel; yours is {formatNumber(scenario.grid.courant, 5)}. RK4 is so accurate in
          time that it keeps the grid’s error whole: its short waves fall behind, and trail the pulse as
          ripples.
        </p>
        <p>
          {spectrum.some((share) => share > 0)
            ? `This heating puts ${formatPercent(BODY_SHARE)} of its sound into waves of about ${formatNumber(wavelength)} cells or longer. `
            : `Nothing is heated, so take a wave of ${formatNumber(wavelength)} cells. `}
          {Number.isFinite(slowness)
            ? `RK4 carries that wave ${formatPercent(Math.abs(slowness), 2)} too ${slowness > 0 ? 'slowly' : 'fast'}, which over the run’s ${formatNumber(pipe.duration)} crossings adds up to ${formatNumber(Math.abs(lag.rk4), 2)} cells.`
            : 'Where a curve has a gap, as here, the wave does not travel: it only dies away, or grows.'}
        </p>
      </div>
      <Table
        caption={`A wave of ${formatNumber(wavelength)} cells, against the exact equations`}
        head={['Scheme', 'Speed', 'Damping', 'Lag (cells)']}
        rows={rows}
      />
    </Explanation>
  );
}

export function Dispersion({ full }: TopicProps): ReactElement {
  const job = useJob('dispersion', useStudyInput({}));
  return (
    <Topic job={job}>
      {(result) => (
        <>
          <Figures of={result} specs={specs} />
          {full && <Why {...result} />}
        </>
      )}
    </Topic>
  );
}
