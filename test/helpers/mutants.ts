import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";

const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

/** What is left of a mutant's name if its layout does not count. */
export const unformatted = (name) => name.replace(/[\s(),;]/g, "");

const oneLine = (code) => code.replace(/\/\/.*|\/\*[^]*?\*\//g, "").replace(/\s+/g, " ");

/**
 * Each of Stryker's small edits of a source, as `{ name, source }`. A name such as "energy: r < 1 → r <= 1"
 * tells the function, the old code and the new. The second such edit in a function ends in " #2".
 */
export async function mutantsOf(source) {
  const { mutants } = await new Instrumenter(silent).instrument(
    [{ name: "solution.ts", content: source, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const file = ts.createSourceFile("solution.ts", source, ts.ScriptTarget.Latest);
  const offsetOf = ({ line, column }) => file.getPositionOfLineAndCharacter(line, column);
  const counts = new Map();
  return mutants.map(({ location, replacement, mutatorName }) => {
    const [start, end] = [location.start, location.end].map(offsetOf);
    const statement = file.statements.find((each) => each.end >= end);
    const owner = (statement.declarationList?.declarations[0] ?? statement).name?.getText(file);
    const name = `${owner ?? "top level"}: ${oneLine(source.slice(start, end))} → ${oneLine(replacement)}`;
    const count = (counts.get(unformatted(name)) ?? 0) + 1;
    counts.set(unformatted(name), count);
    const isStatement =
      mutatorName === "BlockStatement" || /^(case|default|for)\b/.test(replacement);
    return {
      name: count > 1 ? `${name} #${count}` : name,
      source:
        source.slice(0, start) +
        (isStatement ? replacement : `(${replacement})`) +
        source.slice(end),
    };
  });
}

/** A CommonJS script that calls `require("step")` once a turn of each loop, and in each function. */
export function countingSteps(source) {
  const step = ts.factory.createCallExpression(ts.factory.createIdentifier("$step"), [], []);
  const stepBefore = (body) =>
    ts.isExpression(body)
      ? ts.factory.createComma(step, body)
      : ts.factory.createBlock([
          ts.factory.createExpressionStatement(step),
          ...(ts.isBlock(body) ? body.statements : [body]),
        ]);
  const count = (context) =>
    function visit(node) {
      const body = ts.isIterationStatement(node, false) ? node.statement : node.body;
      const visitChild = (child) => (child === body ? stepBefore(visit(child)) : visit(child));
      return ts.visitEachChild(node, visitChild, context);
    };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    transformers: { after: [count] },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new Error(`This does not compile:\n${source}`);
  return `"use strict"; const $step = require("step");\n${outputText}`;
}
