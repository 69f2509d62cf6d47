// Declarations that TypeScript would confuse with a cell's top-level variables.
import type * as TypeScript from "@tslab/typescript-for-tslab";
import { walk } from "./syntax.js";
import { ts } from "./tslab.js";

/** The `var`s in blocks and loops, which belong to the whole cell although they are not at its top. */
export function hoistedVars(file: TypeScript.SourceFile): TypeScript.VariableDeclaration[] {
  const found: TypeScript.VariableDeclaration[] = [];
  const isScope = (node: TypeScript.Node): boolean =>
    ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleBlock(node);
  walk(file, (node) => {
    if (!ts.isVariableDeclarationList(node) || node.flags & ts.NodeFlags.BlockScoped) return;
    const isAtTop = ts.isVariableStatement(node.parent) && node.parent.parent === file;
    if (!isAtTop && !ts.findAncestor(node, isScope)) found.push(...node.declarations);
  });
  return found;
}

/** An inner `exports` would hide the object through which the top-level variables are reached. */
export function refuseOwnExports(file: TypeScript.SourceFile): void {
  walk(file, (node) => {
    const isBinding =
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isBindingElement(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isFunctionExpression(node) ||
      ts.isClassLike(node);
    if (isBinding && node.name?.getText() === "exports")
      refuse(node, 'the kernel needs the name "exports" for itself. Choose another.');
  });
}

export function refuse(node: TypeScript.Node, cause: string): never {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  throw new SyntaxError(`this cell, line ${line + 1}: ${cause}`);
}
