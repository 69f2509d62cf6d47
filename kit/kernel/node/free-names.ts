import type * as TypeScript from "@tslab/typescript-for-tslab";
import { parse, walk } from "./syntax.js";
import { ts } from "./tslab.js";

/** A name that a function uses but does not declare, and the member that it takes from it there. */
export interface FreeName {
  name: string;
  member?: string;
}

/** The source of a function as an expression: a method's is none by itself. */
export function asExpression(source: string): string {
  const { parseDiagnostics } = parse(`(${source})`) as unknown as { parseDiagnostics: unknown[] };
  return parseDiagnostics.length === 0 ? `(${source})` : `Object.values({ ${source} })[0]`;
}

export function freeNames(expression: string): FreeName[] {
  const file = parse(expression);
  const declared = new Map<TypeScript.Node, Set<string>>();
  const uses: TypeScript.Identifier[] = [];
  walk(file, (node) => {
    if (!ts.isIdentifier(node)) return;
    const scope = scopeDeclaring(node);
    if (scope) declared.set(scope, (declared.get(scope) ?? new Set<string>()).add(node.text));
    else if (!isLabel(node) && node.text !== "arguments") uses.push(node);
  });
  return uses
    .filter((use) => !ts.findAncestor(use, (scope) => declared.get(scope)?.has(use.text) ?? false))
    .map(({ text, parent }) => ({
      name: text,
      member: ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined,
    }));
}

/** Whether an identifier names a property or a loop, and no variable. */
function isLabel(node: TypeScript.Identifier): boolean {
  const { name, propertyName, label } = node.parent as unknown as Record<string, unknown>;
  if (ts.isShorthandPropertyAssignment(node.parent)) return false;
  return node === name || node === propertyName || node === label;
}

/** If an identifier declares a variable, the node within which that can be seen. */
function scopeDeclaring(node: TypeScript.Identifier): TypeScript.Node | undefined {
  const { parent } = node;
  if ((parent as { name?: unknown }).name !== node) return undefined;
  if (ts.isFunctionExpression(parent) || ts.isClassExpression(parent)) return parent;
  const isVariable = ts.isVariableDeclaration(parent) || ts.isBindingElement(parent);
  const isNamed = ts.isFunctionDeclaration(parent) || ts.isClassDeclaration(parent);
  if (!isVariable && !isNamed && !ts.isParameter(parent)) return undefined;
  const isBlockScoped = isNamed || ts.getCombinedNodeFlags(parent) & ts.NodeFlags.BlockScoped;
  return ts.findAncestor(
    parent.parent,
    (scope) =>
      ts.isFunctionLike(scope) ||
      (ts.isCatchClause(scope) && node.end <= scope.block.pos) ||
      (Boolean(isBlockScoped) &&
        (ts.isBlock(scope) || ts.isCaseBlock(scope) || ts.isIterationStatement(scope, false))),
  );
}
