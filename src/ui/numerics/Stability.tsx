import { type ReactElement, useMemo, useRef } from 'react';
import type { Stability as Result } from '../../analysis/amplification';
import type { Range } from '../../analysis/extent';
import { SCHEME_IDS, type SchemeId } from '../../analysis/stability';
import { formatNumber } from '../../physics/format';
import { METHODS } from '../../solver/methods';
import { useJob } from '../../state/useJob';
import { Figure } from '../plots/Figure';
import { project } from '../plots/projection';
import type { FigureSpec, Series } from '../plots/spec';
import { useSize } from '../plots/useSize';
import { Explanation, Table, Topic, type TopicProps } from './Topic';
import { type Look, useLook, useStudyInput } from './useLook';

const TURN = Array.from({ length: 181 }, (_, i) => (i * Math.PI) / 90);

/** `size` is that of the whole figure. The axes get equal scales, so that the circle is round. */
function circleSpec(
  id: SchemeId,
  result: Result,
  { theme }: Look,
  size = { width: 1, height: 1 },
): FigureSpec {
  const { factors, worst } = result.amplification[id];
  const style = theme.method(id);
  const reach = Math.min(3, 1.12 * (worst?.size ?? 1));
  // A factor's path is broken where a pair meets the real axis and parts along it.
  const path = (root: number): Series => {
    const points = factors.flatMap((own, i) =>
      i > 0 && !own[root].im !== !factors[i - 1][root].im ? [{ re: NaN, im: NaN }, own[root]] : [own[root]],
    );
    const name = ['Heat', 'Sound', 'Sound, the other way'][root];
    const [x, y] = [points.map(({ re }) => re), points.map(({ im }) => im)];
    return { name, x, y, colour: style.colour, weight: 1.5, unlisted: true };
  };
  const shortest = factors.at(-1)!;
  const spec = (x: Range, y: Range): FigureSpec => ({
    id: `stability-${id}`,
    title: `${METHODS[id].label}: ${worst ? 'unstable' : 'stable'}`,
    summary: `The amplification factors of every wave in the complex plane. ${worst ? 'Some lie outside' : 'All lie within'} the unit circle.`,
    x: { label: 'Factor per step, real part', range: x },
    y: { label: 'Imaginary part', range: y },
    series: [
      ...[0, 1, 2].map(path),
      {
        name: 'Unit circle',
        x: TURN.map(Math.cos),
        y: TURN.map(Math.sin),
        ...theme.method('exact'),
        unlisted: true,
      },
      {
        name: 'Shortest wave',
        x: shortest.map(({ re }) => re),
        y: shortest.map(({ im }) => im),
        colour: theme.ink,
        line: 'none',
        marker: 'square',
        unlisted: true,
      },
    ],
  });
  const square = spec([-reach, reach], [-reach, reach]);
  const { width, height } = project(square, {}, size, theme);
  const [across, up] = [Math.max(1, width / height) * reach, Math.max(1, height / width) * reach];
  return spec([-across, across], [-up, up]);
}

function Circle({ id, result }: { id: SchemeId; result: Result }): ReactElement {
  const look = useLook();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const spec = useMemo(() => {
    const body = frame.current?.querySelector('.figure-body');
    const room = size && body ? { width: body.clientWidth, height: body.clientHeight } : undefined;
    return circleSpec(id, result, look, room);
  }, [id, result, look, size]);
  return (
    <div ref={frame} className="circle-frame">
      <Figure spec={spec} />
    </div>
  );
}

function limitSpec({ peclets, limits }: Result, { problem: { pipe, scenario }, theme }: Look): FigureSpec {
  const { courant } = scenario.grid;
  const highest = Math.max(Math.min(courant, 3), ...Object.values(limits).flat());
  return {
    id: 'stability-limit',
    title: 'Courant limit against Péclet number',
    summary:
      'The largest stable Courant number of each scheme, for this fluid and number of cells in pipes of other lengths.',
    x: { label: 'Péclet number', log: true, range: [peclets[0], peclets.at(-1)!] },
    y: { label: 'Largest stable Courant number', range: [0, 1.1 * highest] },
    series: [
      ...SCHEME_IDS.map((id) => ({
        name: METHODS[id].label,
        x: peclets,
        y: limits[id],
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

function Why({ limit, amplification }: Result): ReactElement {
  const { courant } = useLook().problem.scenario.grid;
  const verdict = (id: SchemeId): string => {
    const { worst } = amplification[id];
    if (worst)
      return `doubles in ${formatNumber(Math.max(1, worst.doubling), 2)} step${worst.doubling > 1.05 ? 's' : ''}`;
    return courant > limit[id] ? 'grows at the wall' : 'stable';
  };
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

function Plots({ result, full }: TopicProps & { result: Result }): ReactElement {
  const look = useLook();
  const limit = useMemo(() => limitSpec(result, look), [result, look]);
  return (
    <>
      <div className="figures circles">
        {SCHEME_IDS.map((id) => (
          <Circle key={id} id={id} result={result} />
        ))}
      </div>
      <div className="figures">
        <Figure spec={limit} />
        {full && <Why {...result} />}
      </div>
    </>
  );
}

export function Stability({ full }: TopicProps): ReactElement {
  const job = useJob('stability', useStudyInput({}));
  return <Topic job={job}>{(result) => <Plots result={result} full={full} />}</Topic>;
}
