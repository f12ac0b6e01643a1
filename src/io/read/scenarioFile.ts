import { InputError, messageOf } from '../../physics/errors';
import type { Scenario } from '../../pipe/scenario';
import { parseScenario } from '../../pipe/schema';
import { excerpt } from './readContext';

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*[{[\]"]|"\w+"\s*:|\/[/*][^]*\n\s*\{)/.test(text.slice(0, 10_000));
}

/** Engines differ in whether they say where JSON goes wrong, but all stop at the first fault. */
function faultPosition(text: string, message: string): number | undefined {
  const position = /position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const token =
    /"(?:[^"\\\n]|\\["\\/bfnrtu]){0,999}"|true|false|null|[\d.eE+-]+|\s+|,(?!\s*[\]}])|:(?!\s*[,}])|[{}[\]]/y;
  let reached = 0;
  while (token.test(text)) reached = token.lastIndex;
  return reached < text.length || /end of|EOF/.test(message) ? reached : undefined;
}

function syntaxError(text: string, message: string): InputError {
  const position = faultPosition(text, message);
  if (position === undefined)
    return new InputError(`the scenario is not valid JSON: ${excerpt(message, 120)}`);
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
      'a comma between entries but none after the last, and no comments',
  );
}

export function scenarioFrom(text: string): Scenario {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw syntaxError(text, messageOf(error));
  }
  return parseScenario(json);
}
