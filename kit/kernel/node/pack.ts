// Packs a value for another thread, with the functions in it and the variables that those use.
import { isBuiltin } from "node:module";
import { LennardJones } from "../../../lib/md/potentials/lennard-jones.js";
import {
  copier,
  Immovable,
  kindOf,
  STAND_IN,
  type Blueprint,
} from "../../notebook/sweep/node/parcel.js";
import { asExpression, freeNames, type FreeName } from "./free-names.js";

export interface CellScope {
  variable: (name: string) => unknown;
  packages: ReadonlyMap<string, object>;
  /** The cells as they were compiled. */
  scripts: readonly string[];
}

/** These draw in the notebook, which only the kernel's own thread can do. */
const DRAWING = /^(statphys\/notebook|tslab)$/;

/** Throws an `Immovable` if another thread could not make the same of it. */
export function pack(value: unknown, { variable, packages, scripts }: CellScope): unknown {
  const imports = importsOf(packages);
  const variables: Record<string, unknown> = {};
  const unread: (() => void)[] = [];
  const copy = copier(
    (part, name) => ({ [STAND_IN]: blueprintOf(part, name) }),
    (part) => imports.has(part),
  );

  function blueprintOf(part: unknown, name: string): Blueprint {
    const imported = imports.get(part);
    if (imported && DRAWING.test(imported.id))
      throw new Immovable(`it uses "${name}", which draws. Return the data, and draw afterwards.`);
    if (imported) return imported;
    if (part instanceof LennardJones) {
      const options = { ...part.recipe, cutoff: part.cutoff } as Record<string, unknown>;
      delete options.name;
      return { kind: "call", id: "statphys/md", name: "lennardJones", options };
    }
    const text = typeof part === "function" ? String(part) : undefined;
    if (!text || !scripts.some((script) => script.includes(text)) || /^class\b/.test(text)) {
      throw new Immovable(
        `"${name}" is ${kindOf(part)} that other cores cannot copy. Make it inside the task.`,
      );
    }
    const [source, scope] = [asExpression(text), {}];
    // Later, since the function may lead back to itself.
    unread.push(() => freeNames(source).forEach((free) => capture(free, scope)));
    return { kind: "function", source, scope };
  }

  function capture({ name, member = "" }: FreeName, scope: Record<string, unknown>): void {
    if (/^\$\$\d+$/.test(name)) {
      scope[name] = variables;
      variables[member] = copy(variable(member), member);
    } else if (name !== "$$cell") {
      const value = importedAs(name, member) ?? declaredAs(name);
      if (value) scope[name] = copy(value, member || name);
      else if (!(name in globalThis)) {
        throw new Immovable(
          `"${name.replace(/_\d+$/, "")}" belongs to a function, a loop or a file around the task. Put it into the points.`,
        );
      }
    }
  }

  /** In the cell that imports it, TypeScript calls "statphys/md" `md_1`. */
  function importedAs(name: string, member: string): object | undefined {
    const stem = /^(.*)_\d+$/.exec(name)?.[1];
    return [...packages].find(
      ([id, exports]) => id.split("/").at(-1)?.replace(/\W/g, "_") === stem && member in exports,
    )?.[1];
  }

  /** In the cell that declares it, a function goes by its bare name. */
  function declaredAs(name: string): unknown {
    const value = variable(name);
    const isFunction = typeof value === "function" && /^(async )?function\b/.test(String(value));
    return isFunction && value.name === name ? value : undefined;
  }

  const packed = copy(value, "a point");
  for (let next; (next = unread.pop());) next();
  return packed;
}

function importsOf(
  packages: ReadonlyMap<string, object>,
): Map<unknown, Extract<Blueprint, { kind: "import" }>> {
  const imports = new Map<unknown, Extract<Blueprint, { kind: "import" }>>();
  for (const [id, exports] of [["Math", Math] as const, ...packages]) {
    imports.set(exports, { kind: "import", id });
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(exports))) {
      // Some getters of Node's own modules print a warning.
      const value: unknown = isBuiltin(id) ? property.value : Reflect.get(exports, name);
      if (value instanceof Object) imports.set(value, { kind: "import", id, name });
    }
  }
  return imports;
}
