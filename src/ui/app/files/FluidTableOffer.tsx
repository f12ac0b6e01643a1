import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, useId, useMemo, useState } from 'react';
import { fluidAt, type FluidColumns } from '../../../io/read/portable';
import { excerpt } from '../../../io/read/readContext';
import { fluidGroups } from '../../../physics/fluid';
import { formatNumber } from '../../../physics/format';
import { importFluid } from '../../../state/session/imports';
import { IconButton } from '../../kit/controls/IconButton';
import { Quantity } from '../../kit/controls/Quantity';
import { ScrollTable } from '../../kit/controls/ScrollTable';
import { counted } from './FilePreview';
import { Accept, type OfferProps } from './Offer';

const PAGE = 8;
const SEARCHES = [
  { key: 'temperature', label: 'Nearest temperature', unit: 'K' },
  { key: 'pressure', label: 'Nearest pressure', unit: 'Pa' },
] as const;
const HEADERS = ['Line', 'T (K)', 'p (MPa)', 'ρ (kg/m³)', 'cp (J/(kg K))', 'a (m/s)', 'γ', 'Phase'];

function nearest(column: Float64Array, value: number): number {
  return column.reduce(
    (best, own, i) => (Math.abs(own - value) < Math.abs(column[best] - value) ? i : best),
    0,
  );
}

/** Only the page of the chosen row is drawn, so a table of any length is as quick as a short one. */
export function FluidTableOffer({ table, ...offer }: OfferProps & { table: FluidColumns }): ReactElement {
  const { properties, lines, phases, phaseNames } = table;
  const [chosen, choose] = useState(0);
  const group = useId();
  const searches = useMemo(
    () => SEARCHES.filter(({ key }) => properties[key].some((value) => value !== properties[key][0])),
    [properties],
  );
  const first = chosen - (chosen % PAGE);
  const end = Math.min(lines.length, first + PAGE);
  return (
    <>
      <p>
        <b>A fluid table</b> of {counted(lines.length, 'state')}. Pick the one to run.
      </p>
      {lines.length > PAGE && (
        <div className="row">
          {searches.map(({ key, label, unit }) => (
            <Quantity
              key={key}
              {...{ label, unit }}
              digits={6}
              value={properties[key][chosen]}
              onChange={(value) => choose(nearest(properties[key], value))}
            />
          ))}
          <span className="spacer" />
          <span className="row">
            <IconButton
              icon={ChevronLeft}
              label="Earlier rows"
              disabled={first === 0}
              onClick={() => choose(first - PAGE)}
            />
            {(first + 1).toLocaleString('en')}–{end.toLocaleString('en')}
            <IconButton
              icon={ChevronRight}
              label="Later rows"
              disabled={end === lines.length}
              onClick={() => choose(end)}
            />
          </span>
        </div>
      )}
      <div className="fluid-rows">
        <ScrollTable label="States" headers={HEADERS}>
          {Array.from(lines.subarray(first, end), (line, i) => {
            const row = fluidAt(table, first + i);
            const phase = phaseNames[phases[first + i]];
            const { temperature, pressure, density, cp, soundSpeed } = row;
            return (
              <tr key={i} onClick={() => choose(first + i)}>
                <td>
                  <label className="check">
                    <input
                      type="radio"
                      name={group}
                      aria-label={`Line ${line}: ${formatNumber(temperature, 6)} K, ${formatNumber(pressure / 1e6, 6)} MPa ${excerpt(phase)}`.trim()}
                      checked={first + i === chosen}
                      onChange={() => choose(first + i)}
                    />
                    {line}
                  </label>
                </td>
                {[temperature, pressure / 1e6, density, cp, soundSpeed, fluidGroups(row).gamma].map(
                  (value, column) => (
                    <td key={column}>{formatNumber(value, column < 2 ? 6 : 4)}</td>
                  ),
                )}
                <td>{excerpt(phase)}</td>
              </tr>
            );
          })}
        </ScrollTable>
      </div>
      <Accept {...offer} label="Use this state" action={() => importFluid(fluidAt(table, chosen))} />
    </>
  );
}
