import type { Answers, Contents, Preview, Question } from '../io/read/reading';
import { prepareContents } from '../io/read/scenarioFile';
import { readWorkbook } from '../io/workbook/readWorkbook';
import { InputError } from '../physics/errors';
import { withFile } from './input';
import { printJson, report } from './terminal';

const SKIPPED_LINES_SHOWN = 10;

export function addAnswer(text: string, answers: Answers = {}): Answers {
  const match = /^([\w-]+)=(.+)$/.exec(text);
  if (!match) throw new InputError(`--answer is "${text}"; use QUESTION=ANSWER, as in column-1=ms`);
  return { ...answers, [match[1]]: match[2] };
}

function explain(question: Question): string {
  const { id, cause, fix } = question;
  if (question.kind === 'number') {
    const option = id === 'molar-mass' ? '--molar-mass ' : `--answer ${id}=`;
    return `${cause}; ${fix}, or add ${option}NUMBER, in ${question.unit}`;
  }
  const options = question.choices.map(({ label, value }) => {
    const answer = `${id}=${value}`;
    return `\n  --answer ${(/[ ()]/.test(answer) ? `"${answer}"` : answer).padEnd(id.length + 14)} ${label}`;
  });
  return `${cause}; ${fix}, or add${options.length > 1 ? ' one of' : ''}${options.join('')}`;
}

function reportPreview({ columns, skipped, skippedCount, notes }: Preview): void {
  const unused = columns
    .filter(({ meaning, heading }) => heading && !meaning)
    .map(({ heading }) => `"${heading}"`);
  if (unused.length) report('note', `columns left out: ${unused.join(', ')}`);
  for (const { line, text, reason } of skipped.slice(0, SKIPPED_LINES_SHOWN)) {
    report('note', `line ${line} left out (${reason})${text && `: ${text}`}`);
  }
  if (skippedCount > SKIPPED_LINES_SHOWN)
    report('note', `${skippedCount - SKIPPED_LINES_SHOWN} more left out`);
  for (const note of notes) report('note', note);
}

/** Without what only the app needs. */
function published(contents: Contents): object {
  if (contents.kind === 'fluid-table') return { kind: contents.kind, rows: contents.rows };
  if (contents.kind !== 'measurement') return contents;
  return { ...contents, series: contents.series.map(({ probe, distance, ...series }) => series) };
}

export async function readCommand(
  path: string,
  options: { molarMass?: number; answer?: Answers },
): Promise<void> {
  const { molarMass, answer = {} } = options;
  const { contents, preview } = await withFile(path, async (bytes) => {
    const result = await readWorkbook(
      bytes,
      molarMass === undefined ? answer : { ...answer, 'molar-mass': molarMass },
    );
    if ('question' in result) throw new InputError(explain(result.question));
    if ('scenario' in result.contents) await prepareContents(result.contents);
    return result;
  });
  reportPreview(preview);
  await printJson(published(contents));
}
