import { readFile } from '../../io/read/readFile';
import type { Answers } from '../../io/read/reading';
import { InputError } from '../../physics/errors';
import { prepare } from '../../scenario/scenario';
import type { Task } from '../protocol';

export async function start(input: {
  file: Blob;
  answers: Answers;
}): Promise<Task<ReturnType<typeof readFile>>> {
  const bytes = await input.file.arrayBuffer().catch(() => {
    throw new InputError('it is a folder, or has changed since it was chosen; choose the file again');
  });
  const result = readFile(new Uint8Array(bytes), input.answers);
  // A scenario whose fluid cannot rest in its state is refused before it is offered.
  if ('contents' in result && result.contents.kind === 'scenario') await prepare(result.contents.scenario);
  return (function* () {
    yield;
    return result;
  })();
}

declare module '../protocol' {
  interface Jobs {
    readFile: typeof start;
  }
}
