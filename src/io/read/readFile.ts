import { InputError } from '../../physics/errors';
import { decode, isArchive } from './decode';
import { isFluidTable, readFluidTable } from './fluidTable';
import { joinSegments } from './header/labView';
import { findLayout } from './layout';
import { ReadContext, Unanswered } from './readContext';
import type { Answers, Contents, Outline, Question, Reading, ScenarioContents } from './reading';
import { looksLikeJson, scenarioFrom } from './scenarioFile';
import { readTimeTable } from './timeTable';

function contentsOf(text: string, context: ReadContext): Contents {
  if (looksLikeJson(text)) return scenarioFrom(text);
  if (/^\s*<(!doctype|html|\?xml)/i.test(text.slice(0, 1000))) {
    throw new InputError('the file is a web page or XML; save the table as CSV or tab-separated text');
  }
  const table = joinSegments(text, context);
  const layout = findLayout(table, context);
  return (isFluidTable(layout) ? readFluidTable : readTimeTable)(table, layout, context);
}

/** How reading ended, with the outline of a table that the user could still correct. */
export type Examination = (Reading | { question: Question } | { refusal: InputError }) & {
  outline?: Outline;
};

export function examineFile(bytes: Uint8Array, answers: Answers): Examination {
  const { text, encoding } = decode(bytes);
  const context = new ReadContext(answers, encoding);
  const { preview, outline } = context;
  if (encoding === 'Windows-1252')
    context.note('The file is not in UTF-8 or UTF-16, so it is read as Windows-1252.');
  try {
    const contents = contentsOf(text, context);
    preview.skipped.sort((a, b) => a.line - b.line);
    return { contents, preview, outline };
  } catch (error) {
    if (error instanceof Unanswered) return { question: error.question, outline };
    if (error instanceof InputError) return { refusal: error, outline };
    throw error;
  }
}

export function outcomeOf({ outline, ...outcome }: Examination): Reading | { question: Question } {
  if ('refusal' in outcome) throw outcome.refusal;
  return outcome;
}

/**
 * What a user's file means, or the first question that it leaves open. Both are plain data, so they can leave a
 * worker. Throws `InputError` for a file that cannot be read with these answers.
 */
export function readFile(bytes: Uint8Array, answers: Answers = {}): Reading | { question: Question } {
  return outcomeOf(examineFile(bytes, answers));
}

/** For where only a scenario will do. */
export function readScenario(bytes: Uint8Array): ScenarioContents {
  const text = isArchive(bytes) ? '' : decode(bytes).text;
  if (looksLikeJson(text)) return scenarioFrom(text);
  throw new InputError(
    'the file is not a scenario; use JSON that starts with {"version": 1 for a pipe, or 2 for a chamber',
  );
}
