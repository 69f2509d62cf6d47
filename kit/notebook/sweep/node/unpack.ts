import { compileFunction } from "node:vm";
import { packageRequire } from "../../../system/node/paths.js";
import { copier, STAND_IN, type Blueprint } from "./parcel.js";

/** In a cell, awaits pass through these. Here an interrupt ends the whole thread. */
const CELL = { unlessInterrupted: (x: unknown) => x, untilInterrupted: (x: unknown) => x };

type Exports = Record<string, (options: object) => unknown>;
type Bind = (scope: unknown) => void;

/** Makes a packed value anew. `scopes` hold all that its functions see. */
export function unpack(packed: unknown): { value: unknown; scopes: unknown[] } {
  const unbound: [Bind, unknown][] = [];
  const copy = copier(
    (standIn) => build((standIn as Record<string, Blueprint>)[STAND_IN]),
    (part) => STAND_IN in (part as object),
  );

  function build(blueprint: Blueprint): unknown {
    if (blueprint.kind === "function") {
      const names = Object.keys(blueprint.scope).join(", ");
      const body = `"use strict"; ${names && `let ${names};`}
        return [${blueprint.source}, ($$scope) => void ({ ${names} } = $$scope)];`;
      const make = compileFunction(body, ["$$cell"]) as (cell: object) => [unknown, Bind];
      const [made, bind] = make(CELL);
      unbound.push([bind, blueprint.scope]);
      return made;
    }
    const exports = (blueprint.id === "Math" ? Math : packageRequire(blueprint.id)) as Exports;
    if (blueprint.kind === "call") return exports[blueprint.name](blueprint.options);
    return blueprint.name === undefined ? exports : exports[blueprint.name];
  }

  const value = copy(packed, "");
  const scopes: unknown[] = [];
  for (let next; (next = unbound.pop());) {
    scopes.push(copy(next[1], ""));
    next[0](scopes.at(-1));
  }
  return { value, scopes };
}
