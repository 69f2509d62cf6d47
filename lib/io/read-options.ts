import type { Box } from "../core/box.js";
import type { Validator } from "../core/validate.js";
import { warnerOf, type WarningListener, type WarningOptions } from "../core/warnings.js";
import { ATOM_STYLES, type AtomStyle } from "./lammps/styles.js";

export interface ReadOptions extends WarningOptions {
  /** 2 for a file of a planar system, or 1. Default 3, except that our own files state theirs. */
  dimension?: number;
  /** Side lengths to use in place of the file's. Their number is the dimension. No atom moves. */
  box?: Box;
  /** Walls on all sides, on none, or for each axis, in place of what the file says. */
  walls?: boolean | readonly boolean[];
  /** The atom style of a LAMMPS data file that does not show its own. */
  atomStyle?: AtomStyle;
  /** The most atoms that one frame may claim. Default 1,000,000. */
  maxAtoms?: number;
}

/** The options once checked. `dimension` is set if any of them implies it. */
export interface ReadSettings extends ReadOptions {
  maxAtoms: number;
  warn: WarningListener;
}

export function readSettings(check: Validator, options: ReadOptions): ReadSettings {
  check.options(options, ["dimension", "box", "walls", "atomStyle", "maxAtoms", "onWarning"]);
  const { box, walls, atomStyle, maxAtoms = 1_000_000 } = options;
  check.integer("maxAtoms", maxAtoms, 1);
  if (atomStyle !== undefined) check.oneOf("atomStyle", atomStyle, ATOM_STYLES);
  if (box !== undefined) {
    check.numbers("box", box);
    box.forEach((side, k) => check.positive(`box[${k}]`, side));
  }
  const eachWall = Array.isArray(walls) ? (walls as boolean[]) : undefined;
  for (const wall of eachWall ?? [walls ?? false]) check.boolean("walls", wall as boolean);

  const { dimension = box?.length ?? eachWall?.length } = options;
  if (dimension !== undefined) {
    check.expect([1, 2, 3].includes(dimension), "the dimension", dimension, "1, 2 or 3");
    for (const [name, list] of Object.entries({ box, walls: eachWall })) {
      if (list) check.expect(list.length === dimension, name, list, `a list of ${dimension}`);
    }
  }
  const warn = warnerOf(check, options);
  return { warn, dimension, box: box && Array.from(box), walls, atomStyle, maxAtoms };
}
