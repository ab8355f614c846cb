import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on the PATH. */
export const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

export const BROWSER = onPath(
  ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'],
);

/** Vitest's global set-up: says at the end which browsers were left out. */
export default function setup() {
  if (!BROWSER && process.env.DAYWISE_NEEDS_BROWSER)
    throw new Error('No Chromium is on the PATH, and this run must test the page.');
  return () => {
    if (!BROWSER)
      console.warn('\nLEFT OUT: the tests of the page and reports, because no Chromium or Chrome is on the PATH.');
    console.warn('\nLEFT OUT: the page in Firefox and WebKit, which `npm run test:browsers` tests.\n');
  };
}
