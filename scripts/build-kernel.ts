import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

/** A file's text as AssemblyScript needs it. A `.wasm.ts` sibling stands in for its plain twin. */
function readForKernel(name: string, base: string): string | null {
  const plain = join(base, name.replace(/\.js\.ts$/, '.ts'));
  const path = [plain.replace(/\.ts$/, '.wasm.ts'), plain].find(existsSync);
  if (!path) return null;
  // AssemblyScript has no type-only imports.
  return readFileSync(path, 'utf8').replace(/^import [^;]+;/gm, (statement) => statement.replaceAll('type ', ''));
}

/** Compiles what every `loops.ts` exports into one WebAssembly module, and embeds that in a source file. */
export async function buildKernel(): Promise<void> {
  const entries = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('/loops.ts'))
    .sort();
  const flags =
    '-O3 --converge --runtime stub --noAssert --enable simd --disable nontrapping-f2i --importMemory --noExportMemory';
  const { error, stderr } = await asc.main([...entries, ...flags.split(' '), '--outFile', 'kernel.wasm'], {
    readFile: readForKernel,
    writeFile(_name, contents) {
      const bytes = JSON.stringify(Buffer.from(contents).toString('base64'));
      writeFileSync('src/kernel/binary.generated.ts', `export const binary = ${bytes};\n`);
    },
  });
  if (error) throw new Error(`${stderr.toString()}${error.message}`);
}
