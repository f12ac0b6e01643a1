import type { ReactElement } from 'react';
import type { Preview } from '../../../io/read/reading';
import { ScrollTable } from '../../kit/controls/ScrollTable';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function FilePreview({ preview }: { preview: Preview }): ReactElement {
  const { skipped, skippedCount, notes } = preview;
  return (
    <>
      {notes.length > 0 && (
        <ul className="import-notes">
          {notes.map((note, i) => (
            <li key={i}>{note}</li>
          ))}
        </ul>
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
