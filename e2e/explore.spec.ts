import { expect, numberIn, test } from './lab';

// From theory: 30 J/m² warms the paper's pipe by 107.92 mK in the end, and the far wall gets (γ − 1)/γ of that at once.
const REAR_MK_PER_HEAT = 99.534 / 30;
const BULK = 'Away from the front wall, magnified';

async function rearAtEnd(lab) {
  const { headers, rows } = (await lab.data(BULK)).Rear;
  return rows.at(-1).at(-1) * { K: 1000, mK: 1, µK: 0.001 }[/\((.?K)\)/.exec(headers[1])[1]];
}

const clock = (page) => page.getByText(/^t = /);

test.beforeEach(async ({ lab, page }, { tags }) => {
  if (tags.includes('@motion')) await page.emulateMedia({ reducedMotion: 'no-preference' });
  await lab.open();
});

test(
  'it opens on the piston effect, playing, with everything in view',
  { tag: '@motion' },
  async ({ lab, page }) => {
    await expect(page.getByRole('status', { name: 'What happened' })).toHaveText(
      'The far wall has 92 % of its final warming (108 mK) after 185 µs. Conduction alone would take 12 s.',
    );
    await expect(clock(page)).not.toHaveText(await clock(page).innerText());
    await expect(lab.verdict).toContainText(/within [\d.]+ % of the exact solution/);
    for (const part of [
      lab.figure('Probes'),
      lab.slider('Courant number'),
      page.getByRole('status', { name: 'What happened' }),
    ]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
  },
);

test('a slider changes the plotted numbers to the right ones, and makes the preset custom', async ({
  lab,
  page,
}) => {
  expect((await rearAtEnd(lab)) / (30 * REAR_MK_PER_HEAT)).toBeCloseTo(1, 3);
  await lab.slider('Heat').fill('100');
  await expect(lab.field('Heat')).toHaveValue('1');
  await lab.settled();
  expect((await rearAtEnd(lab)) / REAR_MK_PER_HEAT).toBeCloseTo(1, 3);
  await expect(page.getByLabel('Preset')).toContainText('Custom');
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await expect(lab.field('Heat')).toHaveValue('30');
});

test('the solver runs in a worker, which hands over its Float64Arrays', async ({ lab, page }) => {
  await Promise.all(
    page.workers().map((worker) =>
      worker.evaluate(() => {
        const post = self.postMessage.bind(self);
        self.handedOver = 0;
        self.postMessage = (message, transfer) => {
          const values = message.value?.output?.batches?.[0]?.values;
          post(message, transfer);
          if (values instanceof Float64Array && values.byteLength === 0) self.handedOver++;
        };
      }),
    ),
  );
  await lab.type('Heat', '20');
  await lab.settled();
  const counts = await Promise.all(
    page.workers().map((worker) => worker.evaluate(() => self.handedOver ?? 0)),
  );
  expect(Math.max(...counts)).toBeGreaterThan(0);
});

test('a storm of changes ends on the last, and never shows a mix of two runs', async ({ lab, page }) => {
  await lab.view('Compare');
  const seen = await page.evaluate(async () => {
    const slider = document.querySelector('input[type=range][aria-label=Heat]');
    const plot = () => document.querySelector('figure[aria-label=Rear] [role=img]').ariaLabel;
    const labels = [];
    for (let i = 0; i <= 60; i++) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(
        slider,
        i < 60 ? 90 + ((i * 37) % 50) : 100,
      );
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((done) => setTimeout(done, (i * 13) % 70));
      labels.push(plot());
    }
    return labels;
  });
  await lab.settled();
  const tables = await lab.data('Rear');
  for (const method of ['Splitting', 'RK4', 'Boukari']) {
    expect(tables[method].rows.at(-1).at(-1) / REAR_MK_PER_HEAT, method).toBeCloseTo(1, 3);
  }
  // Notches lie 7 % apart, and the methods agree to 0.1 %. A curve that is still being computed says so.
  const complete = seen
    .map((label) => [...label.matchAll(/ends at (\S+)/g)].map(([, value]) => numberIn(value)))
    .filter((ends) => ends.length > 1);
  expect(complete.length).toBeGreaterThan(0);
  for (const ends of complete) expect(Math.max(...ends) / Math.min(...ends)).toBeLessThan(1.01);
});

