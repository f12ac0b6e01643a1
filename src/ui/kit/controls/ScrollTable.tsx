import type { ReactElement, ReactNode } from 'react';

/** A table that scrolls within its own box, also by keyboard. Its children are its rows. */
export function ScrollTable({
  label,
  headers,
  children,
}: {
  label: string;
  headers: string[];
  children: ReactNode;
}): ReactElement {
  return (
    <div className="scroll-table" role="group" aria-label={label} tabIndex={0}>
      <table className="data" aria-label={label}>
        <thead>
          <tr>
            {headers.map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
