// What the build put in `dist/`. This code runs from `dist/cli/`.
import { readFileSync } from 'node:fs';

/** The launcher hands it to the command's script. */
declare function importModule(url: string): Promise<unknown>;

export type Pictures = typeof import('./pictures.js');

export function readBuilt(path: string): Uint8Array {
  return readFileSync(new URL(`../${path}`, import.meta.url));
}

export function loadPictures(): Promise<Pictures> {
  return importModule(new URL('pictures.js', import.meta.url).href) as Promise<Pictures>;
}
