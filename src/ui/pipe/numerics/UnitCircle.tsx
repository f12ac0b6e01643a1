import { type ReactElement, useMemo } from 'react';
import type { Amplification } from '../../../pipe/analysis/numerics/amplification';
import { METHODS } from '../../../pipe/methods/methods';
import type { SchemeId } from '../../../schemes/schemes';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { type Look, useLook } from './useLook';

const TURN = Array.from({ length: 181 }, (_, i) => (i * Math.PI) / 90);

function circleSpec(id: SchemeId, amplification: Amplification, { theme }: Look): FigureSpec {
  const { factors, worst } = amplification;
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
  return {
    equalScales: true,
    id: `stability-${id}`,
    title: `${METHODS[id].label}: ${worst ? 'unstable' : 'stable'}`,
    summary: `The amplification factors of every wave in the complex plane. ${worst ? 'Some lie outside' : 'All lie within'} the unit circle.`,
    x: { label: 'Factor per step, real part', range: [-reach, reach] },
    y: { label: 'Imaginary part', range: [-reach, reach] },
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
  };
}

export function UnitCircle({
  id,
  amplification,
}: {
  id: SchemeId;
  amplification: Amplification;
}): ReactElement {
  const look = useLook();
  const spec = useMemo(() => circleSpec(id, amplification, look), [id, amplification, look]);
  return <Figure spec={spec} />;
}
