// Whatever a program could import from the release, it can import today.
import { readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { execute, ROOT } from "../../helpers/course.js";
import { read, RELEASE } from "../../helpers/release.js";

const subpathsOf = (root) =>
  Object.keys(JSON.parse(read(root, "package.json")).exports).map(
    (key) => `statphys${key.slice(1)}`,
  );

const lost = (before, after) => before.filter((each) => !after.includes(each));

/** As plain Node loads them. */
async function valuesOf(root, subpaths) {
  const script = `for (const id of process.argv.slice(1)) {
    const module = await import(id, id.endsWith(".json") ? { with: { type: "json" } } : undefined);
    for (const [name, value] of Object.entries(module)) console.log(id, name, typeof value);
  }`;
  const args = ["--input-type=module", "-e", script, ...subpaths];
  const { code, stdout, stderr } = await execute(process.execPath, args, { cwd: root });
  expect(code, stderr).toBe(0);
  return stdout.split("\n");
}

/** What some modules declare: each name as a value or a type, and the public members of each. */
function declarationsOf(root, ids) {
  const options = { module: ts.ModuleKind.NodeNext, strict: true, types: [] };
  const files = ids.map(
    (id) =>
      ts.resolveModuleName(id, path.join(root, "program.ts"), options, ts.sys).resolvedModule
        ?.resolvedFileName ?? expect.fail(`${id} has no types in ${root}`),
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const isPublic = ({ name, valueDeclaration: node }) =>
    !/^(__@|#)/.test(name) &&
    !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const withMembers = (name, type) => [
    name,
    ...type.getProperties().flatMap((member) => (isPublic(member) ? `${name}.${member.name}` : [])),
  ];
  return ids.flatMap((id, n) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[n])))
      .flatMap((exported) => {
        const symbol =
          exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        return [
          ["value", ts.SymbolFlags.Value, checker.getTypeOfSymbol],
          ["type", ts.SymbolFlags.Type, checker.getDeclaredTypeOfSymbol],
        ].flatMap(([kind, flags, typeOf]) =>
          symbol.flags & flags ? withMembers(`${id} ${kind} ${exported.name}`, typeOf(symbol)) : [],
        );
      }),
  );
}

test("every subpath loads, with every value that it had", async () => {
  const subpaths = subpathsOf(RELEASE);
  const before = await valuesOf(RELEASE, subpaths);
  expect(before).toContain("statphys/md lennardJones function");
  expect(lost(before, await valuesOf(ROOT, subpaths))).toEqual([]);
});

test("the subpaths and the helpers in exercises/ declare every name, option and member that they did", () => {
  const helpers = readdirSync(path.join(RELEASE, "exercises")).filter((name) => /\.ts$/.test(name));
  const ids = [
    ...subpathsOf(RELEASE).filter((id) => !id.endsWith(".json")),
    ...helpers.map((name) => `./exercises/${name.replace(/ts$/, "js")}`),
  ];
  const before = declarationsOf(RELEASE, ids);
  expect(before).toContain("statphys/md type MolecularDynamicsOptions.skin");
  expect(before.join()).toContain("./exercises/d2q9.js value ");
  expect(lost(before, declarationsOf(ROOT, ids))).toEqual([]);
});
