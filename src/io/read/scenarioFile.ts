import { parse, type ParseError } from 'jsonc-parser';
import { InputError } from '../../physics/errors';
import type { Scenario } from '../../pipe/scenario';
import { parseScenario } from '../../pipe/schema';
import { excerpt } from './readContext';

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*[{[\]"]|"\w+"\s*:|\/[/*][^]*(\n|\*\/)\s*\{)/.test(text.slice(0, 10_000));
}

function syntaxError(text: string, position: number): InputError {
  if (position >= text.trimEnd().length) {
    return new InputError(
      'the scenario ends too soon; check that the file is whole and every bracket is closed',
    );
  }
  let line = 1;
  for (let i = 0; i < position; i++) if (text[i] === '\n') line++;
  const start = Math.max(text.lastIndexOf('\n', position - 1) + 1, position - 20);
  const near = excerpt(
    text
      .slice(start, position + 40)
      .trimStart()
      .split('\n')[0],
    60,
  );
  return new InputError(
    `line ${line} is not valid JSON near ${near}; use straight double quotes, decimal points, ` +
      'and a comma between entries',
  );
}

/** JSON with comments and trailing commas. Plain JSON goes the engine's own way, which is far quicker on a long table. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const json: unknown = parse(text, errors, { allowTrailingComma: true });
    if (errors.length > 0) throw syntaxError(text, errors[0].offset);
    return json;
  }
}

/** The keys whose values are ids, all of which are in lower case. */
const IDS = ['kind', 'methods', 'saturated'];

function withLowerCaseIds(value: unknown, isId = false): unknown {
  if (typeof value === 'string') return isId ? value.trim().toLowerCase() : value;
  if (Array.isArray(value)) return isId ? value.map((item) => withLowerCaseIds(item, true)) : value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withLowerCaseIds(item, IDS.includes(key))]),
  );
}

export function scenarioFrom(text: string): Scenario {
  try {
    return parseScenario(withLowerCaseIds(parseJson(text)));
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError('the scenario is nested too deeply; check its brackets');
    throw error;
  }
}
