import { type ReactElement, useState } from 'react';
import { formatNumber } from '../../../../physics/format';
import { cursorTime } from '../../../../state/run/playback';
import { Dialog } from '../../dialogs/Dialog';
import { extraDigits } from '../axes';
import type { Projection } from '../projection';
import type { FigureSpec } from '../spec';
import { rasterTable, seriesTable } from './table';

interface Props {
  spec: FigureSpec;
  projection: Projection;
  onClose(): void;
}

/** A figure in words and numbers. */
export function DataDialog({ spec, projection, onClose }: Props): ReactElement {
  const [time] = useState(cursorTime);
  const series = [...(spec.series ?? []), ...(spec.moving?.(time) ?? [])].filter(({ backdrop }) => !backdrop);
  const tables = [
    ...(spec.raster ? [rasterTable(spec.raster, projection)] : []),
    ...series.map((one) => seriesTable(one, projection)),
  ];
  const zoomed = Math.max(...[projection.x, projection.y].map(({ range }) => extraDigits(range)));
  const digits = Math.min(15, ((spec.raster ?? spec.y).unit?.offset ? 10 : 6) + zoomed);
  return (
    <Dialog title={spec.title} onClose={onClose}>
      <p>{spec.summary}</p>
      <div className="data-tables" tabIndex={0} role="group" aria-label="Data">
        {tables.map(({ caption, headers, rows }, i) => (
          <table key={i} className="data">
            <caption>{caption}</caption>
            <thead>
              <tr>
                {headers.map((header, j) => (
                  <th key={j} scope="col">
                    {header}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, j) => (
                <tr key={j}>
                  {row.map((value, k) => (
                    <td key={k}>{formatNumber(value, digits)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </Dialog>
  );
}
