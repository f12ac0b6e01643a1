import { type ReactElement, useRef } from 'react';
import type { Field } from '../../../physics/fields';
import { formatNumber } from '../../../physics/format';
import type { Patch, Walkthrough } from '../../../pipe/analysis/numerics/walkthrough';
import { fieldMeasure } from '../../../scenario/measures';
import { toShown } from '../../../scenario/units';
import { axisTitle } from '../../kit/plots/axes';
import { useSize } from '../../kit/plots/useSize';
import { useLook } from './useLook';

const ROWS = ['density', 'temperature', 'pressure', 'velocity', 'heatFlux'] as const;

interface Props {
  walk: Walkthrough;
  values: Patch;
  change?: Patch;
}

/** A table whose columns are half a cell wide, so that the faces' values sit between the cells'. */
export function StaggeredGrid({ walk, values, change }: Props): ReactElement {
  const { problem, choice, theme } = useLook();
  const frame = useRef<HTMLDivElement>(null);
  const width = useSize(frame)?.width ?? 0;
  const dropped = width < 50 * theme.fontSize ? 2 : 0;
  const atWall = <Item,>(items: Item[]): Item[] =>
    walk.wall === 'front' ? items.slice(0, items.length - dropped) : items.slice(dropped);
  const cells = atWall(values.density.map((_, i) => walk.firstCell + i + 1));
  const row = (field: Field): ReactElement => {
    const all = [walk.start, ...walk.substeps.map(({ after }) => after)].flatMap((patch) => patch[field]);
    const measure = fieldMeasure(problem, field, Math.max(...all.filter(Number.isFinite).map(Math.abs)), {
      ...choice,
      absolute: false,
    });
    const onFaces = values[field].length > values.density.length;
    const shown = (value: number, digits: number): string =>
      formatNumber(toShown(value, measure.unit), digits);
    return (
      <tr key={field} className={onFaces ? 'on-faces' : 'in-cells'}>
        <th scope="row">{axisTitle(measure)}</th>
        {!onFaces && <td className="margin" />}
        {atWall(values[field]).map((value, i) => {
          const step = change ? atWall(change[field])[i] : 0;
          return (
            <td key={i} colSpan={2} className={step ? 'changed' : undefined}>
              <span>
                {shown(value, 4)}
                <small>{step ? `${step > 0 ? '+' : ''}${shown(step, 3)}` : '\u00a0'}</small>
              </span>
            </td>
          );
        })}
        {!onFaces && <td className="margin" />}
      </tr>
    );
  };
  return (
    <div ref={frame} className="staggered panel">
      <table className={`wall-${walk.wall}`}>
        <caption className="visually-hidden">The cells at the {walk.wall} wall, and their faces</caption>
        <colgroup>
          <col className="names" />
          <col span={2 * cells.length + 2} />
        </colgroup>
        <thead>
          <tr className="in-cells">
            <td />
            <td className="margin">{walk.wall === 'front' ? 'Wall' : '…'}</td>
            {cells.map((cell) => (
              <th key={cell} scope="col" colSpan={2}>
                Cell {formatNumber(cell, 5)}
              </th>
            ))}
            <td className="margin">{walk.wall === 'rear' ? 'Wall' : '…'}</td>
          </tr>
        </thead>
        <tbody>{ROWS.map(row)}</tbody>
      </table>
    </div>
  );
}
