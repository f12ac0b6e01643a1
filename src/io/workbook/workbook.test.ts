import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workbookOf } from '../../../fixtures/workbook';
import { readWorkbook } from './readWorkbook';
import { unpack } from './workbook';

const heating = [['A heater'], [], ['time (ms)', 'heat flux (kW/m²)'], [0, 1.234], [2, 3]];
const probe = [
  ['time (s)', 'T rear (°C)'],
  [0, 31.2],
  [1, 31.4],
];
const textOf = async (rows) => new TextDecoder().decode((await unpack(workbookOf({ Log: rows }), {})).bytes);

test('the only sheet with numbers is read, and its lines are the sheet’s rows', async () => {
  const { contents, preview } = await readWorkbook(
    workbookOf({ Notes: [['Taken in March']], Empty: [], Data: heating }),
  );
  expect(contents).toEqual({ kind: 'heating', times: [0, 0.002], flux: [1234, 3000] });
  expect([preview.headerLine, preview.notes[0]]).toEqual([3, 'The sheet "Data" is read.']);
});

test('of several sheets, the user chooses one by name or number', async () => {
  const book = workbookOf({ Heater: heating, Probe: probe });
  const { question } = await readWorkbook(book);
  expect([question.id, question.choices.map(({ value }) => value)]).toEqual(['sheet', ['Heater', 'Probe']]);
  for (const sheet of ['Probe', 2]) {
    const { series } = (await readWorkbook(book, { sheet })).contents;
    expect(series[0].values).toEqual([expect.closeTo(304.35, 9), expect.closeTo(304.55, 9)]);
  }
  await expect(readWorkbook(book, { sheet: 'Other' })).rejects.toThrow('use "Heater", "Probe"');
});

test('dates and times of day keep their whole seconds, and day 45,352 is 1 March 2024', async () => {
  const seconds = Array.from({ length: 60 }, (_, second) => second);
  const at = (second) => 0.5 + second / 86_400;
  const text = await textOf(
    seconds.map((it) => [{ days: 45_352 + at(it) }, { days: 45_352 }, { clock: at(it) }, 1]),
  );
  const clock = (second) => `12:00:${String(second).padStart(2, '0')}.000`;
  expect(text.split('\n')).toEqual(
    seconds.map((it) => `2024-03-01T${clock(it)}\t2024-03-01\t${clock(it)}\t1`),
  );
});

test('text is read as `readFile` reads it', async () => {
  expect((await readWorkbook(strToU8('t (s),q (W/m2)\n0,1\n1,2'))).contents.flux).toEqual([1, 2]);
});

/** The same archive, with every part said to be this large. */
function claiming(bytes, size) {
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < bytes.length - 28; at++)
    if (view.getUint32(at, true) === 0x02014b50) view.setUint32(at + 24, size, true);
  return bytes;
}
const stray =
  '<worksheet><sheetData><row r="900000"><c r="ZZ900000"><v>1</v></c></row></sheetData></worksheet>';

test.each([
  [
    'unpacks to 300 MB; the limit is 100 MB',
    claiming(zipSync({ 'xl/workbook.xml': strToU8('<a/>') }, { level: 0 }), 3e8),
  ],
  ['damaged', claiming(workbookOf({ Data: probe }), 50)],
  ['damaged', workbookOf({ Data: probe }).slice(0, 300)],
  ['900,000 rows and 702 columns', workbookOf({ Data: probe }, { 'xl/worksheets/sheet0.xml': stray })],
  ['an archive, but no .xlsx workbook', zipSync({ 'data.csv': strToU8('1,2') })],
  ['the workbook is empty', workbookOf({ Sheet1: [] })],
])('a workbook is refused with its cause: %s', async (message, bytes) => {
  await expect(readWorkbook(bytes)).rejects.toThrow(message);
});
