import { type ReactElement, useMemo } from 'react';
import { formatNumber } from '../../../physics/format';
import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import type { Amplification } from '../../../schemes/waves';
import { Figure } from '../plots/Figure';
import type { FigureSpec, Series } from '../plots/spec';
import { type Theme, useTheme } from '../plots/theme';

const TURN = Array.from({ length: 181 }, (_, i) => (i * Math.PI) / 90);

/** How fast noise grows, if it does. */
export function doublingText({ worst }: Amplification): string | undefined {
  return (
    worst &&
    `doubles in ${formatNumber(Math.max(1, worst.doubling), 2)} step${worst.doubling > 1.05 ? 's' : ''}`
  );
}

function circleSpec(id: SchemeId, amplification: Amplification, theme: Theme): FigureSpec {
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
    title: `${SCHEMES[id].style.label}: ${worst ? 'unstable' : 'stable'}`,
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
  const theme = useTheme();
  const spec = useMemo(() => circleSpec(id, amplification, theme), [id, amplification, theme]);
  return <Figure spec={spec} />;
}
