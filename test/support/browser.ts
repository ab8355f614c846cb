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

/** Vitest's global set-up for `npm test`: says at the end what it left out. */
export default function setup() {
  return () => console.warn('\nLEFT OUT: the page in its browsers, which `npm run test:browsers` tests.\n');
}
