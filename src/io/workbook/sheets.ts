import { strFromU8, unzipSync, zipSync } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { InputError } from '../../physics/errors';
import { formatNumber } from '../../physics/format';
import { LIMITS } from '../../scenario/limits';

export interface Sheet {
  name: string;
  /** From the sheet's first row, so that row n is line n. An empty cell is null. */
  rows: unknown[][];
}

const isPart = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** The XML inside, or a refusal by the sizes that the archive states. No part is unpacked beyond its stated size. */
function partsOf(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isPart(name)) size += originalSize;
      isWorkbook ||= name === 'xl/workbook.xml';
      return false;
    },
  });
  if (!isWorkbook)
    throw new InputError('the file is an archive, but no .xlsx workbook; save the table as .xlsx or CSV');
  if (size > LIMITS.workbookBytes) {
    throw new InputError(
      `the workbook unpacks to ${formatNumber(Math.ceil(size / 1e6), 6)} MB; the limit is ${LIMITS.workbookBytes / 1e6} MB, so save the sheet as CSV`,
    );
  }
  return unzipSync(bytes, { filter: ({ name }) => isPart(name) });
}

/** A sheet is read as a full rectangle, so one stray cell far out would take all the memory there is. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(
    /<(?:\w+:)?c\s(?:[^<>]{0,200}?\s)?r="([A-Z]+)(\d+)"[^<>/]{0,200}>/g,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * columns <= LIMITS.workbookCells) return;
  throw new InputError(
    `a sheet spans ${formatNumber(rows, 7)} rows and ${formatNumber(columns, 5)} columns; the limit is ` +
      `${LIMITS.workbookCells / 1e6} million cells, so delete any stray ones or save the sheet as CSV`,
  );
}

export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = partsOf(bytes);
    for (const [name, part] of Object.entries(parts))
      if (name.includes('sheets/')) checkExtent(strFromU8(part));
    // Packed without compression, they are read in this thread, and only what was checked is.
    const sheets = await readSheets(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the workbook is damaged; open it in a spreadsheet, and save it again or as CSV');
  }
}
