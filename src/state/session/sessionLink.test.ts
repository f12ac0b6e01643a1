import { expect, test } from 'vitest';
import { CHAMBER_PRESETS } from '../../chamber/presets';
import { packLink, unpackLink } from '../../io/link';
import { PRESET_IDS, PRESETS } from '../../pipe/presets';
import { DEFAULT_DISPLAY } from '../app/display';
import { linkOf, sessionOf } from './sessionLink';

const sessionWith = (changes = {}, preset = 'piston') => ({
  scenario: PRESETS[preset].scenario,
  preset,
  edited: false,
  display: DEFAULT_DISPLAY,
  playback: { playing: true, speed: 1, time: 0 },
  ...changes,
});
const opened = async (link) => (await sessionOf(link)).session;

test.each(PRESET_IDS)('the link to %s is under 250 characters and gives it back', async (id) => {
  const { link } = linkOf(sessionWith({}, id));
  expect(link.length).toBeLessThan(250);
  expect(await opened(link)).toEqual(sessionWith({}, id));
});

test('a link from before its preset was retuned or withdrawn keeps its own numbers', async () => {
  const scenario = { ...PRESETS.piston.scenario, length: 1e-3 };
  expect(await opened(packLink(sessionWith({ scenario })))).toMatchObject({
    scenario,
    preset: 'piston',
    edited: true,
  });
  expect(await opened(packLink(sessionWith({ scenario, preset: 'gone' })))).toMatchObject({
    scenario,
    preset: undefined,
  });
});

test('a display setting that a link lacks takes its default', async () => {
  const { display } = await opened(packLink(sessionWith({ display: { field: 'density' } })));
  expect(display).toEqual({ ...DEFAULT_DISPLAY, field: 'density' });
});

test.each([
  [{ scenario: { ...PRESETS.piston.scenario, grid: { cells: 2, courant: 1 } } }, 'grid.cells is 2'],
  [{ display: { view: 'constructor' } }, 'display.view'],
  [{ display: { zoom: { time: [0, null] } } }, 'display.zoom.time'],
  [{ playback: { playing: true, speed: 1, time: -1 } }, 'playback.time'],
  [{ measurement: { name: '', times: [1, 0], series: [] } }, 'measurement'],
])('a well-formed link with a bad value names its key (%#)', async (changes, message) => {
  await expect(opened(packLink(sessionWith(changes)))).rejects.toThrow(message);
});

const times = Array.from({ length: 5000 }, (_, i) => i * 1e-8);
const values = times.map((_, i) => Math.sin(i));
const measurement = {
  name: 'rig',
  times,
  series: [{ name: 'dT', quantity: 'temperature', absolute: false, values }],
};
const withTable = { ...PRESETS.piston.scenario, front: { kind: 'table', times, flux: values } };

test('large tables stay out of the link, and come back in the same browser', async () => {
  const session = sessionWith({ scenario: withTable, edited: true, measurement });
  const { link, kept } = linkOf(session);
  expect(kept.toSorted()).toEqual(['front', 'measurement']);
  expect(link.length).toBeLessThan(250);
  expect(await opened(link)).toEqual(session);
});

test('elsewhere, a missing heating table refuses the link and a missing measurement does not', async () => {
  const elsewhere = (session, part) =>
    packLink({ ...unpackLink(linkOf(session).link), kept: { [part]: 'unknown' } });
  await expect(sessionOf(elsewhere(sessionWith({ scenario: withTable }), 'front'))).rejects.toThrow(
    'ask for the scenario file',
  );
  expect(await sessionOf(elsewhere(sessionWith({ measurement }), 'measurement'))).toEqual({
    session: sessionWith(),
    lacksMeasurement: true,
  });
});

test('a chamber’s link brings its line, and the tables of its walls and wires stay out of it', async () => {
  const { scenario: ring } = CHAMBER_PRESETS.ring;
  const [wire] = ring.chamber.heaters;
  const table = (sign) => ({ kind: 'table', times, flux: values.map((value) => sign * value) });
  const chamber = { ...ring.chamber, top: table(2), heaters: [wire, { ...wire, signal: table(3) }] };
  const display = {
    ...DEFAULT_DISPLAY,
    line: [
      [0, 0.25],
      [1, 0.75],
    ],
  };
  const session = sessionWith({ scenario: { ...ring, chamber }, preset: 'ring', edited: true, display });
  await opened(packLink(sessionWith({ scenario: ring })));
  const { link, kept } = linkOf(session);
  expect(kept.toSorted()).toEqual(['chamber.heaters.1.signal', 'chamber.top']);
  expect(link.length).toBeLessThan(700);
  expect(await opened(link)).toEqual(session);
  const elsewhere = packLink({ ...unpackLink(link), kept: { 'chamber.heaters.1.signal': 'unknown' } });
  await expect(sessionOf(elsewhere)).rejects.toThrow('wire 2’s heating table');
});

test('a link forgets a preset of the other apparatus', async () => {
  expect((await opened(packLink({ ...sessionWith(), preset: 'ring' }))).preset).toBeUndefined();
});

test('typed tables that differ in one sign are kept apart', async () => {
  const sessions = [1, -1].map((sign) => {
    const flux = Float64Array.from(values, (value, i) => (i === 2500 || i === 2600 ? sign * value : value));
    const front = { kind: 'table', times: Float64Array.from(times), flux };
    return sessionWith({ scenario: { ...withTable, front }, edited: true });
  });
  const links = sessions.map((session) => linkOf(session).link);
  expect(await Promise.all(links.map(opened))).toEqual(sessions);
});

test.each([3, 5000])(
  't = 0 and a series’ own %d times travel, and moving t = 0 stores nothing anew',
  async (rows) => {
    const own = { ...measurement.series[0], times: times.slice(0, rows), values: values.slice(0, rows) };
    const log = { name: 'rig', times: [0, 1], series: [own] };
    const sessions = [undefined, { zero: 1e-8, baseline: true }, { zero: 2e-8, baseline: false }].map(
      (alignment) => sessionWith({ measurement: { ...log, alignment } }),
    );
    const links = sessions.map((session) => linkOf(session).link);
    expect(await Promise.all(links.map(opened))).toEqual(sessions);
    expect(new Set(links.map((link) => unpackLink(link).kept?.measurement)).size).toBe(1);
  },
);

test.each([[[0, 1, 2]], [[1, 0]]])('a series of two values is refused with the times %j', async (own) => {
  const series = [{ ...measurement.series[0], times: own, values: [0, 1] }];
  const link = packLink(sessionWith({ measurement: { name: '', times: [0, 1], series } }));
  await expect(opened(link)).rejects.toThrow('measurement');
});
