// A bundle is a copy of the packages in it, so it carries their licences.
import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** The folders of the packages that have code in a bundle. */
export function packagesIn({ outputs }: Metafile): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
}

export function licencesOf(folders: Iterable<string>): string {
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : license}`;
  });
  return texts.join('\n\n');
}
