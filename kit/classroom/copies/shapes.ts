// A function's shape is its syntax without layout, comments, types and the names of its variables.
import ts from "@tslab/typescript-for-tslab";

export interface Shape {
  name: string;
  text: string;
  /** In nodes of its syntax tree. */
  size: number;
}

const isType = (node: ts.Node): boolean =>
  ts.isTypeNode(node) ||
  ts.isTypeParameterDeclaration(node) ||
  ts.isModifier(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isInterfaceDeclaration(node);

const isWrapper = (node: ts.Node): boolean =>
  ts.isParenthesizedExpression(node) ||
  ts.isAsExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isBlock(node) ||
  ts.isEmptyStatement(node) ||
  ts.isReturnStatement(node) ||
  ts.isVariableStatement(node) ||
  ts.isVariableDeclarationList(node);

function tokensOf(node: ts.Node, tokens: string[]): string[] {
  if (isType(node)) return tokens;
  if (
    ts.isBindingElement(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isPropertyAssignment(node)
  ) {
    // { x }, { x: y } and { x: x } differ only in names.
    if (!ts.isIdentifier(node.name)) tokensOf(node.name, tokens);
    if ("initializer" in node && node.initializer && !ts.isIdentifier(node.initializer))
      tokensOf(node.initializer, tokens);
    tokens.push(":");
    return tokens;
  }
  if (ts.isNumericLiteral(node)) tokens.push(`#${Number(node.text)}`);
  else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    tokens.push(String(node.operator));
  else if (ts.isPropertyAccessExpression(node)) tokens.push(`.${node.name.text}`);
  else if (!isWrapper(node)) tokens.push(ts.isFunctionLike(node) ? "=>" : String(node.kind));
  ts.forEachChild(
    node,
    (child) =>
      void (ts.isPropertyAccessExpression(node) && child === node.name
        ? 0
        : tokensOf(child, tokens)),
  );
  return tokens;
}

/** Of the functions and methods in a script. Those within others count only if `areNestedWanted`. */
export function shapesOf(code: string, areNestedWanted = false): Shape[] {
  const shapes: Shape[] = [];
  function visit(node: ts.Node, label: string): void {
    const { name, body } = node as { name?: ts.Node; body?: ts.Node };
    const own = name && ts.isIdentifier(name) ? name.text : label;
    if (ts.isFunctionLike(node) && body) {
      const tokens = tokensOf(body, []);
      shapes.push({ name: own, text: tokens.join(" "), size: tokens.length });
      if (!areNestedWanted) return;
    }
    ts.forEachChild(node, (child) => visit(child, own));
  }
  try {
    visit(ts.createSourceFile("code.ts", code, ts.ScriptTarget.Latest), "a function");
  } catch (error) {
    if (!(error instanceof RangeError)) throw error; // nested too deeply for the stack
  }
  return shapes;
}
