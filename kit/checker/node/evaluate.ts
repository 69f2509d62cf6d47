import { compileFunction } from "node:vm";
import { packageRequire } from "../../system/node/paths.js";

/** Runs a compiled script and returns its exports. `filename` is what its stack frames say. */
export function evaluate(
  code: string,
  filename: string,
  require: (id: string) => unknown = packageRequire,
): Record<string, unknown> {
  const module = { exports: {} };
  compileFunction(code, ["module", "exports", "require"], { filename }).call(
    undefined,
    module,
    module.exports,
    require,
  );
  return module.exports;
}
