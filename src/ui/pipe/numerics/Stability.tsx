import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { formatNumber } from '../../../physics/format';
import type { Limits } from '../../../pipe/analysis/numerics/amplification';
import { METHODS } from '../../../pipe/methods/methods';
import { SCHEME_IDS, type SchemeId } from '../../../schemes/schemes';
import type { Amplification } from '../../../schemes/waves';
import { useJob } from '../../../state/run/useJob';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import { doublingText, UnitCircle } from '../../kit/numerics/UnitCircle';
import type { FigureSpec } from '../../kit/plots/spec';
import { Figures } from './Figures';
import { Topic } from './Topic';
import { type Look, useLook, useStudyInput } from './useLook';

interface Result {
  amplification: Record<SchemeId, Amplification>;
  limits: Limits;
}

function limitSpec({ peclets, curves }: Limits, { problem: { pipe, scenario }, theme }: Look): FigureSpec {
  const { courant } = scenario.grid;
  const highest = Math.max(Math.min(courant, 3), ...Object.values(curves).flat());
  return {
    id: 'stability-limit',
    title: 'Courant limit against Péclet number',
    summary:
      'The largest stable Courant number of each scheme, for this fluid and number of cells in pipes of other lengths.',
    x: { label: 'Péclet number', log: true, range: [peclets[0], peclets.at(-1)!] },
    y: { label: 'Courant limit', range: [0, 1.1 * highest] },
    series: [
      ...SCHEME_IDS.map((id) => ({
        name: METHODS[id].label,
        x: peclets,
        y: curves[id],
        ...theme.method(id),
      })),
      {
        name: 'This scenario',
        x: [pipe.peclet],
        y: [courant],
        colour: theme.ink,
        line: 'none',
        marker: 'diamond',
      },
    ],
    marks: [{ axis: 'x', at: pipe.peclet, label: '' }],
  };
}

function Why({ limits: { own: limit }, amplification }: Result): ReactElement {
  const { courant } = useLook().problem.scenario.grid;
  const verdict = (id: SchemeId): string =>
    doublingText(amplification[id]) ?? (courant > limit[id] ? 'grows at the wall' : 'stable');
  return (
    <Explanation>
      <p>
        Each step multiplies every wave by a complex factor: its angle moves the wave and its size damps it.
        Long waves start at 1; the squares are the shortest. One factor outside the dashed circle, and
        rounding noise grows until it swamps the run.
      </p>
      <p>
        At a high Péclet number sound sets the limit: one cell a step, or √2 for RK4. At a low one diffusion
        does. In between, the paper’s splitting can dip below 1, since its conduction acts on a temperature
        half a step old.
      </p>
      <Table
        caption={`At a Courant number of ${formatNumber(courant, 5)}`}
        head={['Scheme', 'Limit', 'Noise']}
        rows={SCHEME_IDS.map((id) => [METHODS[id].label, formatNumber(limit[id], 5), verdict(id)])}
      />
    </Explanation>
  );
}

const limitSpecs = (limits: Limits, look: Look): FigureSpec[] => [limitSpec(limits, look)];

export function Stability({ full }: TopicProps): ReactElement {
  const factors = useJob('amplification', useStudyInput({}));
  const allButCourant = usePipeProblem(
    useShallow((problem) => {
      const { grid, ...rest } = problem.scenario;
      return { ...rest, cells: grid.cells };
    }),
  );
  const curves = useJob('limits', allButCourant);
  const job = {
    output: factors.output &&
      curves.output && { amplification: factors.output, limits: curves.output, notes: curves.output.notes },
    error: factors.error ?? curves.error,
    pending: factors.pending || curves.pending,
  };
  return (
    <Topic job={job}>
      {(result) => (
        <>
          <div className="figures circles">
            {SCHEME_IDS.map((id) => (
              <UnitCircle key={id} id={id} amplification={result.amplification[id]} />
            ))}
          </div>
          <Figures of={result.limits} specs={limitSpecs}>
            {full && <Why {...result} />}
          </Figures>
        </>
      )}
    </Topic>
  );
}
