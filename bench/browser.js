import { createRequire } from 'node:module';
import { quantile, row } from './report.js';

/** Preset, view, slider and target. Each of these sliders needs the run solved anew. */
const DRAGS = [
  ['piston', 'Explore', 'Pulse duration', 0.6],
  ['piston', 'Explore', 'Length', 0.6],
  ['wave', 'Explore', 'Pulse duration', 0.6],
  ['wave', 'Explore', 'Courant number', 0.6],
  ['dispersion', 'Compare', 'Courant number', 0.4],
  ['step', 'Explore', 'Rise time', 0.2],
];

/** Runs in the page. */
export function installProbes() {
  const main = () => document.querySelector('main');
  const painted = () =>
    new Promise((done) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = done;
        port2.postMessage(0);
      }),
    );
  const slider = (name) => document.querySelector(`input[type=range][aria-label="${name}"]`);
  const slide = (name, notch) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider(name), notch);
    slider(name).dispatchEvent(new Event('input', { bubbles: true }));
  };
  const finished = () =>
    new Promise((done) => {
      const observer = new MutationObserver(() => {
        if (main().ariaBusy !== 'false') return;
        observer.disconnect();
        done();
      });
      observer.observe(main(), { attributeFilter: ['aria-busy'] });
    });
  let heatmaps = 0;
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    if (this.canvas.className === 'plot-pixels') heatmaps++;
    putImageData.apply(this, args);
  };
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  window.probes = {
    async latencies(count) {
      const names = ['Courant number', 'Pulse duration', 'Length'];

      const times = [];
      for (let i = 0; i < count; i++) {
        // An even pause would fall into step with the frames, and try only one moment between two of them.
        await pause(100 + ((i * 7) % 17));
        const began = performance.now();
        const done = finished();
        slide(
          names[i % 3],
          slider(names[i % 3]).valueAsNumber + (Math.floor(i / 12) % 2 ? 1 : -1) * (i % 3 ? -1 : 1),
        );
        await done;
        await painted();
        times.push(performance.now() - began);
      }
      return times;
    },
    async plainHeatmaps(count) {
      const plot = document.body.appendChild(document.createElement('div'));
      plot.style.cssText = 'position:fixed;top:0;z-index:99;width:900px;height:560px';
      const times = [];
      for (let n = 0; n < count; n++) {
        const z = Array.from({ length: 500 }, (_, i) =>
          Float64Array.from({ length: 800 }, (_, j) => Math.sin((i + n) / 20) * Math.cos(j / 30)),
        );
        await pause(60);
        const began = performance.now();
        await window.Plotly.react(plot, [{ type: 'heatmap', z }], {});
        await painted();
        times.push(performance.now() - began);
      }
      window.Plotly.purge(plot);
      plot.remove();
      return times;
    },
    /** Animation frames per second, and new pictures per second, while `dragged` moves with every frame. */
    async frames(seconds, dragged) {
      const rest = dragged && slider(dragged).valueAsNumber;
      // Downward is the stable side of the Courant number. The others swing by a factor of two each way.
      const [low, high] = dragged === 'Courant number' ? [-30, 0] : [-6, 6];
      const swing = (frame) => low + Math.abs((frame % (2 * (high - low))) - (high - low));
      // A heatmap is painted only for a new result. Several within one frame count as one picture.
      const shown = () => heatmaps;
      let [frames, pictures, last] = [0, 0, dragged && shown()];
      const began = performance.now();
      for (; performance.now() - began < 1000 * seconds; frames++) {
        if (dragged) slide(dragged, rest + swing(frames));
        await new Promise(requestAnimationFrame);
        if (dragged && shown() !== last) [pictures, last] = [pictures + 1, shown()];
      }
      return { frames: frames / seconds, pictures: pictures / seconds };
    },
    slide,
  };
}

async function driverOf(page, address) {
  const settled = async () => {
    await page.waitForTimeout(100);
    await page.waitForFunction(
      () => document.querySelector('figure') && !document.querySelector('[aria-busy=true]'),
    );
  };
  const preset = (id) => page.getByLabel('Preset').selectOption(id);
  const view = (name) =>
    page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name }).click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const probe = (name, ...args) =>
    page.evaluate(([name, args]) => window.probes[name](...args), [name, args]);
  const fresh = async (id, place) => {
    await view(place);
    await preset(id);
    await settled();
  };

  await page.addInitScript(installProbes);
  await page.goto('about:blank');
  const idle = (await probe('frames', 3)).frames;
  await page.goto(address);
  await settled();
  return { idle, fresh, probe, settled, view, preset, press };
}

export async function benchPlayback(page, address) {
  const { idle, fresh, probe } = await driverOf(page, address);
  for (const place of ['Explore', 'Compare']) {
    await fresh('piston', place);
    const what = place === 'Explore' ? place : 'Compare with three methods';
    row(
      `frames during playback, ${what}`,
      'an idle page',
      [(await probe('frames', 5)).frames, idle],
      'per s',
      { least: 0.9 },
    );
  }
}

export async function benchDrags(page, address) {
  const { idle, fresh, probe } = await driverOf(page, address);
  for (const [id, place, dragged, least] of DRAGS) {
    await fresh(id, place);
    await probe('frames', 2, dragged);
    await fresh(id, place);
    const { pictures } = await probe('frames', 4, dragged);
    row(
      `new pictures in a drag of ${dragged}: ${place}, \`${id}\``,
      'an idle page’s frames',
      [pictures, idle],
      'per s',
      { least },
    );
  }
}

export async function benchLatency(page, address) {
  const { fresh, probe, press } = await driverOf(page, address);
  await page.addScriptTag({
    path: createRequire(import.meta.url).resolve('plotly.js/dist/plotly-cartesian.min.js'),
  });
  for (const id of ['wave', 'piston']) {
    await fresh(id, 'Explore');
    await press('Pause');
    const ours = quantile((await probe('latencies', 66)).slice(6), 0.95);
    const plain = quantile((await probe('plainHeatmaps', 18)).slice(3), 0.5);
    row(
      `slider to finished picture, 95th percentile, ${id}`,
      'the median `Plotly.react` of a 500×800 heatmap',
      [ours, plain],
      'ms',
      { most: 0.25 },
    );
  }
}

/** Both readings are taken on the same screen, after a full collection. */
export async function benchMemory(page, address) {
  const { fresh, probe, settled, view, preset } = await driverOf(page, address);
  const views = ['Compare', 'Numerics', 'Fluid', 'Explore'];
  const presets = ['wave', 'gas', 'dispersion', 'staircase', 'piston'];
  const change = async (i) => {
    if (i % 10 === 3) await view(views[Math.floor(i / 10) % 4]);
    else if (i % 10 === 7) await preset(presets[Math.floor(i / 10) % 5]);
    else await probe('slide', i % 2 ? 'Cells' : 'Courant number', 70 + ((i * 7) % 23));
    await (i % 3 ? page.waitForTimeout(20) : settled());
  };
  const measure = async () => {
    await fresh('piston', 'Explore');
    await page.waitForTimeout(1000);
    const reading = () =>
      page.evaluate(async () => (await performance.measureUserAgentSpecificMemory()).bytes / 1e6);
    return Math.min(await reading(), await reading());
  };
  for (let i = 0; i < 50; i++) await change(i);
  const early = await measure();
  for (let i = 50; i < 500; i++) await change(i);
  row('memory of page and workers after 500 changes', 'after 50', [await measure(), early], 'MB', {
    most: 1.2,
  });
}
