import type { ReactElement } from 'react';
import { formatNumber, formatPercent, formatQuantity, superscript } from '../../../physics/format';
import { BUDGET_IDS, type BudgetId, type Budgets as Result } from '../../../pipe/analysis/numerics/budgets';
import { METHODS } from '../../../pipe/methods/methods';
import { timeMeasure } from '../../../scenario/measures';
import { type DisplayUnit, siUnit } from '../../../scenario/units';
import { SCHEME_IDS, SCHEMES } from '../../../schemes/schemes';
import { useJob } from '../../../state/run/useJob';
import { Explanation, type TopicProps } from '../../kit/numerics/parts';
import { dataRange } from '../../kit/plots/axes';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { Figures } from './Figures';
import { SchemeChoice } from './SchemeChoice';
import { Topic } from './Topic';
import { type Look, useStudyInput } from './useLook';
import { useScheme } from './useScheme';

const ACCOUNTS = {
  mass: { title: 'Mass gained', label: 'Mass', unit: 'kg/m²', scale: 'ρ₀X' },
  energy: { title: 'Energy gained', label: 'Energy', unit: 'J/m²', scale: 'ρ₀ cv T₀ X' },
  entropy: { title: 'Entropy produced', label: 'Entropy', unit: 'J/(m² K)', scale: 'ρ₀ cv X' },
};

const REMARKS = {
  substeps:
    'Drift and kick conserve a slightly altered energy, so their share wobbles with the sound and does not pile up by itself.',
  rk4: 'RK4 damps short waves even where the equations do not, and that loss looks like friction.',
  other: '',
};

const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Rounding is too small for any prefix. */
function decade(size: number, symbol: string): DisplayUnit {
  const power = Math.floor(Math.log10(size || 1));
  return { symbol: power ? `10${superscript(power)} ${symbol}` : symbol, factor: 10 ** power, offset: 0 };
}

function specs(result: Result, { problem, choice, theme }: Look): FigureSpec[] {
  const { time, heat, scales } = result;
  const end = time.at(-1)!;
  const spec = (id: BudgetId, alone = false): FigureSpec => {
    const { title, label, unit, scale } = ACCOUNTS[id];
    const all: Series[] = [
      { name: 'Irreversible', x: time, y: result[id].irreversible, colour: theme.colour(0) },
      { name: 'Reversible', x: time, y: result[id].reversible, colour: theme.colour(1), line: 'dot' },
      ...(id === 'energy'
        ? [{ name: 'Given by the walls', x: time, y: heat, ...theme.method('exact') }]
        : []),
    ];
    const series = alone ? [{ ...all[1], line: 'solid' as const }] : all;
    const size = Math.max(...dataRange(series, 'y').map(Math.abs));
    return {
      id: `budget-${id}${alone ? '-reversible' : ''}`,
      title: alone ? `${title} by the reversible part alone` : title,
      summary: `${title} over time by the reversible ${alone ? '' : 'and the irreversible '}part of ${METHODS[result.scheme].label}.`,
      x: {
        ...timeMeasure(problem.pipe.scales, end, choice),
        range: [0, end],
        bounded: true,
        zoomKey: 'budget-time',
      },
      y:
        choice.units === 'si'
          ? { label, unit: id === 'mass' ? decade(size, unit) : siUnit(size, unit) }
          : { label: `${label}/(${scale})`, unit: { symbol: '', factor: scales[id], offset: 0 } },
      series,
    };
  };
  return [...BUDGET_IDS.map((id) => spec(id)), spec('entropy', true)];
}

function Why({ scheme, mass, energy, entropy, heat, scales }: Result): ReactElement {
  const produced = entropy.irreversible.at(-1)!;
  return (
    <Explanation>
      <p>
        What leaves one cell enters the next, so mass changes only by rounding: by{' '}
        {formatNumber(largest(mass.reversible) / scales.mass, 1)} of the whole. Sound only moves energy about.
        All of the gain, {formatQuantity(energy.irreversible.at(-1)!, 'J/m²', 5)}, comes by conduction from
        the walls, which gave {formatQuantity(heat.at(-1)!, 'J/m²', 5)}.
      </p>
      <p>
        Conduction and viscosity have produced {formatQuantity(produced, 'J/(m² K)')} of entropy. The
        reversible part should produce none; here it reaches{' '}
        {formatPercent(produced && largest(entropy.reversible) / produced, 2)} of that.{' '}
        {REMARKS[SCHEMES[scheme].form ?? 'other']}
      </p>
    </Explanation>
  );
}

export function Budgets({ full }: TopicProps): ReactElement {
  const [scheme, pick] = useScheme(SCHEME_IDS);
  const job = useJob('budgets', useStudyInput({ scheme }));
  return (
    <Topic job={job} needsHeat controls={<SchemeChoice among={SCHEME_IDS} value={scheme} onChange={pick} />}>
      {(result) => (
        <>
          <Figures of={result} specs={specs} />
          {full && <Why {...result} />}
        </>
      )}
    </Topic>
  );
}
