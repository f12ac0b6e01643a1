import type { ReactElement } from 'react';
import { excerpt } from '../../../io/read/readContext';
import type { Preview } from '../../../io/read/reading';
import { ScrollTable } from '../../kit/controls/ScrollTable';

/** More columns than this start folded away. */
const FEW_COLUMNS = 6;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function FilePreview({ preview }: { preview: Preview }): ReactElement {
  const { encoding, separator, decimalMark, headerLine, columns, skipped, skippedCount, notes } = preview;
  const format = [
    encoding,
    separator && `separated by ${separator.replace(/s?$/, 's')}`,
    decimalMark && `decimal ${decimalMark}`,
    headerLine && `header on line ${headerLine}`,
  ];
  return (
    <>
      {notes.length > 0 && (
        <ul className="import-notes">
          {notes.map((note, i) => (
            <li key={i}>{note}</li>
          ))}
        </ul>
      )}
      {columns.length > 0 && (
        <details open={columns.length <= FEW_COLUMNS}>
          <summary>
            {counted(columns.length, 'column')}{' '}
            <span className="muted">({format.filter(Boolean).join(', ')})</span>
          </summary>
          <ScrollTable label="Columns" headers={['Heading', 'Read as', 'Unit']}>
            {columns.map(({ heading, meaning, unit }, i) => (
              <tr key={i} className={meaning ? undefined : 'muted'}>
                <td>{excerpt(heading, 60)}</td>
                <td>{meaning ?? 'left out'}</td>
                <td>{unit}</td>
              </tr>
            ))}
          </ScrollTable>
        </details>
      )}
      {skippedCount > 0 && (
        <details>
          <summary>
            {counted(skippedCount, 'line')} left out
            {skippedCount > skipped.length && (
              <span className="muted"> (the first {skipped.length} are listed)</span>
            )}
          </summary>
          <ScrollTable label="Lines left out" headers={['Line', 'Why', 'Text']}>
            {skipped.map(({ line, text, reason }, i) => (
              <tr key={i}>
                <td>{line}</td>
                <td>{reason}</td>
                <td>{text}</td>
              </tr>
            ))}
          </ScrollTable>
        </details>
      )}
    </>
  );
}
