import type { ReactElement } from 'react';
import { Paragraphs, type Typeset } from './Paragraphs';
import type { Text } from './scene';
import { useReadings } from './useFinished';
import { wordsOf } from './wording';

interface Props extends Typeset {
  text: Text;
  /** Whether it waits for numbers other than those of the runs on screen. */
  pending?: boolean;
}

/** A text with the pipe's live numbers. */
export function Passage({ text, pending, typeset }: Props): ReactElement {
  const words = wordsOf(text, useReadings());
  return <Paragraphs words={pending ? undefined : words} typeset={typeset} />;
}
