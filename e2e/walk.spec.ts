import fc from 'fast-check';
import { ABSURD } from '../fixtures/absurd';
import { expect, numberIn, test } from './lab';

const SEED = Number(process.env.WALK_SEED ?? 13);
const STEPS = Number(process.env.WALK_STEPS ?? 60);
/** A run that takes longer is cancelled, as a user would. */
const PATIENCE_MS = 2500;

const WORTH = { p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, '': 1 };
const secondsIn = (text) => numberIn(text) * WORTH[/ ([pnµm]?)s/.exec(text)?.[1]];

/** Each kind of action, with how often it is taken. An `edit` changes a number, and so may move no plot. */
function actionsOn(page) {
  const scenario = page.getByRole('complementary', { name: 'Scenario' });
  const main = page.getByRole('main');
  async function choose(list, n) {
    const others = await list.evaluate(({ options }) =>
      [...options].filter(({ selected, disabled }) => !selected && !disabled).map(({ index }) => index),
    );
    if (others.length > 0) await list.selectOption({ index: others[n % others.length] });
  }
  // Page Up and Page Down are a clicker's keys, and turn to another preset.
  const keys = ['Home', 'End', 'ArrowLeft'];
  async function slide(slider, n) {
    if (n % 2) return slider.press(keys[n % keys.length]);
    const [notch, last] = await slider.evaluate(({ valueAsNumber, max }) => [valueAsNumber, Number(max)]);
    await slider.fill(String(Math.max(0, Math.min(last, notch + (n % 41) - 20))));
  }
  const factors = [1e-3, 0.02, 0.5, 3, 100, -1, 0];
  async function retype(field, n) {
    await field.fill(String(Number(await field.inputValue()) * factors[n % factors.length]));
    await field.press('Enter');
  }
  const click = (control) => control.click();
  return [
    {
      weight: 6,
      edit: true,
      among: scenario.getByRole('slider'),
      act: slide,
    },
    { weight: 4, edit: true, among: scenario.getByRole('textbox', { name: /^(?!Title)/ }), act: retype },
    { weight: 2, among: scenario.getByRole('combobox'), act: choose },
    { weight: 2, among: page.getByRole('combobox', { name: 'Preset' }), act: choose },
    { weight: 1, among: main.getByRole('combobox'), act: choose },
    {
      weight: 2,
      among: main.getByRole('radio').or(page.getByRole('checkbox')),
      act: (box) => box.press('Space'),
    },
    { weight: 1, among: page.getByRole('button', { name: /^(Undo|Redo|Reset)/ }), act: click },
    {
      weight: 3,
      among: page
        .getByRole('navigation', { name: 'Views' })
        .getByRole('button', { name: /Explore|Compare|Numerics/ }),
      act: click,
    },
  ].flatMap((action) => Array(action.weight).fill(action));
}

/** Waits for the run, and tells whether it came to its end. */
async function finish(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50))));
  const isIdle = () => !document.querySelector('[aria-busy=true]');
  const ended = await page.waitForFunction(isIdle, null, { timeout: PATIENCE_MS }).then(
    () => true,
    () => false,
  );
  if (!ended)
    await page
      .getByRole('button', { name: 'Cancel', exact: true })
      .evaluateAll(([button]) => button?.click());
  return ended;
}

/** All that is shown or spoken. */
const textsOf = (page) =>
  page.evaluate(() => [
    ...document.body.innerText.split('\n'),
    ...['title', 'aria-label', 'aria-valuetext'].flatMap((key) =>
      [...document.querySelectorAll(`[${key}]`)].map((element) => element.getAttribute(key)),
    ),
  ]);

/** Where each plot lies, however far the page is scrolled. */
const placesOf = (page) =>
  page.getByRole('figure').evaluateAll((figures) =>
    figures.map((figure) => {
      // Its lowest part is the plot itself, which a caption that grows would push down.
      const { x, y, width, height } = figure.lastElementChild.getBoundingClientRect();
      return [x, y + scrollY + figure.closest('main').scrollTop, width, height].map(Math.round).join();
    }),
  );

/** The plots end at the duration in its field, to within a step; and their sound crosses as the sidebar says. */
async function expectFieldsPlotted(lab, page) {
  const why = page.getByRole('button', { name: 'Why?' });
  const clock = page.getByRole('main').getByRole('slider', { name: 'Time', exact: true });
  if (!(await why.isVisible()) || !(await clock.isVisible())) return false;
  await clock.press('End');
  const [end, duration] = [
    secondsIn(await clock.getAttribute('aria-valuetext')),
    secondsIn(await lab.slider('Duration').getAttribute('aria-valuetext')),
  ];
  const crossing = secondsIn(
    await page.getByTitle('X/a: sound crosses the pipe').getByRole('definition').innerText(),
  );
  const [courant, cells] = await Promise.all(
    ['Courant number', 'Cells'].map((name) => lab.field(name).inputValue()),
  );
  // The paper's units, and hours, are not read here.
  if (Number.isNaN(end + duration + crossing)) return false;
  expect.soft(Math.abs(end - duration)).toBeLessThanOrEqual((crossing * courant) / cells + 0.01 * end);
  await why.click();
  const told = await page
    .getByRole('dialog', { name: 'Why it happens' })
    .getByText('Sound carries the push')
    .innerText();
  await page.keyboard.press('Escape');
  expect.soft(secondsIn(told.split('pipe in ')[1]) / crossing).toBeCloseTo(1, 0.9);
  return true;
}

test('a random walk over the controls meets no absurd number, no false field and no plot that moves', async ({
  lab,
  page,
}) => {
  test.setTimeout(5000 * STEPS);
  const actions = actionsOn(page);
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), { seed: SEED, numRuns: STEPS });
  let [compared, wasEnded] = [0, true];
  await lab.open();
  for (const [i, [kind, which, how]] of draws.entries()) {
    const { among, act, edit } = actions[kind % actions.length];
    const controls = among.and(page.locator(':enabled'));
    const count = await controls.count();
    if (count === 0) continue;
    const control = controls.nth(which % count);
    const name = await control.evaluate(
      (element) => element.ariaLabel ?? element.labels[0]?.innerText ?? element.innerText,
    );
    await test.step(`${i}: ${name}`, async () => {
      const before = await placesOf(page);
      await act(control, how);
      const ended = await finish(page);
      const at = `after action ${i}, on ${name}`;
      expect
        .soft(
          (await textsOf(page)).filter((text) => ABSURD.test(text)),
          at,
        )
        .toEqual([]);
      const after = await placesOf(page);
      // A method that no longer applies has no plot, and a study may have nothing to show.
      const isAlike = after.length === before.length;
      // The chamber is drawn at its true shape, and the other plots make room for it.
      const reshapes = /^(Width|Height)$/.test(name) && (await page.locator('.chamber-view').count()) > 0;
      if (edit && ended && wasEnded && isAlike && !reshapes) expect.soft(after, at).toEqual(before);
      // What a refused field shows is not in the scenario, and is marked so.
      for (const refused of await page
        .getByRole('textbox')
        .and(page.locator('[aria-invalid]'))
        .all()
        .then((all) => all.reverse()))
        await refused.press('Escape');
      if (ended && (await expectFieldsPlotted(lab, page))) compared++;
      wasEnded = ended;
    });
  }
  expect(compared).toBeGreaterThan(STEPS / 10);
});
