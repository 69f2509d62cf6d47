import { inspect } from "node:util";
import { Validator } from "../../../lib/core/validate.js";
import type { Figure } from "../../../lib/plot/index.js";
import { PLOTLY_MIME } from "../../course/mime.js";
import { scriptedHtml } from "./scripted-html.js";
import { display, type Bundle } from "../display.js";

function isFigure(value: unknown): value is Figure {
  const { data, layout } = (value ?? {}) as Partial<Figure>;
  return Array.isArray(data) && typeof layout === "object" && layout !== null;
}

/** Typed arrays would turn into objects in JSON. */
function asPlainJson(figure: Figure): Figure {
  const toList = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  return JSON.parse(JSON.stringify(figure, toList)) as Figure;
}

function figureBundle(given: Figure): Bundle {
  const figure = asPlainJson(given);
  figure.config = { ...figure.config, showSendToCloud: false };
  const caption = figure.layout.meta?.caption ?? "";
  return {
    [PLOTLY_MIME]: figure,
    "text/html": scriptedHtml("figure", figure, caption),
    "text/plain": caption ? `Figure: ${caption}` : "Figure",
  };
}

/** Shows a figure from `plot`, or any plotly figure of the form `{ data, layout }`. */
export function show(figure: Figure | { data: object[]; layout: object }): void {
  if (isFigure(figure)) display(figureBundle(figure));
  else new Validator("show").expect(false, "its argument", figure, "a figure, as made by plot()");
}

const alreadyShown = new WeakSet<object>();

/** Marks a returned value that has shown itself, so that it is not printed again. */
export function quietly<T extends object>(value: T): T {
  alreadyShown.add(value);
  return value;
}

/** How the value of a cell's last expression appears, if at all. */
export function bundleOfResult(value: unknown): Bundle | undefined {
  if (value === undefined || alreadyShown.delete(value as object)) return undefined;
  if (isFigure(value)) return figureBundle(value);
  return {
    "text/plain": typeof value === "string" ? value : inspect(value, { maxArrayLength: 30 }),
  };
}
