// Where a cell's top-level variables live.
//
// Each has an object of its own, its slot, which all cells share: inside a function, `sum` runs as
// `$$00007.sum`. Code at the top level keeps a local copy, `$$00007$sum`, and stores every change to
// the slot without reading it back. So a loop runs in registers, yet an interrupt loses nothing.
import type * as TypeScript from "@tslab/typescript-for-tslab";
import { Edits, parse, walk } from "./syntax.js";
import { ts } from "./tslab.js";

type Use = TypeScript.PropertyAccessExpression;

/** TypeScript has this function, but does not declare it. */
const { isAssignmentTarget } = ts as unknown as {
  isAssignmentTarget: (node: TypeScript.Node) => boolean;
};

const isUse = (node: TypeScript.Node): node is Use =>
  ts.isPropertyAccessExpression(node) &&
  ts.isIdentifier(node.expression) &&
  node.expression.text === "exports";

const isInFunction = (use: Use): boolean =>
  Boolean(ts.findAncestor(use, (node) => ts.isFunctionLike(node) || ts.isClassLike(node)));

/** Whether a use is the `x` of `x = …`, `x += …` or `x++`, as opposed to a read or a pattern. */
function isPlainWrite(use: Use): boolean {
  const { parent } = use;
  const isPlain =
    ts.isBinaryExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isPostfixUnaryExpression(parent);
  return isPlain && isAssignmentTarget(use) && !isAssignmentTarget(parent);
}

/**
 * Rewrites each `exports.name` of a CommonJS script. No line moves. `volatile` collects the names
 * that can change behind the top level's back, of which there must be no local copy.
 */
export function withSlots(code: string, volatile: Set<string>): { head: string; body: string } {
  const edits = new Edits();
  const uses: Use[] = [];
  const { statements } = parse(code);
  const preamble = statements.findIndex(ts.isEmptyStatement);
  for (const [index, statement] of statements.entries()) {
    // `exports.a = exports.b = void 0` would teach V8 that these slots hold more than numbers.
    const isReset = index < preamble && /^exports\..* = void 0;$/.test(statement.getText());
    if (isReset) edits.replace(statement.getStart(), statement.end, "");
    else walk(statement, (node) => isUse(node) && uses.push(node));
  }
  for (const use of uses) {
    if (isAssignmentTarget(use) && (isInFunction(use) || !isPlainWrite(use)))
      volatile.add(use.name.text);
  }

  const names = [...new Set(uses.map((use) => use.name.text))];
  const slotOf = (name: string): string => `$$${String(names.indexOf(name)).padStart(5, "0")}`;
  for (const use of uses) {
    const name = use.name.text;
    const [shared, local] = [`${slotOf(name)}.${name}`, `${slotOf(name)}$${name}`];
    const isLocal = !volatile.has(name) && !isInFunction(use);
    if (isLocal && isPlainWrite(use))
      edits.wrap(use.parent, "($$value = ", `, ${shared} = ${local}, $$value)`);
    edits.replace(use.getStart(), use.end, isLocal ? local : shared);
  }
  const head = names.map((name) => {
    const slot = slotOf(name);
    return `const ${slot} = $$cell.slot("${name}"); let ${slot}$${name} = ${slot}.${name};`;
  });
  return { head: `let $$value; ${head.join(" ")}`, body: edits.applyTo(code) };
}
