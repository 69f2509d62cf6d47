// Compiles assembly/ to WebAssembly, each file at its top into a module that exports its bytes.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import asc from "assemblyscript/asc";

const FLAGS =
  "-O3 --converge --enable simd --runtime stub --noAssert --importMemory --noExportMemory".split(
    " ",
  );

mkdirSync("dist/wasm", { recursive: true });
for (const file of readdirSync("assembly").filter((name) => /(?<!\.d)\.ts$/.test(name))) {
  const writeFile = (_, bytes) =>
    writeFileSync(
      `dist/wasm/${path.parse(file).name}.js`,
      `export default Uint8Array.of(${bytes});\n`,
    );
  const { error, stderr } = await asc.main([`assembly/${file}`, "-o", "out.wasm", ...FLAGS], {
    writeFile,
  });
  if (error) {
    console.error(`${stderr}`);
    process.exitCode = 1;
  }
}
