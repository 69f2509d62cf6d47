import { checkField, type Field } from "../../../../lib/core/field.js";
import { Validator } from "../../../../lib/core/validate.js";
import { blend, colourScale } from "../../../../lib/plot/colour-scale.js";
import { indexedPng } from "../../node/png.js";
import { PLAYER_OPTIONS, showFlipbook, type PlayerOptions } from "./show-flipbook.js";

export interface FieldAnimationOptions extends PlayerOptions {
  /** The values at the ends of the colour scale. By default, those of `heatmap` for the last frame. */
  range?: readonly number[];
}

/** An odd number, so that 0 in a centred range has a colour of its own. One more is for obstacles. */
const SHADES = 127;

/** Plays a list of fields, such as `flow.field("vorticity")` taken every so many steps. */
export function animateField(fields: readonly Field[], options: FieldAnimationOptions = {}): void {
  const check = new Validator("animateField");
  check.expect(
    Array.isArray(fields) && fields.length > 0,
    "the first argument",
    fields,
    "a list of fields",
  );
  check.options(options, [...PLAYER_OPTIONS, "range"]);
  fields.forEach((field, n) => checkField(check, `frame ${n}`, field));
  const { low, high, colours } = colourScale(check, fields, options.range);
  const palette = Array.from({ length: SHADES }, (_, n) => blend(colours, n / (SHADES - 1)));
  const shadeOf = (value: number): number =>
    Number.isNaN(value)
      ? SHADES
      : Math.round((SHADES - 1) * Math.min(1, Math.max(0, (value - low) / (high - low))));
  const pictures = fields.map(({ size: [nx, ny], values }) => {
    const rows = Array.from({ length: ny }, (_, j) =>
      Uint8Array.from(values.subarray(nx * j, nx * (j + 1)), shadeOf),
    );
    return indexedPng(rows.reverse(), [...palette, [119, 119, 119]]);
  });
  showFlipbook(check, "image/png", pictures, fields[0].box, options);
}
