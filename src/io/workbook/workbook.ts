import { InputError } from '../../physics/errors';
import { checkFileSize, isArchive } from '../read/decode';
import { excerpt, quote } from '../read/readContext';
import type { Answers, Question } from '../read/reading';
import type { Sheet } from './sheets';

/** A file as text that `readFile` can take, with a sentence on where in it that came from. */
export interface Unpacked {
  bytes: Uint8Array;
  note?: string;
}

const holdsNumbers = ({ rows }: Sheet): boolean =>
  rows.some((row) => row.some((cell) => typeof cell === 'number'));
const holdsAnything = ({ rows }: Sheet): boolean => rows.some((row) => row.some((cell) => cell !== null));

function chooseSheet(sheets: Sheet[], answer: string | undefined): Sheet | Question {
  const offered = sheets.filter(sheets.some(holdsNumbers) ? holdsNumbers : holdsAnything);
  if (offered.length === 0) throw new InputError('the workbook is empty');
  if (answer !== undefined) {
    const chosen = sheets.find(({ name }) => name === answer) ?? sheets[Number(answer) - 1];
    if (chosen) return chosen;
    throw new InputError(
      `sheet is ${quote(answer)}; use ${offered.map(({ name }) => quote(name)).join(', ')}`,
    );
  }
  if (offered.length === 1) return offered[0];
  return {
    id: 'sheet',
    kind: 'choice',
    cause: `the workbook has ${offered.length} sheets with data`,
    prompt: 'Which sheet should be read?',
    fix: 'keep only one',
    choices: offered.map(({ name }) => ({ label: excerpt(name), value: name })),
  };
}

/** One sheet of an .xlsx workbook as text, or the question of which. Any other file comes back as it is. */
export async function unpack(
  bytes: Uint8Array,
  answers: Answers,
): Promise<Unpacked | { question: Question }> {
  if (!isArchive(bytes)) return { bytes };
  checkFileSize(bytes.length);
  const [{ sheetsOf }, { sheetText }] = await Promise.all([import('./sheets'), import('./sheetText')]);
  const sheets = await sheetsOf(bytes);
  const sheet = chooseSheet(sheets, answers.sheet?.toString());
  if ('id' in sheet) return { question: sheet };
  return {
    bytes: new TextEncoder().encode(sheetText(sheet)),
    note: sheets.length > 1 ? `The sheet ${quote(sheet.name)} is read.` : undefined,
  };
}
