import { quantile, row } from './report.js';

/** Preset, view, and what to type to bring it to 256² cells. The channel's step is too short for so fine a grid. */
const SCENES = [
  ['ring', 'Explore'],
  ['wire-piston', 'Explore', { 'Courant number': '0.4', Cells: '256' }],
  ['ring-dispersion', 'Compare', { Cells: '256' }],
  ['channel', 'Explore'],
];

/** Runs in the page. */
function installProbes() {
  const field = () => document.querySelector('main .plot-pixels');
  const nextFrame = () => new Promise(requestAnimationFrame);
  /** How often the first field has been painted, and a checksum of its latest pixels. */
  let [paints, checksum] = [0, 0];
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image, ...rest) {
    if (this.canvas === field()) {
      paints++;
      checksum = 0;
      for (let i = 0; i < image.data.length; i += 101)
        checksum = (Math.imul(checksum, 31) + image.data[i]) | 0;
    }
    putImageData.call(this, image, ...rest);
  };
  /** Animation frames per second, and those of them in which `shown` has changed. */
  async function count(seconds, shown, act) {
    await nextFrame();
    let [frames, fields, last] = [0, 0, shown()];
    const began = performance.now();
    for (; performance.now() - began < 1000 * seconds; frames++) {
      act?.((performance.now() - began) / 1000);
      await nextFrame();
      if (shown() !== last) [fields, last] = [fields + 1, shown()];
    }
    const elapsed = (performance.now() - began) / 1000;
    return { frames: frames / elapsed, fields: fields / elapsed };
  }
  function seek(share) {
    const scrubber = document.querySelector('input[aria-label=Time]');
    scrubber.valueAsNumber = share * scrubber.max;
    scrubber.dispatchEvent(new Event('input', { bubbles: true }));
  }
  window.probes = {
    seek,
    play: (seconds) => count(seconds, () => paints),
    /** Moves the pressed mouse round a circle, in every frame. An edit may repaint the old field, so only other pixels count. */
    drag(seconds, x, y) {
      const grip = document.querySelector('[role=slider][aria-label="Wire 1"]');
      const move = (time) => {
        const at = { clientX: x + 60 * Math.sin(3 * time), clientY: y + 60 * (Math.cos(3 * time) - 1) };
        grip.dispatchEvent(
          new PointerEvent('pointermove', { ...at, bubbles: true, pointerId: 1, buttons: 1 }),
        );
      };
      return count(seconds, () => checksum, move);
    },
    /** The time from each jump of the cursor to the frame after its field is painted. */
    async jumps(number) {
      const times = [];
      for (let i = 1; i <= number; i++) {
        const [began, before] = [performance.now(), paints];
        seek((0.618 * i) % 1);
        while (paints === before) await nextFrame();
        await nextFrame();
        times.push(performance.now() - began);
      }
      return times;
    },
  };
}

async function driverOf(page, address) {
  const probe = (name, ...args) =>
    page.evaluate(([name, args]) => window.probes[name](...args), [name, args]);
  const settled = async () => {
    await page.waitForTimeout(300);
    await page.waitForFunction(
      () => document.querySelector('figure') && !document.querySelector('[aria-busy=true]'),
      null,
      { polling: 200, timeout: 120_000 },
    );
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.addInitScript(installProbes);
  await page.goto('about:blank');
  const idle = (await probe('play', 1)).frames;
  await page.goto(address);
  await settled();
  return {
    idle,
    probe,
    settled,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    async open(preset, view, settings = {}) {
      await page.getByLabel('Preset').selectOption(preset);
      await settled();
      for (const [name, text] of Object.entries(settings)) {
        const field = page.getByRole('textbox', { name, exact: true });
        await field.fill(text);
        await field.press('Enter');
      }
      await page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: view }).click();
      await settled();
    },
  };
}

export async function benchChamberPlayback(page, address) {
  const { idle, probe, open, press } = await driverOf(page, address);
  for (const [preset, view, settings] of SCENES) {
    await open(preset, view, settings);
    await probe('seek', 0.4);
    await press('Play');
    const { frames, fields } = await probe('play', 4);
    await press('Pause');
    const what = `during playback: ${view}, \`${preset}\``;
    row(`frames ${what}`, 'an idle page', [frames, idle], 'per s', { least: 0.9 });
    // That ring has only twenty steps a second to show.
    if (preset !== 'ring-dispersion')
      row(`new fields ${what}`, 'the aim', [fields, 25], 'per s', { least: 1 });
  }
}

export async function benchChamberDrag(page, address) {
  const { probe, open, settled } = await driverOf(page, address);
  await open('ring', 'Explore');
  // The preset lasts three crossings.
  await probe('seek', 1 / 3);
  await settled();
  const box = await page.getByRole('slider', { name: 'Wire 1', exact: true }).boundingBox();
  const at = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(...at);
  await page.mouse.down();
  const { fields } = await probe('drag', 5, ...at);
  await page.mouse.up();
  row('new fields in a drag of the wire: `ring`, after one crossing', 'the aim', [fields, 15], 'per s', {
    least: 1,
  });
}

export async function benchChamberScrubbing(page, address) {
  const { idle, probe, open } = await driverOf(page, address);
  for (const [preset, view, settings] of SCENES) {
    await open(preset, view, settings);
    const slow = quantile(await probe('jumps', 20), 0.9);
    row(
      `jump of the cursor to its field, 90th percentile: \`${preset}\``,
      'an idle page’s frame',
      [slow, 1000 / idle],
      'ms',
      { most: 6 },
    );
  }
}
