import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** A number as the app writes it: `−1.72×10⁶`, `12,500`. */
export function numberIn(text) {
  const plain = text
    .replace(/10([⁻⁰¹²³⁴-⁹]+)/, (_, power) => `e${power.normalize('NFKC')}`)
    .replaceAll('−', '-');
  return parseFloat(plain.replace(/,|×/g, '').replace(/^(-?)e/, '$11e'));
}

/** The app, worked as a user works it. */
export class Lab {
  declare page: Page;

  constructor(page) {
    this.page = page;
    this.verdict = page.getByRole('status', { name: 'Verdict' });
    this.warning = page.getByRole('status', { name: 'Warning' });
  }

  async open(address = './') {
    await this.page.goto(address);
    await this.settled();
  }

  /** Waits until nothing is being computed. */
  async settled() {
    await expect(this.page.getByRole('main')).toBeVisible();
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50))));
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
  }

  /** Waits until no worker is asked for any more work. */
  async workersRest() {
    const requestsTo = (worker) =>
      worker.evaluate(async () => {
        let count = 0;
        self.addEventListener('message', () => count++);
        await new Promise((done) => setTimeout(done, 300));
        return count;
      });
    const most = async () => Math.max(...(await Promise.all(this.page.workers().map(requestsTo))));
    await expect.poll(most, { timeout: 30_000 }).toBe(0);
  }

  async preset(id) {
    await this.page.getByLabel('Preset').selectOption(id);
    await expect(this.page.getByLabel('Preset')).toHaveValue(id);
    await this.settled();
  }

  async view(name) {
    await this.page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name }).click();
    await this.settled();
  }

  /** Opens the status strip's list of warnings and notes. */
  async details() {
    await this.page.getByRole('button', { name: /^(Details|\d+ (note|warning)s?)$/ }).click();
    return this.page.getByRole('dialog', { name: 'How far to trust it' });
  }

  field(name) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  slider(name) {
    return this.page.getByRole('slider', { name, exact: true });
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  figure(title) {
    return this.page.getByRole('figure', { name: title, exact: true });
  }

  /** A figure's data table: for each caption, its headers and its rows of numbers in the units shown. */
  async data(title) {
    await this.figure(title).getByRole('button', { name: 'Data table' }).press('Enter');
    const dialog = this.page.getByRole('dialog');
    await expect(dialog).toBeVisible();
    const tables = await dialog
      .getByRole('table')
      .evaluateAll((all) =>
        all.map((table) => [
          table.caption.textContent,
          [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
        ]),
      );
    await this.page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
    return Object.fromEntries(
      tables.map(([caption, [headers, ...rows]]) => [
        caption,
        { headers, rows: rows.map((row) => row.map(numberIn)) },
      ]),
    );
  }
}

/** Every test with a `lab` also checks that the console stays clean and that nothing is asked of another origin. */
export const test = base.extend<{ lab: Lab }>({
  lab: async ({ page, baseURL }, use) => {
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const isOurs = !message.text().includes('Service Worker registration blocked by Playwright');
      if (['error', 'warning'].includes(message.type()) && isOurs) complaints.push(message.text());
    });
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) complaints.push(request.url());
    });
    await use(new Lab(page));
    expect(complaints).toEqual([]);
  },
});
