import { type ReactElement, useMemo } from 'react';
import { layerOf } from '../../../chamber/readings/cycle';
import type { LayerField } from '../../../chamber/readings/rott';
import { formatQuantity } from '../../../physics/format';
import { FIELD_NAMES, siUnit } from '../../../scenario/units';
import type { ChamberRun } from '../../../state/chamber/results';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { useTheme } from '../../kit/plots/theme';

const LOOKS = {
  velocity: { colour: 1, marker: 'circle-open', symbol: 'δν' },
  temperature: { colour: 0, marker: 'square-open', symbol: 'δκ' },
} as const;

/** How far some fields swing at each distance from the floor of a driven channel, beside Rott's profile. Memoise `fields`. */
export function LayerFigure({ run, fields }: { run: ChamberRun; fields: LayerField[] }): ReactElement {
  const theme = useTheme();
  const spec = useMemo((): FigureSpec => {
    const { problem, whole, done, failure } = run;
    const half = problem.scenario.chamber.height / 2;
    const layers = fields.flatMap((field) => {
      const layer = layerOf(problem, whole, field);
      return layer ? { ...layer, ...LOOKS[field], name: FIELD_NAMES[field].name } : [];
    });
    const depths = layers.map(
      ({ name, depth }) => `${name}: a penetration depth of ${formatQuantity(depth, 'm')}.`,
    );
    return {
      id: 'wall-layers',
      title: 'The swing near the wall',
      summary: `The amplitude of the sound from the floor to the middle of the gap, computed and by Rott’s theory. ${depths.join(' ') || 'It needs a wire that is driven by a sine, and a line from the floor to the ceiling.'}`,
      runs: [run],
      x: { label: 'Distance from the wall', unit: siUnit(half, 'm'), range: [0, half] },
      y: { label: 'Share of the middle’s', unit: { symbol: '%', factor: 0.01, offset: 0 }, range: [0, 1.2] },
      marks: layers.map(({ depth, symbol }) => ({ axis: 'x', at: depth, label: symbol })),
      series: layers.flatMap(({ name, computed, rott, colour, marker }): Series[] => [
        {
          name,
          ...(done && !failure ? computed : { x: [], y: [] }),
          colour: theme.colour(colour),
          line: 'none',
          marker,
        },
        {
          name: layers.length > 1 ? `${name}, Rott` : 'Rott',
          ...rott,
          colour: theme.colour(colour),
          weight: 0.8,
        },
      ]),
    };
  }, [run, fields, theme]);
  return <Figure spec={spec} />;
}