test('a bad value is marked at its field with the allowed range, and the last good result stays', async ({
  lab,
  page,
}) => {
  await lab.type('Cells', '2');
  await expect(lab.field('Cells')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('alert')).toContainText('Cells is 2; use 4 to 20,000');
  await lab.type('Length', 'long');
  await expect(lab.field('Length')).toHaveAccessibleDescription(/"long" is not a number/);
  expect((await rearAtEnd(lab)) / (30 * REAR_MK_PER_HEAT)).toBeCloseTo(1, 3);
});

test('a field takes other units and decimal commas, and asks about what is ambiguous', async ({
  lab,
  page,
}) => {
  for (const [typed, shown] of [
    ['7,5', '7.5'],
    ['76 bar', '7.6'],
    ['7.7e6 Pa', '7.7e6'],
    ['7.8 MPa', '7.8'],
  ]) {
    await lab.type('Pressure', typed);
    await expect(lab.field('Pressure')).toHaveValue(shown);
  }
  await lab.type('Pressure', '7,400');
  await page.getByRole('button', { name: '7.4 MPa', exact: true }).click();
  await expect(lab.field('Pressure')).toHaveValue('7.4');
});

test('after Undo, a slider moves on from the present value', async ({ lab, page }) => {
  await lab.slider('Heat').press('Home');
  await expect(lab.field('Heat')).not.toHaveValue('30');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(lab.field('Heat')).toHaveValue('30');
  await lab.slider('Heat').press('ArrowRight');
  await expect(lab.slider('Heat')).toHaveAttribute('aria-valuetext', /^3[1-3](\.\d)? J/);
});

test('editing the Péclet number keeps the scaled pulse, heat and duration', async ({ lab }) => {
  await lab.type('Péclet number', '1e6');
  for (const [name, value] of [
    ['Length', '68.23'],
    ['Heat', '3'],
    ['Pulse duration', '18.53'],
    ['Duration', '37.05'],
  ]) {
    await expect(lab.field(name)).toHaveValue(value);
  }
});

test('an unstable step is explained, blows up without losing what came before, and is fixed in one click', async ({
  lab,
  page,
}) => {
  await lab.preset('wave');
  await lab.type('Courant number', '1');
  await expect(lab.warning).toContainText('above the stability limit of Splitting (0.9886)');
  await expect(await lab.details()).toContainText(/blew up at t = [\d.]+ .s/);
  await page.keyboard.press('Escape');
  const { rows } = (await lab.data('Probes')).Rear;
  expect(rows.length).toBeGreaterThan(10);
  expect(rows.flat().every(Number.isFinite)).toBe(true);
  await page.getByRole('button', { name: 'Use 0.98' }).click();
  await expect(lab.verdict).toContainText('exact solution');
});

test('playback pauses, steps and scrubs', { tag: '@motion' }, async ({ lab, page }) => {
  await lab.slider('Time').fill('250');
  await expect(clock(page)).toHaveText('t = 92.6 µs');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  // Half of the heat is in.
  expect((await lab.data('Temperature along the pipe')).Splitting.rows.at(-1)[1]).toBeCloseTo(99.534 / 2, 0);
  await page.getByRole('button', { name: 'Step forward' }).click();
  await expect(clock(page)).toHaveText('t = 93 µs');
});

test('hovering gives values', async ({ lab, page }) => {
  const box = await lab.figure('Temperature in space and time').locator('canvas').first().boundingBox();
  await page.mouse.move(box.x + 0.8 * box.width, box.y + 0.3 * box.height);
  await expect(page.getByRole('tooltip')).toContainText(/Time 29\d.*µs.*Position 47\d.*µm.*ΔT 99\.5\d mK/);
});

test('a zoom is recomputed in full, is shared by the plots, and survives a rerun', async ({ lab, page }) => {
  const box = await lab.figure('Temperature in space and time').locator('canvas').first().boundingBox();
  await page.mouse.move(box.x + 0.2 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.3 * box.width, box.y + box.height / 2, { steps: 5 });
  await page.mouse.up();
  await lab.type('Heat', '15');
  await lab.settled();
  const times = (await lab.data('Probes')).Rear.rows.map(([time]) => time);
  expect(Math.abs(times[0] - 0.2 * 370.5)).toBeLessThan(1.5);
  expect(Math.abs(times.at(-1) - 0.3 * 370.5)).toBeLessThan(1.5);
  await lab.figure('Probes').getByRole('button', { name: 'Reset zoom' }).click();
  expect((await lab.data('Probes')).Rear.rows.at(-1)[0]).toBeCloseTo(370.5, 0);
});

