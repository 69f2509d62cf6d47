// Compiles each file at the top of a method's simd/ to WebAssembly, in a module that exports its bytes.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import asc from "assemblyscript/asc";

const FLAGS =
  "-O3 --converge --enable simd --runtime stub --noAssert --importMemory --noExportMemory";

mkdirSync("dist/wasm", { recursive: true });
for (const folder of process.argv.slice(2)) {
  for (const file of readdirSync(folder).filter((name) => /^[\w-]+\.ts$/.test(name))) {
    const target = `dist/wasm/${path.parse(file).name}.js`;
    const stderr = asc.createMemoryStream();
    const { error } = await asc.main([`${folder}/${file}`, "-o", "out.wasm", ...FLAGS.split(" ")], {
      stderr,
      writeFile: (_, bytes) =>
        writeFileSync(target, `export default Uint8Array.of(${bytes.toString()});\n`),
    });
    if (error) {
      console.error(stderr.toString());
      process.exitCode = 1;
    }
  }
}
