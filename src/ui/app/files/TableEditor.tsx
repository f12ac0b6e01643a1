import { type ReactElement, useState } from 'react';
import { QUANTITIES, type Quantity, SIGNALS } from '../../../io/read/heading';
import { excerpt } from '../../../io/read/readContext';
import type { Outline, Preview } from '../../../io/read/reading';
import { ScrollTable } from '../../kit/controls/ScrollTable';
import { counted } from './FilePreview';

/** A table that was read, with more columns than this, starts folded away. */
const FEW_COLUMNS = 6;
const MEASURED: Quantity[] = [...SIGNALS, 'position'];
const PROPERTIES = (Object.keys(QUANTITIES) as Quantity[]).filter((it) => !MEASURED.includes(it));
/** Too rare for the buttons of a question. */
const MORE_UNITS: Partial<Record<Quantity, string[]>> = {
  time: ['d'],
  temperature: ['µK', '°R'],
  pressure: ['hPa', 'mbar', 'Torr', 'barg', 'psig'],
  position: ['cm', 'in'],
};

interface ColumnProps {
  number: number;
  column: Outline['columns'][number];
  /** How it was used, if the table was read. */
  used?: Preview['columns'][number];
  answer?: string;
  onChange(answer: string): void;
}

function ColumnRow({ number, column, used, answer, onChange }: ColumnProps): ReactElement {
  const name = excerpt(column.heading, 60) || `Column ${number}`;
  const isLeftOut = used && !used.meaning;
  const guess = isLeftOut ? undefined : (column.quantity ?? used?.meaning);
  const [role = guess ?? 'ignore', unit = used?.unit ?? column.unit ?? ''] = answer?.split(':') ?? [];
  const usual = QUANTITIES[role as Quantity]?.units ?? [];
  const units = new Set([...usual, ...(MORE_UNITS[role as Quantity] ?? []), unit]);
  const current = isLeftOut ? `${role} (not used)` : (used?.meaning ?? role);
  const option = (value: string): ReactElement => (
    <option key={value} value={value}>
      {value === role ? current : value}
    </option>
  );
  return (
    <tr>
      <td className={role === 'ignore' ? 'muted' : undefined}>
        {name}{' '}
        <span className="muted" title="Its first cell">
          {column.sample}
        </span>
      </td>
      <td>
        <select aria-label={`Read ${name} as`} value={role} onChange={({ target }) => onChange(target.value)}>
          <option value="ignore">{used || answer ? 'left out' : 'not known'}</option>
          {role !== 'ignore' && !usual.length && option(role)}
          {MEASURED.map(option)}
          <optgroup label="In a fluid table">{PROPERTIES.map(option)}</optgroup>
        </select>
      </td>
      <td>
        {usual[0] && (
          <select
            aria-label={`Unit of ${name}`}
            value={unit}
            onChange={({ target }) => onChange(target.value ? `${role}:${target.value}` : role)}
          >
            {[...units].map((symbol) => (
              <option key={symbol} value={symbol}>
                {symbol || (used?.meaning ? 'as written' : '?')}
              </option>
            ))}
          </select>
        )}
      </td>
    </tr>
  );
}

interface Props {
  outline: Outline;
  /** Missing where reading ended in a question or a refusal. */
  preview?: Preview;
  /** The answers that were set here. */
  edits: Record<string, string>;
  /** An empty answer goes back to the guess. */
  onEdit(id: string, answer: string): void;
}

/** Shows how a table's header and columns are taken, and lets the user overrule both. */
export function TableEditor({ outline, preview, edits, onEdit }: Props): ReactElement {
  const { lines, columns, header } = outline;
  const [chosen, setOpen] = useState<boolean>();
  const open = chosen ?? (!preview || columns.length <= FEW_COLUMNS || Object.keys(edits).length > 0);
  const format = [
    preview?.encoding,
    preview?.separator && `separated by ${preview.separator.replace(/s?$/, 's')}`,
    preview?.decimalMark && `decimal ${preview.decimalMark}`,
    preview?.headerLine && `header on line ${preview.headerLine}`,
  ].filter(Boolean);
  const isListed = typeof header !== 'number' || lines.some(({ line }) => line === header);
  return (
    <details className="import-table" open={open}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          setOpen(!open);
        }}
      >
        {columns.length ? counted(columns.length, 'column') : 'Header'}{' '}
        {format.length > 0 && <span className="muted">({format.join(', ')})</span>}
      </summary>
      <label>
        Header row
        <select
          value={edits.header ?? header ?? ''}
          onChange={({ target }) => onEdit('header', target.value)}
        >
          {(edits.header || !header) && (
            <option value="">{edits.header ? 'Find it for me' : 'Not found'}</option>
          )}
          <option value="none">None</option>
          {lines.map(({ line, text }) => (
            <option key={line} value={line}>
              Line {line}: {text}
            </option>
          ))}
          {!isListed && <option value={header}>Line {header}</option>}
        </select>
      </label>
      {open && columns.length > 0 && (
        <ScrollTable label="Columns" headers={['Heading', 'Read as', 'Unit']}>
          {columns.map((column, i) => (
            <ColumnRow
              key={i}
              number={i + 1}
              column={column}
              used={preview?.columns[i]}
              answer={edits[`column-${i + 1}`]}
              onChange={(answer) => onEdit(`column-${i + 1}`, answer)}
            />
          ))}
        </ScrollTable>
      )}
    </details>
  );
}
