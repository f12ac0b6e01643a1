import { InputError } from '../../../physics/errors';
import { knownUnit, parseUnit } from '../../../scenario/unitTable';
import { type Heading, measures, QUANTITIES, type Quantity, SIGNALS } from '../heading';
import { quote, type ReadContext } from '../readContext';

const ROLES = Object.keys(QUANTITIES) as Quantity[];

function roleNamed(name: string): Quantity | undefined {
  const letters = (text: string): string => text.toLowerCase().replace(/[\s_–-]|coefficient/g, '');
  return ROLES.find((role) => letters(role) === letters(name));
}

/** `answer` is `ignore`, a unit, a role, or both as in `time:ms`. */
function answered(heading: Heading, id: string, answer: string): Heading {
  if (answer === 'ignore') return { ...heading, quantity: undefined, units: [], given: 'ignore' };
  const [before, after] = answer.split(/:(.*)/s).map((part) => part.trim());
  const role = roleNamed(before);
  const symbol = role ? after : answer;
  if (role && !symbol) {
    const units = QUANTITIES[role].units[0] ? heading.units : [knownUnit('')];
    return { ...heading, quantity: role, units: units.filter((it) => measures(it, role)), given: 'role' };
  }
  const unit = symbol.trim() && parseUnit(symbol) ? knownUnit(symbol) : undefined;
  const possible = role ? [role] : [heading.quantity ?? [], SIGNALS, ROLES].flat();
  const quantity = unit && possible.find((it) => measures(unit, it));
  const given = role ? 'role' : heading.quantity ? 'unit' : 'kind';
  if (quantity) return { ...heading, quantity, units: [unit], given };
  const fix = role
    ? `a unit of ${role}, such as ${QUANTITIES[role].units[0] || 'none'}`
    : 'a unit such as ms, a role such as time, both as in temperature:°C, or ignore';
  throw new InputError(`${id} is ${quote(answer)}; use ${fix}`);
}

/** The headings as the user says they are, whatever the file suggests. */
export function withAnswers(guessed: Heading[], context: ReadContext): Heading[] {
  const headings = guessed.map((heading) => {
    const id = `column-${heading.index + 1}`;
    const answer = context.answer(id);
    return answer === undefined ? heading : answered(heading, id, answer);
  });
  // A column that the user makes the time replaces the guessed ones.
  const overruled = headings.some(
    ({ quantity, given, index }) =>
      given === 'role' && quantity === 'time' && guessed[index].quantity !== 'time',
  );
  return headings.map((heading) =>
    overruled && heading.quantity === 'time' && !heading.given
      ? { ...heading, quantity: undefined, units: [], given: 'ignore' }
      : heading,
  );
}
