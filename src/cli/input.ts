import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { CHAMBER_METHOD_IDS, type ChamberMethodId, type ChamberProblem } from '../chamber/scenario';
import { checkFileSize } from '../io/read/decode';
import { readScenario } from '../io/read/readFile';
import { prepareContents } from '../io/read/scenarioFile';
import { InputError, messageOf } from '../physics/errors';
import { METHOD_IDS, type MethodId, type Problem } from '../pipe/scenario';
import { parseQuantity, type QuantityOptions } from '../scenario/quantity';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder; name a file in it',
  EACCES: 'you have no permission to read this file',
};

async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new InputError(FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
  }
}

function located(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}

/** Hands a file, or stdin for `-`, to `use`. A complaint about it starts with its name. */
export async function withFile<Result>(
  path: string,
  use: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result> {
  try {
    return await use(await bytesOf(path));
  } catch (error) {
    throw located(path === '-' ? 'stdin' : path, error);
  }
}

export function loadProblem(path: string): Promise<Problem | ChamberProblem> {
  return withFile(path, (bytes) => prepareContents(readScenario(bytes)));
}

/** `--method` takes the ids of both apparatus, so it can be held to the right ones only once the file is read. */
function methodAmong<Id extends string>(ids: readonly Id[], apparatus: string, asked: string): Id {
  const method = ids.find((id) => id === asked);
  if (method) return method;
  throw new InputError(`--method is ${asked}, which does not run in a ${apparatus}; use ${ids.join(', ')}`);
}

export function pipeMethod({ scenario }: Problem, asked: string = scenario.methods[0]): MethodId {
  return methodAmong(METHOD_IDS, 'pipe', asked);
}

export function chamberMethod(
  { scenario }: ChamberProblem,
  asked: string = scenario.methods[0],
): ChamberMethodId {
  return methodAmong(CHAMBER_METHOD_IDS, 'chamber', asked);
}

/** The parser of an option's number, which is in `unit` unless it brings its own. */
export function quantityOption(
  flag: string,
  unit: string,
  options?: QuantityOptions,
): (text: string) => number {
  return (text) => {
    try {
      return parseQuantity(text, unit, options);
    } catch (error) {
      throw located(flag, error);
    }
  };
}
