import { InputError } from '../../physics/errors';
import { formatNumber } from '../../physics/format';
import { LIMITS } from '../../scenario/limits';
import type { Encoding } from './reading';

const SAVE_AS_TEXT = 'save it as CSV or tab-separated text';

/** Refuses a file by its size alone, so that it need not be loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const size = formatNumber(Math.ceil(bytes / 1e5) / 10, 6);
  throw new InputError(`the file has ${size} MB; the limit is ${LIMITS.fileBytes / 1e6} MB`);
}

const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

/** Whether it is a zip file, as an .xlsx workbook is. */
export function isArchive(bytes: Uint8Array): boolean {
  return signatureOf(bytes) === 'PK\x03\x04';
}

/** By its mark, or else by the zero half of each Latin character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const mostlyZero = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  return mostlyZero(1) ? 'utf-16le' : mostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeBytes(bytes: Uint8Array): [string, Encoding] {
  const order = utf16Order(bytes);
  if (order) return [new TextDecoder(order).decode(bytes), 'UTF-16'];
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return [new TextDecoder('utf-8', { fatal: !marked }).decode(bytes), 'UTF-8'];
  } catch {
    // Unless it streams, Node 20 decodes this as Latin-1, which lacks the dashes and quotes.
    return [new TextDecoder('windows-1252').decode(bytes, { stream: true }), 'Windows-1252'];
  }
}

/** The text of a file, with `\n` ending its lines, and without the code fence of a pasted message. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  checkFileSize(bytes.length);
  if (isArchive(bytes))
    throw new InputError('the file is a workbook or an archive; read an .xlsx workbook with readWorkbook');
  if (signatureOf(bytes) === '\xd0\xcf\x11\xe0') {
    throw new InputError(
      'the file is an old or a locked workbook; save it as .xlsx without a password, or as CSV',
    );
  }
  const [decoded, encoding] = decodeBytes(bytes);
  // Loggers pad with zeros, and DOS ends a file with Ctrl-Z.
  let end = decoded.length;
  while (decoded[end - 1] === '\0' || decoded[end - 1] === '\x1a') end--;
  const text = decoded
    .slice(0, end)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/^```\w*$/gm, '');
  if (text.includes('\0')) throw new InputError(`the file is not text; ${SAVE_AS_TEXT}`);
  if (!/\S/.test(text)) throw new InputError('the file is empty');
  return { text, encoding };
}
