import assert from 'node:assert/strict';
import { until } from './until.js';

// From theory: 30 J/m² warms the paper's pipe by 107.92 mK in the end, and the far wall gets (γ − 1)/γ of that at once.
const REAR_MK_PER_HEAT = 99.534 / 30;

/** Checks that the far wall's warming is what this heat (J/m²) gives, within 0.1 %. */
async function warmsBy(lab, heat) {
  await lab.settled();
  const { header, value } = await lab.lastValue('Away from the front wall, magnified', 'Rear');
  const found = value * { K: 1000, mK: 1, µK: 0.001 }[/\((.?K)\)/.exec(header)[1]];
  const expected = heat * REAR_MK_PER_HEAT;
  assert(Math.abs(found / expected - 1) < 1e-3, `the far wall warms by ${found} mK, not ${expected} mK`);
}

/** A triangle of 100 kW/m² over 300 µs, which gives 15 J/m². */
const triangle = (rows) =>
  `t (µs),q (kW/m2)\n${Array.from({ length: rows + 1 }, (_, i) => [(300 * i) / rows, 100 - Math.abs((200 * i) / rows - 100)]).join('\n')}`;

/** Each runs in every engine, on a site of its own. */
export const CHECKS = {
  async 'every view draws'(lab) {
    await lab.open();
    await lab.drawn();
    await lab.on([['main']], (main) => (main.isFirst = true));
    for (const view of ['Compare', 'Numerics', 'Fluid', 'Paper']) {
      await lab.view(view);
      await until(async () => assert.match(await lab.run(() => document.title), new RegExp(view)));
      if (view === 'Paper') await lab.click(['button', /^Figure 12/]);
      await lab.drawn();
    }
    assert(await lab.on([['main']], (main) => main.isFirst), 'a lazy chunk started the page again');
  },

  async 'a slider gives the warming that theory does, and its link survives a reload'(lab) {
    await lab.open();
    await warmsBy(lab, 30);
    for (let i = 0; i < 3; i++) await lab.press([['slider', 'Heat']], 'ArrowLeft');
    const heat = Number(await lab.valueOf('Heat'));
    assert(heat < 29, `the slider left the heat at ${heat}`);
    await warmsBy(lab, heat);

    await lab.click(['button', 'Share']);
    const link = await lab.valueOf('Link');
    await lab.driver.open('about:blank');
    await lab.driver.open(link);
    await lab.settled();
    await lab.reload();
    assert.equal(Number(await lab.valueOf('Heat')), heat);
    await warmsBy(lab, heat);
  },

  async 'the chamber carries a ring of sound, and a flow with the published Nusselt number'(lab) {
    const happened = [['status', 'What happened']];
    await lab.open();
    await lab.preset('ring-dispersion');
    await lab.says(happened, /first sound has travelled 4(59|60) µm/);
    await lab.drawn();
    await lab.preset('cavity');
    await lab.says(happened, /Nu = 4\.5\d* .* published value is 4\.519/);
    await lab.drawn();
  },

  async 'a blow-up is reported, in the app and in the lesson on stability'(lab) {
    await lab.open();
    await lab.type('Courant number', '1.2');
    await lab.says([['status', 'Warning']], /unstable/);
    await lab.click(['button', /^(Details|\d+ (note|warning)s?)$/]);
    await lab.says([['dialog', 'How far to trust it']], /Splitting stopped/);
    await lab.driver.press('Escape');

    await lab.view('Lessons');
    await lab.click(['button', /Stability and splitting/]);
    await lab.says([['status', 'Place in the lesson']], /Step 1 of/);
    await lab.settled();
    await lab.click(['button', 'Show the answer']);
    await lab.says([['region', 'Answer']], /The run blows up, and is stopped after about \d+ steps/);
    await lab.drawn();
  },

  async 'an imported heating curve, too long for a link, survives a reload'(lab) {
    await lab.open();
    await lab.drop('heating.csv', triangle(12_000));
    await lab.click(['button', 'Heat the front wall']);
    await lab.says([['complementary', 'Scenario']], /12,001 rows/);
    await warmsBy(lab, 15);
    await lab.reload();
    await lab.says([['complementary', 'Scenario']], /12,001 rows/);
    await warmsBy(lab, 15);
  },

  async '“Try again” brings a view that failed to load, with the work kept'(lab) {
    await lab.open();
    await lab.type('Heat', '20');
    await lab.settled();
    lab.site.admits = () => false;
    await lab.view('Compare');
    await lab.says([['main']], /did not arrive/);
    lab.site.admits = () => true;
    await lab.click(['button', 'Try again']);
    await lab.drawn();
    assert.equal(await lab.valueOf('Heat'), '20');
  },

  async 'a lesson is fitted again when its fonts arrive late'(lab) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    lab.site.admits = (path) => !/KaTeX.*woff2/.test(path) || released;
    await lab.open();
    await lab.view('Lessons');
    await lab.click(['button', /Stability and splitting/]);
    await lab.says([['status', 'Place in the lesson']], /Step 1 of/);
    await lab.drawn();
    // Fitting sets this property, so its return shows that the page noticed the fonts.
    await lab.run(() => document.querySelector('[style*="--fit"]').style.removeProperty('--fit'));
    release(true);
    await until(async () => assert(await lab.run(() => !!document.querySelector('[style*="--fit"]'))));
  },
};
