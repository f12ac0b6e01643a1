import { type ReactElement, useCallback } from 'react';
import type { Field } from '../../../physics/fields';
import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import { type Cost as Result, COSTED_METHODS } from '../../../pipe/analysis/numerics/cost';
import { METHODS } from '../../../pipe/methods/methods';
import { FIELD_NAMES, siUnit } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { useJob } from '../../../state/run/useJob';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import type { FigureSpec } from '../../kit/plots/spec';
import { FieldChoice } from '../../kit/transport/DisplayBar';
import { Figures } from './Figures';
import { Topic } from './Topic';
import { type Look, useStudyInput } from './useLook';

const TARGET = 0.01;

function spec({ runs, exactSeconds }: Result, field: Field, { theme }: Look): FigureSpec {
  const name = FIELD_NAMES[field].name;
  const times = [...Object.values(runs).flatMap((all) => all.map(({ seconds }) => seconds)), exactSeconds];
  return {
    id: 'cost',
    title: `${name} error against cost`,
    summary: `The relative error of ${name.toLowerCase()} against computing time, for each method on ever finer grids.`,
    x: {
      label: 'Computing time',
      unit: siUnit(1e-3, 's'),
      log: true,
      range: [Math.min(...times) / 1.5, Math.max(...times) * 1.5],
    },
    y: { label: 'Relative L2 error', log: true },
    series: COSTED_METHODS.map((id) => ({
      name: METHODS[id].label,
      x: runs[id].map(({ seconds }) => seconds),
      y: runs[id].map(({ errors }) => errors[field] || NaN),
      ...theme.method(id),
    })),
    marks: [
      { axis: 'y', at: TARGET, label: formatPercent(TARGET) },
      { axis: 'x', at: exactSeconds, label: 'Exact solution' },
    ],
  };
}

function Why({ result: { runs, cells }, field }: { result: Result; field: Field }): ReactElement {
  const rows = COSTED_METHODS.filter((id) => runs[id].length > 0).map((id) => {
    const first = runs[id].findIndex(({ errors }) => errors[field] <= TARGET);
    const shown = first < 0 ? runs[id].length - 1 : first;
    const { seconds, errors } = runs[id][shown];
    return [
      METHODS[id].label,
      formatNumber(cells[shown], 5),
      formatQuantity(seconds, 's', 2),
      Number.isNaN(errors[field]) ? '–' : formatPercent(errors[field], 2),
    ];
  });
  return (
    <Explanation>
      <div>
        <p>
          Lower and further left is better. Each point has twice the cells of the one before and so twice the
          steps: four times the cost, for a quarter of the error at best. On this device a step of RK4 costs{' '}
          {formatNumber(runs.rk4[0].seconds / runs.splitting[0].seconds, 2)} times one of the splitting.
        </p>
        <p>
          Boukari’s model has no sound to follow, so its steps are long and cheap. But no grid brings back the
          sound that it leaves out: where sound matters, its error stops falling. The nonlinear methods solve
          other equations, so they have no error by this measure.
        </p>
      </div>
      <Table
        caption={`The first grid within ${formatPercent(TARGET)}, or else the finest`}
        head={['Method', 'Cells', 'Time', 'Error']}
        rows={rows}
      />
    </Explanation>
  );
}

const setting = ({ time, cells }: Result): string =>
  `Errors at t = ${formatQuantity(time, 's')} on ${cells[0]} to ${formatNumber(cells.at(-1)!, 5)} cells, against the exact solution. A scheme’s cost is its measured time per step, times its steps, without the leap.`;

export function Cost({ full }: TopicProps): ReactElement {
  const job = useJob('cost', useStudyInput({}));
  const field = useDisplay(({ field }) => field);
  const specs = useCallback((result: Result, look: Look) => [spec(result, field, look)], [field]);
  return (
    <Topic job={job} needsHeat controls={full && <FieldChoice />} describe={setting}>
      {(result) => (
        <>
          <Figures of={result} specs={specs} />
          {full && <Why result={result} field={field} />}
        </>
      )}
    </Topic>
  );
}
