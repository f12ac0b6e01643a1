import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { until } from './until.js';

const TESTING_LIBRARY = readFileSync(
  createRequire(import.meta.url).resolve('@testing-library/dom/dist/@testing-library/dom.umd.min.js'),
  'utf8',
);

/** Runs in the page. A path is a list of `[role, name]`, each inside the one before. A name may be a pattern. */
function find(path) {
  return path.reduce((parent, [role, name]) => {
    const options = { name: name?.pattern ? new RegExp(name.pattern) : (name ?? undefined), hidden: true };
    const found = window.TestingLibraryDom.queryAllByRole(parent, role, options).find((element) =>
      element.checkVisibility(),
    );
    if (!found) throw new Error(`there is no ${role} named ${JSON.stringify(name)}`);
    return found;
  }, document.body);
}

const asJson = (value) =>
  JSON.stringify(value, (_, part) => (part instanceof RegExp ? { pattern: part.source } : part));

/** The app, worked as a user works it, through either driver. */
export class Lab {
  constructor(driver, site) {
    this.driver = driver;
    this.site = site;
  }

  /** Calls a function in the page. */
  run(action, ...args) {
    return this.driver.evaluate(`(${action})(...${asJson(args)})`);
  }

  /** Waits for an element, and calls a function on it in the page. */
  on(path, action) {
    return until(async () => {
      if (!(await this.run(() => 'TestingLibraryDom' in window)))
        await this.driver.evaluate(`(function () { ${TESTING_LIBRARY}\n }).call(window)`);
      return this.driver.evaluate(`(${action})((${find})(${asJson(path)}))`);
    });
  }

  /** Opens the default case and pauses it, since playing would take the processor from the checks. */
  async open() {
    await this.driver.open(this.site.url);
    await this.click(['button', 'Pause']);
    await this.settled();
  }

  async reload() {
    await this.driver.reload();
    await this.settled();
  }

  /** Waits until nothing is being computed. */
  async settled() {
    await this.on([['main']], async () => {
      await new Promise(requestAnimationFrame);
      if (document.querySelector('[aria-busy=true]')) throw new Error('the page is still busy');
    });
  }

  /** Waits until an element's text matches. */
  says(path, pattern) {
    return until(async () => assert.match(await this.on(path, (element) => element.textContent), pattern));
  }

  click(...path) {
    return this.on(path, (element) => element.click());
  }

  view(name) {
    return this.click(['navigation', 'Views'], ['button', name]);
  }

  preset(id) {
    return this.run((id) => {
      const menu = window.TestingLibraryDom.getByRole(document.body, 'combobox', { name: 'Preset' });
      menu.value = id;
      menu.dispatchEvent(new Event('change', { bubbles: true }));
    }, id);
  }

  valueOf(name) {
    return this.on([['textbox', name]], (field) => field.value);
  }

  async press(path, key) {
    await this.on(path, (element) => element.focus());
    await this.driver.press(key);
  }

  async type(name, text) {
    await this.on([['textbox', name]], (field) => {
      field.focus();
      field.select();
    });
    await this.run((text) => document.execCommand('insertText', false, text), text);
    await this.driver.press('Enter');
  }

  drop(name, text) {
    return this.run(
      (name, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      name,
      text,
    );
  }

  /** The last row of one of a figure's data tables: its last cell, and that column's header. */
  async lastValue(figure, caption) {
    await this.click(['figure', figure], ['button', 'Data table']);
    const found = await this.on([['dialog'], ['table', caption]], ({ rows }) => ({
      header: rows[0].lastElementChild.textContent,
      value: Number(rows[rows.length - 1].lastElementChild.textContent),
    }));
    await this.driver.press('Escape');
    await until(async () => assert(await this.run(() => !document.querySelector('dialog[open]'))));
    return found;
  }

  /** Waits until the view has figures, each with something painted on a canvas, and no part of it has failed. */
  async drawn() {
    await this.settled();
    await this.on([['main']], (main) => {
      const isPainted = (canvas) => {
        const copy = new OffscreenCanvas(200, 100).getContext('2d');
        if (canvas.width > 0 && canvas.height > 0) copy.drawImage(canvas, 0, 0, 200, 100);
        return new Set(new Uint32Array(copy.getImageData(0, 0, 200, 100).data.buffer)).size > 2;
      };
      if (main.textContent.includes('could not be')) throw new Error(main.innerText);
      const figures = window.TestingLibraryDom.queryAllByRole(main, 'figure', { hidden: true }).filter(
        (figure) => figure.checkVisibility(),
      );
      if (figures.length === 0) throw new Error('there is no figure');
      const blank = figures.find((figure) => ![...figure.querySelectorAll('canvas')].some(isPainted));
      if (blank) throw new Error(`the figure "${blank.ariaLabel}" is blank`);
    });
  }
}
