import type { ReactElement } from 'react';
import { formatPercent, formatQuantity } from '../../../physics/format';
import {
  type GridIndependence as Result,
  GRIDS,
  REAR_FIELDS,
} from '../../../pipe/analysis/numerics/gridIndependence';
import { METHODS } from '../../../pipe/methods/methods';
import { fieldMeasure, timeMeasure } from '../../../scenario/measures';
import { FIELD_NAMES } from '../../../scenario/units';
import { SCHEME_IDS } from '../../../schemes/schemes';
import { useJob } from '../../../state/run/useJob';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import { paddedRange } from '../../kit/plots/axes';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { Figures } from './Figures';
import { SchemeChoice } from './SchemeChoice';
import { Topic } from './Topic';
import { type Look, useLook, useStudyInput } from './useLook';
import { useScheme } from './useScheme';

const percent = (share: number): string =>
  Number.isNaN(share) ? '–' : formatPercent(share, share < 1e-5 ? 1 : 2);

const NO_SIGNAL =
  'Nothing reaches the rear wall in this time, so there is no signal to compare. Make the duration longer.';

function specs(
  { histories, peaks, floors, deviations }: Result,
  { problem, choice, theme }: Look,
): FigureSpec[] {
  const end = histories.at(-1)!.time.at(-1)!;
  return (['temperature', 'density'] as const).map((field) => {
    const name = FIELD_NAMES[field].name.toLowerCase();
    const { ofSignal } = deviations[field][0];
    const isNil = Number.isNaN(ofSignal);
    const size = isNil
      ? histories[0][field].reduce((most, value) => Math.max(most, Math.abs(value)), floors[field])
      : peaks[field];
    const gap = isNil
      ? NO_SIGNAL
      : `The coarsest departs from the finest by ${percent(ofSignal)} of the signal.`;
    return {
      id: `grids-${field}`,
      title: `Rear ${name}`,
      summary: `The ${name} of the last cell over time on ${GRIDS.join(', ')} cells. ${gap}`,
      x: {
        ...timeMeasure(problem.pipe.scales, end, choice),
        range: [0, end],
        bounded: true,
        zoomKey: 'grids-time',
      },
      y: {
        ...fieldMeasure(problem, field, size, choice),
        range: isNil ? paddedRange([-size, size]) : undefined,
      },
      series: histories
        .map((history, i) => ({
          name: `${GRIDS[i]} cells`,
          x: history.time,
          y: history[field],
          colour: theme.colour(i),
          line: (['dot', 'dash', 'solid'] as const)[i],
          weight: 0.75,
        }))
        .reverse(),
    };
  });
}

function withCloseUps(result: Result, look: Look): FigureSpec[] {
  const whole = specs(result, look);
  const [from, to] = result.closeUp;
  const excerpt = ({ x, y, ...rest }: Series): Series => {
    const kept = Array.from(x, (_, i) => i).filter((i) => !(x[i + 1] < from || x[i - 1] > to));
    return { ...rest, x: kept.map((i) => x[i]), y: kept.map((i) => y[i]), weight: 1 };
  };
  const closeUps = whole.map((spec) => ({
    ...spec,
    id: `${spec.id}-close`,
    title: `${spec.title}, at the largest gap`,
    x: { ...spec.x, range: result.closeUp, zoomKey: 'grids-close-up' },
    series: spec.series!.map(excerpt),
  }));
  return [...whole, ...closeUps];
}

function Deviations({ deviations }: Result): ReactElement {
  const coarse = GRIDS.slice(0, -1);
  return (
    <Table
      caption={`Largest gap from ${GRIDS.at(-1)} cells`}
      head={['Relative to', ...REAR_FIELDS.map((field) => FIELD_NAMES[field].symbol)]}
      rows={(['ofAbsolute', 'ofSignal'] as const).flatMap((kind) =>
        coarse.map((cells, i) => [
          `${kind === 'ofSignal' ? 'Signal' : 'Absolute value'}, ${cells} cells`,
          ...REAR_FIELDS.map((field) => percent(deviations[field][i][kind])),
        ]),
      )}
    />
  );
}

function Why({ deviations, peaks }: Result): ReactElement {
  const { fluid } = useLook().problem;
  const [coarsest, middle] = deviations.temperature;
  if (Number.isNaN(coarsest.ofSignal)) return <p>{NO_SIGNAL}</p>;
  return (
    <div>
      <p>
        A result that a finer grid still changes cannot be trusted. On {GRIDS[0]} cells the rear temperature
        is within {percent(coarsest.ofAbsolute)} of that on {GRIDS.at(-1)}, measured against its absolute
        value. But {formatQuantity(fluid.temperature, 'K')} of that was there before anything happened.
        Against the signal, which peaks at {formatQuantity(peaks.temperature, 'K')}, the same gap is{' '}
        {percent(coarsest.ofSignal)}.
      </p>
      <p>
        {middle.ofSignal < 0.01
          ? `Even by that stricter measure ${GRIDS[1]} cells are within 1 %: the rear wall hardly depends on the grid. The thin layer at a heated wall still may.`
          : `With ${GRIDS[1]} cells it is still ${percent(middle.ofSignal)}, so these grids do not yet agree on the signal. Convergence shows how many cells it takes.`}
      </p>
    </div>
  );
}

const setting = ({ scheme, deviations: { temperature } }: Result): string =>
  Number.isNaN(temperature[0].ofSignal)
    ? NO_SIGNAL
    : `${METHODS[scheme].label}, in the last cell. In temperature ${GRIDS[0]} cells are off by ${percent(temperature[0].ofAbsolute)} of the absolute value, or ${percent(temperature[0].ofSignal)} of the signal.`;

export function Grids({ full }: TopicProps): ReactElement {
  const [scheme, pick] = useScheme(SCHEME_IDS);
  const job = useJob('gridIndependence', useStudyInput({ scheme }));
  return (
    <Topic
      job={job}
      needsHeat
      controls={full && <SchemeChoice among={SCHEME_IDS} value={scheme} onChange={pick} />}
      describe={full ? undefined : setting}
    >
      {(result) => (
        <>
          <Figures of={result} specs={full ? withCloseUps : specs} />
          {full && (
            <Explanation>
              <Why {...result} />
              <Deviations {...result} />
            </Explanation>
          )}
        </>
      )}
    </Topic>
  );
}
