import { expect, test } from 'vitest';
import links from '../../fixtures/release/links.json';
import { PRESET_IDS } from '../pipe/presets';
import { sessionOf } from '../state/session/sessionLink';
import { stopAt } from '../ui/teaching/lessons/course';
import { ENTRIES } from '../ui/teaching/paper/gallery';

const opened = async (address) => (await sessionOf(address.split('#')[1])).session;
const each = (list) => test.each(list.map((link) => [link.name, link]));

each(links)('the released link to "%s" keeps its meaning', async (_, link) => {
  const { edited, ...meaning } = link.session;
  const session = await opened(link.address);
  expect(session).toMatchObject(meaning);
  // A link to a preset that has been retuned since counts as edited too.
  if (edited) expect(session.edited).toBe(true);
});

each(links.filter(({ label }) => label))('"%s" is still that page of the gallery', async (_, link) => {
  const { page } = (await opened(link.address)).display;
  expect(ENTRIES.find(({ id }) => id === page)?.label).toBe(link.label);
});

each(links.filter(({ place }) => place))('"%s" is still that step of its lesson', async (_, link) => {
  const stop = stopAt((await opened(link.address)).display.page);
  const [, title, answer] = /^(?:Step \d+ of \d+: (.*?)(, answer)?|The end)$/.exec(link.place);
  expect(stop).toMatchObject({ revealed: answer !== undefined });
  expect(stop.step?.title).toBe(title);
});

test('a released link that sets everything keeps its meaning', async () => {
  expect(
    await opened(
      '#v1.jZY7DoJAEIav4glwAxKNB_AC2lpITIytiSWNhafgNtyEkzCzM8A8lkdFQ7Pzf_9j3T1tU32hHIrz7nrpfn9pFM5obE6b0bm0yPGA6i6FjMoDbg_Lkp8mRBB9cpB2XCol0BHwHoaoZFepnvKkoW1FIJ0MamJIpCELGXgmkqZjzGM11RZj9dhXWzrMrz67ixRV9MsIFdPB44q2lu9pKhs6dRkfI9FjBeYAZMGZwJBBhggGi3jR1CL-vF9uFJPmcGI_jp83PYu12s59Yhpjyw6qYZrc67oH.efdgy6',
    ),
  ).toMatchObject({
    scenario: {
      version: 1,
      title: 'Übung 3: SF₆',
      fluid: { name: 'sf6', temperature: 320, density: 742 },
      viscous: false,
      length: 0.002,
      duration: 0.001,
      front: { kind: 'table', times: [0, 1e-4, 2e-4], flux: [0, 500, 0] },
      rear: { kind: 'temperature', rise: 0, riseTime: 0 },
      grid: { cells: 64, courant: 0.8 },
      methods: ['symmetric', 'boukari'],
      probes: [0, 0.25, 1],
    },
    preset: undefined,
    display: {
      view: 'compare',
      page: 'a/b',
      field: 'pressure',
      units: 'paper',
      absolute: true,
      timeScale: 'log',
      fullRange: true,
      celsius: true,
      study: 'grids',
      zoom: { time: [1e-5, 5e-4] },
      extraTimes: [2e-4],
    },
    playback: { playing: false, speed: 0.5, time: 3e-4 },
    measurement: {
      name: 'rig.csv',
      times: [0, 1e-4],
      series: [{ name: 'dT', quantity: 'temperature', absolute: false, values: [0, 0.01], probe: 1 }],
    },
  });
});

test('the presets keep their ids', () => {
  const released = links
    .filter(({ name }) => name.startsWith('preset '))
    .map(({ session }) => session.preset);
  expect(released).toHaveLength(12);
  expect(PRESET_IDS).toEqual(expect.arrayContaining(released));
});
