import type { ReactElement, ReactNode } from 'react';
import type { Text } from './scene';
import { useReadings } from './useFinished';
import { wordsOf } from './wording';

interface Props {
  text: Text;
  /** Whether it waits for numbers other than those of the runs on screen. */
  pending?: boolean;
  /** Sets one paragraph; by default as plain text. */
  typeset?(paragraph: string): ReactNode;
}

/** A text with its live numbers. A blank line parts its paragraphs. */
export function Passage({ text, pending, typeset = (paragraph) => paragraph }: Props): ReactElement {
  const words = wordsOf(text, useReadings());
  if (pending || words === undefined)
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
