import { expect } from '@playwright/test';
import { packLink } from '../src/io/link';
import { PRESETS } from '../src/pipe/presets';

/** The address of the opening case with some keys replaced, or of a chamber, paused at a time (s). */
export function addressWith(changes, { display = {}, time = 0, measurement = undefined } = {}) {
  const scenario = changes.chamber ? changes : { ...PRESETS.piston.scenario, ...changes };
  const playback = { playing: false, speed: 1, time };
  return `./#${packLink({ scenario, edited: false, display, playback, measurement })}`;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** The value of a field in the Share dialog. */
export async function shared(page, name = 'Link') {
  await button(page, 'Share').click();
  const text = await page.getByRole('textbox', { name, exact: true }).inputValue();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  return text;
}

/** Presses a button, and gives the name and the bytes of the file that it saves. */
export async function saved(locator) {
  const [download] = await Promise.all([locator.page().waitForEvent('download'), locator.press('Enter')]);
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  return { name: download.suggestedFilename(), bytes };
}

/** A saved CSV file's first line, and its columns by their headers. */
export function tableOf({ bytes }) {
  const [title, header, ...rows] = bytes.toString().trim().split('\n');
  const numbers = rows.map((row) => row.split(',').map(Number));
  return {
    title,
    ...Object.fromEntries(header.split(',').map((name, i) => [name, numbers.map((row) => row[i])])),
  };
}
