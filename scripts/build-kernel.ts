import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import asc from 'assemblyscript/asc';

/** A file's text as AssemblyScript needs it. A `.wasm.ts` sibling stands in for the JavaScript fallback. */
function readForKernel(name: string, base: string): string | null {
  const plain = join(base, name.replace(/\.js\.ts$/, '.ts'));
  const path = [plain.replace(/\.ts$/, '.wasm.ts'), plain].find(existsSync);
  if (!path) return null;
  // AssemblyScript has no type-only imports.
  return readFileSync(path, 'utf8').replace(/^import [^;]+;/gm, (statement) => statement.replaceAll('type ', ''));
}

/** The kernel has one name space, and AssemblyScript silently keeps one of two exports that share a name. */
async function refuseSharedNames(entries: readonly string[]): Promise<void> {
  const owners = new Map<string, { entry: string; loop: unknown }>();
  for (const entry of entries) {
    for (const [name, loop] of Object.entries(await import(pathToFileURL(entry).href))) {
      const owner = owners.get(name);
      // Both may pass on the same loop, such as the kernel's sort.
      if (owner && owner.loop !== loop) throw new Error(`${owner.entry} and ${entry} both export ${name}: rename one`);
      owners.set(name, { entry, loop });
    }
  }
}

/** Compiles what every `loops.ts` exports into one WebAssembly module, and embeds that in a source file. */
export async function buildKernel(root: string): Promise<void> {
  const entries = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((path) => `${root}/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('/loops.ts'))
    .sort();
  await refuseSharedNames(entries);
  const flags =
    '-O3 --converge --runtime stub --noAssert --enable simd --disable nontrapping-f2i --importMemory --noExportMemory';
  const { error, stderr } = await asc.main([...entries, ...flags.split(' '), '--outFile', 'kernel.wasm'], {
    readFile: readForKernel,
    writeFile(_name, contents) {
      const bytes = JSON.stringify(Buffer.from(contents).toString('base64'));
      writeFileSync(`${root}/kernel/binary.generated.ts`, `export const binary = ${bytes};\n`);
    },
  });
  if (error) throw new Error(`${stderr.toString()}${error.message}`);
}
