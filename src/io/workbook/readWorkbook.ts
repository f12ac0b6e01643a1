import { type Examination, examineFile, outcomeOf } from '../read/readFile';
import type { Answers, Question, Reading } from '../read/reading';
import { unpack } from './workbook';

export async function examineWorkbook(bytes: Uint8Array, answers: Answers): Promise<Examination> {
  const unpacked = await unpack(bytes, answers);
  if ('question' in unpacked) return unpacked;
  const result = examineFile(unpacked.bytes, answers);
  if ('preview' in result && unpacked.note) result.preview.notes.unshift(unpacked.note);
  return result;
}

/** `readFile` for an .xlsx workbook as well as for text. With several sheets of data, it first asks for the `sheet`. */
export async function readWorkbook(
  bytes: Uint8Array,
  answers: Answers = {},
): Promise<Reading | { question: Question }> {
  return outcomeOf(await examineWorkbook(bytes, answers));
}
