import type { ReactElement, ReactNode } from 'react';
import './numerics.css';

export interface TopicProps {
  /** With its controls, every figure and the explanation, as in the Numerics view. */
  full?: boolean;
}

export function Explanation({ children }: { children: ReactNode }): ReactElement {
  return (
    <section className="explanation panel" aria-label="Explanation">
      {children}
    </section>
  );
}

/** Its first column names the rows. */
export function Table({
  caption,
  head,
  rows,
}: {
  caption: string;
  head: string[];
  rows: string[][];
}): ReactElement {
  return (
    <table className="data">
      <caption>{caption}</caption>
      <thead>
        <tr>
          {head.map((text) => (
            <th key={text} scope="col">
              {text}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((text, i) => (
              <td key={i}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
