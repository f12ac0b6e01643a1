import { type ReactElement, useState } from 'react';
import { type Field, FIELDS } from '../../../physics/fields';
import { formatNumber, formatQuantity } from '../../../physics/format';
import type { Convergence as Result, Refinement } from '../../../pipe/analysis/numerics/convergence';
import { METHODS } from '../../../pipe/methods/methods';
import { timeMeasure } from '../../../scenario/measures';
import { FIELD_NAMES } from '../../../scenario/units';
import { SCHEME_IDS } from '../../../schemes/schemes';
import { useJob } from '../../../state/run/useJob';
import { Choice } from '../../kit/controls/Choice';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import { Legend } from '../../kit/plots/Legend';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { ghostStyle } from '../../kit/results/styles';
import { Figures } from './Figures';
import { Topic } from './Topic';
import { type Look, useLook, useStudyInput } from './useLook';

const written = (order: number): string =>
  Number.isFinite(order) ? order.toFixed(2).replace('-', '−') : '–';

function spec(field: Field, { steps, errors, orders }: Result, { problem, choice, theme }: Look): FigureSpec {
  const { name } = FIELD_NAMES[field];
  const curves = SCHEME_IDS.map((id) => ({
    name: `${METHODS[id].label}, order ${written(orders[id][field].fitted)}`,
    x: steps,
    y: errors[id].map((level) => level[field] || NaN),
    ...theme.method(id),
  }));
  const start = 2 * Math.max(...curves.map(({ y }) => y[0]));
  const guide: Series = {
    name: 'Slope 2',
    x: steps,
    y: steps.map((step) => start * (step / steps[0]) ** 2),
    ...ghostStyle(theme),
  };
  return {
    id: `convergence-${field}`,
    title: `${name} error${Number.isNaN(start) ? ' (the field is zero)' : ''}`,
    summary: `The relative error of ${name.toLowerCase()} against the time step: ${curves.map(({ name }) => name).join('; ')}.`,
    x: {
      label: choice.units === 'si' ? 'Time step' : 'Time step Δt/(X/a)',
      unit: timeMeasure(problem.pipe.scales, steps[0], choice).unit,
      log: true,
    },
    y: { label: 'Relative L2 error', log: true },
    series: [...curves, guide],
  };
}

const paperSpecs = (result: Result, look: Look): FigureSpec[] =>
  (['density', 'heatFlux'] as const).map((field) => spec(field, result, look));
const allSpecs = (result: Result, look: Look): FigureSpec[] =>
  FIELDS.map((field) => spec(field, result, look));

function Orders({ orders }: Result): ReactElement {
  const rows = FIELDS.map((field) => [
    FIELD_NAMES[field].symbol,
    ...SCHEME_IDS.map((id) => `${written(orders[id][field].fitted)} (${written(orders[id][field].last)})`),
  ]);
  return (
    <div className="panel orders">
      <Table
        caption="Order as fitted (and in the last halving)"
        head={['Field', ...SCHEME_IDS.map((id) => METHODS[id].label)]}
        rows={rows}
      />
    </div>
  );
}

function setting({ refinement, cells, time, reference, orders }: Result): string {
  const hasGaps = SCHEME_IDS.some((id) => FIELDS.some((field) => Number.isNaN(orders[id][field].last)));
  const grids = refinement === 'step' ? cells[0] : `${cells[0]} to ${formatNumber(cells.at(-1)!, 5)}`;
  return `Errors at t = ${formatQuantity(time, 's')} on ${grids} cells, against ${reference}.${hasGaps ? ' A dash stands where a field is zero, or its error is only rounding.' : ''}`;
}

function Why(result: Result): ReactElement {
  const { peclet } = useLook().problem.pipe;
  const { orders, refinement } = result;
  const [splitting, symmetric, rk4] = SCHEME_IDS.map((id) => orders[id].temperature.last);
  return (
    <Explanation>
      <p>
        At order 2, halving the step quarters the error. In the last halving, temperature shows{' '}
        {written(splitting)} for the splitting, {written(symmetric)} for the symmetric scheme and{' '}
        {written(rk4)} for RK4.{' '}
        {refinement === 'step'
          ? 'RK4 reaches 4 only while the heating is smooth and the error is above rounding.'
          : 'The grid is of order 2, so RK4 gains nothing from its order 4 in time. Orders settle only once the cells resolve the pulse and the layer at the wall.'}
      </p>
      <p>
        The splitting conducts heat with a temperature half a step old. That leaves an error of order 1, in
        proportion to Δt/Pe (here Pe = {formatNumber(peclet)}), which takes over once the rest is small.{' '}
        {refinement === 'together' &&
          'Where it cancels the grid’s error the curve dips, and no single order fits. '}
        The symmetric scheme has no such term.
      </p>
    </Explanation>
  );
}

export function Convergence({ full }: TopicProps): ReactElement {
  const [refinement, setRefinement] = useState<Refinement>('together');
  const job = useJob('convergence', useStudyInput({ refinement }));
  const { theme } = useLook();
  const controls = (
    <>
      <Choice
        label="Refinement"
        value={refinement}
        options={[
          { value: 'together', text: 'Space and time together' },
          { value: 'step', text: 'Step alone' },
        ]}
        onChange={setRefinement}
      />
      {full && (
        <Legend
          series={[
            ...SCHEME_IDS.map((id) => ({ name: METHODS[id].label, ...theme.method(id) })),
            { name: 'Slope 2', ...ghostStyle(theme) },
          ].map((entry) => ({ ...entry, x: [], y: [] }))}
        />
      )}
    </>
  );
  return (
    <Topic job={job} needsHeat controls={controls} describe={setting}>
      {(result) =>
        full ? (
          <>
            <Figures of={result} specs={allSpecs} legend={false}>
              <Orders {...result} />
            </Figures>
            <Why {...result} />
          </>
        ) : (
          <Figures of={result} specs={paperSpecs} />
        )
      }
    </Topic>
  );
}
