import type { SourceMap } from "node:module";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import { hoistedVars, refuse, refuseOwnExports } from "./name-clashes.js";
import { withSlots } from "./slots.js";
import { Edits, parse, walk } from "./syntax.js";
import { transpile } from "./transpile.js";
import { ts } from "./tslab.js";

/** What a cell's script can call, under the name `$$cell`. */
export interface CellRuntime {
  slot(name: string): Record<string, unknown>;
  /** Receives the value of the last expression. */
  result(value: unknown): void;
  /** Stands in for an awaited value, and never settles after an interrupt. */
  unlessInterrupted(value: unknown): Promise<unknown>;
  /** The same for the subject of `for await`. */
  untilInterrupted(values: AsyncIterable<unknown>): AsyncIterable<unknown>;
}

export type CellFunction = (
  exports: object,
  require: (id: string) => unknown,
  runtime: CellRuntime,
) => Promise<void>;

/** Turns the cells of one kernel into scripts whose top-level names outlive them. */
export class CellCompiler {
  private readonly declared = new Set<string>();
  private readonly volatile = new Set<string>();

  /** The script evaluates to a `CellFunction`. Its first line is ours; the map starts at the second. */
  compile(source: string): { script: string; map: SourceMap } {
    const { code, map } = transpile(this.asModule(source), "this cell");
    const { head, body } = withSlots(code, this.volatile);
    return {
      script: `(async function (exports, require, $$cell) { "use strict"; ${head}\n${body}\n})`,
      map,
    };
  }

  /**
   * The cell as a module that exports all it declares. TypeScript then rewrites each use of a
   * variable to `exports.name`, minding every scope. No line moves.
   */
  private asModule(source: string): string {
    const file = parse(source);
    refuseOwnExports(file);
    const edits = new Edits();
    const passThrough = (method: keyof CellRuntime, node: TypeScript.Node): void =>
      edits.wrap(node, ` $$cell.${method}((`, "))");
    const own = file.statements.filter((each) => !hasModifier(each, ts.SyntaxKind.DeclareKeyword));
    const unexported = own.filter((each) => !hasModifier(each, ts.SyntaxKind.ExportKeyword));

    const last = file.statements.at(-1);
    if (last && ts.isExpressionStatement(last)) passThrough("result", last.expression);
    for (const statement of unexported.filter(ts.isVariableStatement)) {
      edits.wrap(statement, "export ");
      const unset = statement.declarationList.declarations.filter((each) => !each.initializer);
      for (const each of unset) edits.wrap(each, "", " = undefined");
    }
    const inherited = new Set<string>();
    walk(file, (node) => {
      if (ts.isIdentifier(node) && this.declared.has(node.text)) inherited.add(node.text);
      if (ts.isAwaitExpression(node)) passThrough("unlessInterrupted", node.expression);
      if (ts.isForOfStatement(node) && node.awaitModifier)
        passThrough("untilInterrupted", node.expression);
    });
    const atTop = own.flatMap(namesDeclaredBy);
    for (const declaration of hoistedVars(file)) {
      for (const name of namesDeclaredBy(declaration)) {
        if (atTop.includes(name))
          refuse(declaration, `${name} is declared twice. Leave out this "var", or write "let".`);
        inherited.delete(name);
      }
    }
    for (const name of atTop) {
      inherited.delete(name);
      this.declared.add(name);
    }

    // The empty statement marks where TypeScript's preamble ends.
    const head = [...inherited].map((name) => `export declare let ${name};`).join("") + ";";
    const others = new Set(
      unexported.filter((each) => !ts.isVariableStatement(each)).flatMap(namesDeclaredBy),
    );
    return `${head}${edits.applyTo(source)}\n;export { ${[...others].join(", ")} };`;
  }
}

function namesDeclaredBy(node: TypeScript.Node): string[] {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(namesDeclaredBy);
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    if (ts.isIdentifier(node.name)) return [node.name.text];
    return [...node.name.elements].flatMap(namesDeclaredBy);
  }
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings: bindings, isTypeOnly } = node.importClause ?? {};
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const whole = bindings && ts.isNamespaceImport(bindings) ? bindings.name : undefined;
    const values = [
      name,
      whole,
      ...named.filter((each) => !each.isTypeOnly).map((each) => each.name),
    ];
    return isTypeOnly ? [] : values.flatMap((each) => each?.text ?? []);
  }
  const isNamed =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node);
  return isNamed && node.name ? [node.name.text] : [];
}

function hasModifier(node: TypeScript.Node, kind: TypeScript.SyntaxKind): boolean {
  return (
    ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((each) => each.kind === kind)
  );
}
