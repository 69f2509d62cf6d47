import type {
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  SymbolNode,
} from "mathjs";
import { suggest, type Validator } from "../../core/validate.js";

type OfDistance = (r: number) => number;

const FUNCTIONS = new Map<string, (x: number) => number>([
  ...(
    ["exp", "log", "sqrt", "abs", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh"] as const
  ).map((name) => [name, Math[name].bind(Math)] as const),
  // mathjs writes the derivatives of tan and tanh with these.
  ["sec", (x) => 1 / Math.cos(x)],
  ["sech", (x) => 1 / Math.cosh(x)],
]);

const OPERATORS = new Map<string, (a: OfDistance, b: OfDistance) => OfDistance>([
  ["add", (a, b) => (r) => a(r) + b(r)],
  ["subtract", (a, b) => (r) => a(r) - b(r)],
  ["multiply", (a, b) => (r) => a(r) * b(r)],
  ["divide", (a, b) => (r) => a(r) / b(r)],
  ["pow", (a, b) => (r) => a(r) ** b(r)],
  ["unaryMinus", (a) => (r) => -a(r)],
  ["unaryPlus", (a) => a],
]);

/**
 * Turns the tree that mathjs has parsed into a plain function of r. mathjs could evaluate the tree
 * itself, but it is too slow for a force loop, and would answer √−1 with a complex number.
 */
export function compileFormula(
  check: Validator,
  tree: MathNode,
  parameters: Record<string, number>,
): OfDistance {
  const constants = new Map(Object.entries({ e: Math.E, pi: Math.PI, ...parameters }));

  function symbol(name: string): OfDistance {
    if (name === "r") return (r) => r;
    const value =
      constants.get(name) ??
      check.fail(
        `"${name}" has no value. The distance is r; give other names in parameters: { ${name}: … }.`,
      );
    return () => value;
  }

  function application(name: string, args: MathNode[]): OfDistance {
    if (name === "r" || constants.has(name)) check.fail(`write "${name} * (…)" for a product.`);
    if (name === "ln") check.fail('write "log" for the natural logarithm.');
    if (name === "pow") check.fail('write "a^b" for a power.');
    const outer =
      FUNCTIONS.get(name) ??
      check.fail(`unknown function "${name}". ${suggest(name, [...FUNCTIONS.keys()])}`);
    if (args.length !== 1) check.fail(`${name} takes one argument, not ${args.length}.`);
    const inner = compile(args[0]);
    return (r) => outer(inner(r));
  }

  function compile(node: MathNode): OfDistance {
    const { value } = node as ConstantNode;
    if (node.type === "ConstantNode" && typeof value === "number") return () => value;
    if (node.type === "SymbolNode") return symbol((node as SymbolNode).name);
    if (node.type === "ParenthesisNode") return compile((node as ParenthesisNode).content);
    if (node.type === "FunctionNode") {
      return application((node as FunctionNode).fn.name, (node as FunctionNode).args);
    }
    const { fn, args } = node as OperatorNode;
    const operator =
      OPERATORS.get(fn) ??
      check.fail(
        `"${node.toString()}" is not arithmetic. Give only the right-hand side of u(r) = …, ` +
          "with numbers, names, + - * / ^ and functions.",
      );
    const [a, b] = args.map(compile);
    return operator(a, b);
  }

  return compile(tree);
}
