import { type Portable, portable } from '../../io/read/portable';
import type { Answers, Preview, Question } from '../../io/read/reading';
import { readWorkbook } from '../../io/workbook/readWorkbook';
import { InputError } from '../../physics/errors';
import { prepare } from '../../pipe/scenario';
import { type Task, whole } from '../protocol';

export async function start(input: {
  file: Blob;
  answers: Answers;
}): Promise<Task<{ contents: Portable; preview: Preview } | { question: Question }>> {
  const bytes = await input.file.arrayBuffer().catch(() => {
    throw new InputError('it is a folder, or has changed since it was chosen; choose the file again');
  });
  const result = await readWorkbook(new Uint8Array(bytes), input.answers);
  // A scenario whose fluid cannot rest in its state is refused before it is offered.
  if ('contents' in result && result.contents.kind === 'scenario') await prepare(result.contents.scenario);
  return whole(() => ('question' in result ? result : { ...result, contents: portable(result.contents) }));
}

declare module '../protocol' {
  interface Jobs {
    readFile: typeof start;
  }
}
