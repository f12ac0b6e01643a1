import { expect, test } from 'vitest';
import { createTables, MOST_KEPT } from './tables';

/** `visit` gives the tables as a new page finds them. `refuses` picks the values that the database turns down. */
function browser({ refuses = () => false, error = null, needed = [] } = {}) {
  const stored = new Map();
  const warnings = [];
  const database = {
    get: async (key) => stored.get(key),
    set: (key, value) => (refuses(value) ? Promise.reject(error) : Promise.resolve(stored.set(key, value))),
    update: async (key, change) => stored.set(key, change(stored.get(key))),
    delete: async (keys) => keys.forEach((key) => stored.delete(key)),
  };
  const visit = () =>
    createTables(
      database,
      () => needed,
      (message) => warnings.push(message),
    );
  return { visit, warnings };
}
const table = { flux: Float64Array.of(1, 2, 3) };

test('the oldest tables are dropped, but none before the saved work that needs it', async () => {
  const needed = ['0'];
  const { visit } = browser({ needed });
  for (let i = 0; i < MOST_KEPT + 2; i++) await visit().keep(`${i}`, [i]);
  expect(await Promise.all(['0', '1', '2'].map(visit().fetchKept))).toEqual([[0], undefined, [2]]);
  needed.pop();
  await visit().keep('new', table);
  expect(await visit().fetchKept('0')).toBeUndefined();
});

test('where Blobs are refused, a table is stored as arrays', async () => {
  const { visit, warnings } = browser({ refuses: ({ flux }) => flux instanceof Blob });
  await visit().keep('a', table);
  expect(await visit().fetchKept('a')).toEqual(table);
  expect(warnings).toEqual([]);
});

test.each([
  [null, 'the imported data, so'],
  [new DOMException('The disk is full', 'QuotaExceededError'), 'data (The disk is full), so'],
])('a refusal gives its reason if it has one, and the page keeps the table (%#)', async (error, text) => {
  const { visit, warnings } = browser({ refuses: () => true, error });
  const tables = visit();
  await tables.keep('a', table);
  expect(warnings).toEqual([expect.stringContaining(text)]);
  expect(await tables.fetchKept('a')).toBe(table);
});
