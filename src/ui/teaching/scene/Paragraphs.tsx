import type { ReactElement, ReactNode } from 'react';

export interface Typeset {
  /** Sets one paragraph; by default as plain text. */
  typeset?(paragraph: string): ReactNode;
}

/** A blank line parts the paragraphs. Without `words`, it says that they are on their way. */
export function Paragraphs({
  words,
  typeset = (paragraph) => paragraph,
}: Typeset & { words?: string }): ReactElement {
  if (words === undefined)
    return (
      <p className="muted" aria-busy>
        Computing…
      </p>
    );
  return (
    <>
      {words
        .trim()
        .split(/\n\s*\n/)
        .map((paragraph, i) => (
          <p key={i}>{typeset(paragraph.replace(/\s*\n\s*/g, ' ').trim())}</p>
        ))}
    </>
  );
}
