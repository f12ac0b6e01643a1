import type { Unit } from '../../scenario/unitTable';
import { type Heading, QUANTITIES, type Quantity } from './heading';
import type { Layout } from './layout';
import { type ReadContext, quote } from './readContext';

/** A column whose meaning is settled. */
export interface Column extends Heading {
  quantity: Quantity;
  unit: Unit;
}

export function labelOf({ text, index }: Heading): string {
  return text ? quote(text) : `column ${index + 1}`;
}

export function columnId({ index }: Heading): string {
  return `column-${index + 1}`;
}

function faultOf({ text, units, bracketed }: Heading): string {
  if (!text) return 'has no heading';
  if (units.length > 1) return `could be in ${units.map(({ symbol }) => symbol).join(' or ')}`;
  return bracketed ? `has ${quote(bracketed)} where its unit should be` : 'has no unit';
}

/** Settles which of `quantities` a column holds, and in what unit. Nothing, if the user leaves it out. */
export function settle(
  heading: Heading,
  quantities: Quantity[],
  layout: Layout,
  context: ReadContext,
): Column | undefined {
  const id = columnId(heading);
  const { quantity, units } = heading;
  if (heading.given === 'ignore') return undefined;
  if (quantity && units.length === 1) return { ...heading, quantity, unit: units[0] };

  const offered = quantities.flatMap((it) =>
    (units.length > 1 ? units.map(({ symbol }) => symbol) : QUANTITIES[it].units).map((symbol) => ({
      label: `${it} in ${symbol}`,
      value: symbol,
    })),
  );
  const topic = {
    id,
    cause: `line ${layout.line}: ${labelOf(heading)} ${faultOf(heading)}`,
    prompt: `What does ${labelOf(heading)} hold?`,
    fix: `give its unit in the header, as in "${quantities[0]} (${offered[0].value})"`,
  };
  // Any answer is in the heading already, so the question is still open.
  return context.ask(topic, [...offered, { label: 'leave it out', value: 'ignore' }]);
}

/** Of several columns that could serve, the one that the user picks. */
export function pickOne(columns: Column[], layout: Layout, context: ReadContext): Column {
  if (columns.length === 1) return columns[0];
  const { quantity } = columns[0];
  const answer = context.choose(
    {
      id: `${quantity.toLowerCase().replace(/\W/g, '-')}-column`,
      cause: `line ${layout.line}: ${labelOf(columns[0])} and ${labelOf(columns[1])} both hold ${quantity}`,
      prompt: `Which column is the ${quantity} to use?`,
      fix: 'keep only one',
    },
    columns.map((column) => ({ label: labelOf(column), value: String(column.index + 1) })),
  );
  return columns.find(({ index }) => index + 1 === Number(answer))!;
}

/** Shows in the preview that a column was used. */
export function markUsed(column: Column, context: ReadContext, meaning: string = column.quantity): void {
  context.preview.columns[column.index] = { heading: column.text, meaning, unit: column.unit.symbol };
}
