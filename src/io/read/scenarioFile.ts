import { parse, type ParseError } from 'jsonc-parser';
import { CHAMBER_VERSION, type ChamberProblem, prepareChamber } from '../../chamber/scenario';
import { parseChamberScenario } from '../../chamber/schema';
import { InputError } from '../../physics/errors';
import { FORMAT_VERSION, prepare, type Problem } from '../../pipe/scenario';
import { parseScenario } from '../../pipe/schema';
import { member } from '../../scenario/schema';
import { excerpt } from './readContext';
import type { ScenarioContents } from './reading';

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
  // A list of numbers may have millions of rows, and holds no id.
  if (Array.isArray(value))
    return typeof value[0] === 'number' ? value : value.map((item) => withLowerCaseIds(item, isId));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withLowerCaseIds(item, IDS.includes(key))]),
  );
}

/** A file whose version is missing or mistyped is judged by its keys, so that the error names the right one. */
function isChamber(json: unknown): boolean {
  const version = member(json, 'version');
  return version === CHAMBER_VERSION || (version !== FORMAT_VERSION && member(json, 'chamber') !== undefined);
}

export function scenarioFrom(text: string): ScenarioContents {
  try {
    const json = withLowerCaseIds(parseJson(text));
    return isChamber(json)
      ? { kind: 'chamber', scenario: parseChamberScenario(json) }
      : { kind: 'scenario', scenario: parseScenario(json) };
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError('the scenario is nested too deeply; check its brackets');
    throw error;
  }
}

/** Looks up its fluid and checks its limits. */
export function prepareContents({ kind, scenario }: ScenarioContents): Promise<Problem | ChamberProblem> {
  return kind === 'chamber' ? prepareChamber(scenario) : prepare(scenario);
}
