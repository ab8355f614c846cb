import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export const BROWSER = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find(existsSync);

/** Vitest's global set-up: says at the end if the browser tests were left out. */
export default function setup() {
  if (BROWSER) return undefined;
  if (process.env.DAYWISE_NEEDS_BROWSER)
    throw new Error('No Chromium is on the PATH, and this run must test the page.');
  return () =>
    console.warn('\nLEFT OUT: the tests of the page and reports, because no Chromium or Chrome is on the PATH.\n');
}
