import { type Portable, portable } from '../../io/read/portable';
import type { Answers, Outline, Preview, Question } from '../../io/read/reading';
import { prepareContents } from '../../io/read/scenarioFile';
import { examineWorkbook } from '../../io/workbook/readWorkbook';
import { InputError } from '../../physics/errors';
import { type Task, whole } from '../protocol';

type Outcome = { contents: Portable; preview: Preview } | { question: Question } | { refusal: string };

export async function start(input: {
  file: Blob;
  answers: Answers;
}): Promise<Task<Outcome & { outline?: Outline }>> {
  const bytes = await input.file.arrayBuffer().catch(() => {
    throw new InputError('it is a folder, or has changed since it was chosen; choose the file again');
  });
  const result = await examineWorkbook(new Uint8Array(bytes), input.answers);
  if ('refusal' in result) return whole(() => ({ ...result, refusal: result.refusal.message }));
  // A scenario whose fluid cannot rest in its state is refused before it is offered.
  if ('contents' in result && 'scenario' in result.contents) await prepareContents(result.contents);
  return whole(() => ('question' in result ? result : { ...result, contents: portable(result.contents) }));
}

declare module '../protocol' {
  interface Jobs {
    readFile: typeof start;
  }
}