test('logarithmic time runs to equilibrium, and zooming in late finds single echoes', async ({
  lab,
  page,
}) => {
  await lab.preset('equilibrium');
  for (const scale of ['acoustic', 'pulse', 'viscous', 'conduction'])
    await expect(lab.figure('Probes').getByText(scale, { exact: true })).toBeVisible();
  expect(await rearAtEnd(lab)).toBeCloseTo(107.92, 1);

  await page.getByRole('radio', { name: 'Pressure' }).check();
  await lab.slider('Time').fill('600');
  for (let i = 0; i < 14; i++) await lab.figure('Probes').getByRole('img').press('+');
  await lab.settled();
  const { rows } = (await lab.data('Probes')).Rear;
  expect(rows[0]).toHaveLength(2); // A curve, not an envelope.
  const crests = rows.filter(
    (row, i) => i > 0 && i < rows.length - 1 && row[1] > rows[i - 1][1] && row[1] >= rows[i + 1][1],
  );
  const roundTripMs = (2 * 0.6823413) / 184.164;
  expect((crests.at(-1)[0] - crests[0][0]) / (crests.length - 1) / roundTripMs).toBeCloseTo(1, 0);
});

test('a probe is added, dragged, moved by key and removed', async ({ lab, page }) => {
  await page.getByRole('button', { name: 'Add probe' }).click();
  const pipe = await page.getByRole('img', { name: /^The pipe/ }).boundingBox();
  await lab.slider('Probe 3').hover();
  await page.mouse.down();
  await page.mouse.move(pipe.x + 0.25 * pipe.width, pipe.y, { steps: 4 });
  await page.mouse.up();
  await lab.slider('Probe 3').press('ArrowRight');
  await expect(lab.slider('Probe 3')).toHaveAttribute('aria-valuenow', '0.26');
  await lab.settled();
  expect((await lab.data(BULK))['x/X = 0.26'].rows.at(-1).at(-1)).toBeCloseTo(99.53, 1);
  await page.getByRole('button', { name: 'Remove probe 3' }).click();
  await expect(lab.slider('Probe 3')).toHaveCount(0);
});

test('the paper’s units give T/Tc against t/(X/a)', async ({ lab, page }) => {
  await page.getByRole('radio', { name: 'Paper’s units' }).check();
  await page.getByRole('checkbox', { name: 'Absolute' }).check();
  const { headers, rows } = (await lab.data(BULK)).Rear;
  expect(headers.slice(0, 2)).toEqual(['Time t/(X/a)', expect.stringMatching(/^T\/Tc/)]);
  expect(rows.at(-1)[0]).toBeCloseTo(100, 3);
  expect(rows.at(-1)[1]).toBeCloseTo(305.099534 / 304.128, 6);
});

test('every wall kind runs at either end', async ({ lab, page }) => {
  await lab.type('Courant number', '0.9');
  for (const end of ['Front wall', 'Rear wall']) {
    for (const kind of ['constant', 'sine', 'table', 'temperature', 'pulse']) {
      await page.getByRole('combobox', { name: end }).selectOption(kind);
      await expect(page.getByRole('img', { name: new RegExp(`The ${end}’s`, 'i') })).toBeVisible();
      await lab.settled();
      await expect(lab.warning.filter({ hasText: /unstable|stopped|cannot run/ })).toHaveCount(0);
      await expect(page.getByRole('status', { name: 'What happened' })).toHaveText(/\d .?(K|Pa)/);
    }
  }
});

test('after a temperature step the far wall follows the Onuki–Ferrell curve, and sooner nearer Tc', async ({
  lab,
}) => {
  await lab.preset('step');
  const step = await lab.data('Probes');
  expect(step.Rear.rows.at(-1)[1] / step['Onuki–Ferrell'].rows.at(-1)[1]).toBeCloseTo(1, 1);
  await lab.preset('speeding-up');
  const halfWay = Object.values(await lab.data('Rear, in each variant')).map(
    ({ rows }) => rows.find((row) => row[1] > 0.5)[0],
  );
  expect(halfWay).toHaveLength(4);
  expect(halfWay).toEqual(halfWay.toSorted((a, b) => b - a));
  expect(halfWay[0] / halfWay[3]).toBeGreaterThan(20);
});
