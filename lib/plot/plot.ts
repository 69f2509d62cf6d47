import { loopWarner } from "../core/repeated-warnings.js";
import { Validator } from "../core/validate.js";
import type { WarningListener } from "../core/warnings.js";
import { describeFigure } from "./describe.js";
import type { Figure, FigureMeta, Layout, Trace } from "./figure.js";
import type { Layer } from "./layers.js";
import { literal } from "./text.js";
import { AXIS, CONFIG, DASHES, LAYOUT, LIGHT, PALETTE, SYMBOLS } from "./theme.js";
import { extent, reportUnseen } from "./unseen.js";

export interface Axis {
  /** The quantity and its unit, such as "time t / t₀". */
  label: string;
  log?: boolean;
  /** In the data's own units, also on a logarithmic axis. */
  range?: readonly number[];
}

export interface PlotOptions extends FigureMeta {
  x: string | Axis;
  y: string | Axis;
  layers: readonly Layer[];
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

const CURVE_POINTS = 201;

/**
 * A figure in the course's theme. In a notebook, hand it to `show`. It warns of what it cannot draw:
 * zeros and negative values on a logarithmic axis, and a layer that is wholly outside the ranges.
 */
export function plot(options: PlotOptions): Figure {
  const check = new Validator("plot");
  check.options(options, ["layers", "x", "y", "id", "caption", "alt", "onWarning"]);
  const warn = loopWarner(check, options.onWarning);
  const { id, caption, alt, layers } = options;
  const hasLayers =
    Array.isArray(layers) && layers.length > 0 && layers.every((l: Layer) => l?.kind);
  check.expect(hasLayers, "layers", layers, "a list of line(), points(), bins() or theory()");
  const isId = id === undefined || (typeof id === "string" && /^[a-z][a-z0-9-]*$/.test(id));
  check.expect(isId, "id", id, 'lower-case letters, digits and hyphens, such as "energy-drift"');
  if (caption !== undefined) check.text("caption", caption);
  if (alt !== undefined) check.text("alt", alt);
  const x = axis(check, "x", options.x);
  const y = axis(check, "y", options.y);

  const places = layers.flatMap((layer) => ("x" in layer ? layer.x : []));
  const span = extent(x.log ? places.filter((place) => place > 0) : places);
  const hasManyLines = layers.filter((layer) => layer.kind === "line").length > 1;
  const dotted = layers.flatMap(({ kind, colour }) => (kind === "points" ? (colour ?? []) : []));
  let measurements = 0;
  let theories = 0;
  const traces = layers.map((layer): Trace[] => {
    if (layer.kind === "picture") return layer.traces;
    if (layer.kind !== "theory") {
      const style = (layer.colour ?? measurements) % PALETTE.length;
      measurements++;
      return [dataTrace(layer, style, hasManyLines && !dotted.includes(style))];
    }
    const grid = gridOver(check, layer.range ?? x.range ?? span, x.log);
    return [theoryTrace(check, layer, grid, theories++)];
  });
  const data = traces.flat();
  const layout: Layout = {
    ...LAYOUT,
    meta: { id, caption },
    xaxis: axisLayout(
      x,
      data.flatMap((trace) => trace.x.filter((value) => value !== null)),
    ),
    yaxis: axisLayout(
      y,
      data.flatMap((trace) => trace.y.filter((value) => value !== null)),
    ),
  };
  if (layers.some((layer) => layer.kind === "picture")) {
    // Both axes are lengths, so a circle must look like one.
    const bare = { constrain: "domain", showgrid: false, gridcolor: undefined };
    Object.assign(layout.xaxis, bare);
    Object.assign(layout.yaxis, bare, { scaleanchor: "x" });
  }
  layout.meta.alt = alt ?? describeFigure(data, layout);
  const drawn = layers.map(({ name }, n) => ({ name, traces: traces[n] }));
  reportUnseen(drawn, layout, (kind, message) =>
    warn(`plot ${id} ${x.label} ${y.label} ${kind}`, `plot${id ? ` "${id}"` : ""}: ${message}`),
  );
  for (const { title } of [layout.xaxis, layout.yaxis]) title.text = literal(title.text);
  const named = data.map((trace) => ({ ...trace, name: literal(trace.name) }));
  // A deep copy, so that editing one figure cannot change the theme.
  return JSON.parse(JSON.stringify({ data: named, layout, config: CONFIG })) as Figure;
}

function axis(check: Validator, name: string, given: string | Axis): Axis {
  const result = typeof given === "object" ? given : { label: given };
  check.options(result, ["label", "log", "range"]);
  check.text(`the label of ${name}`, result.label);
  check.boolean(`${name}.log`, result.log ?? false);
  if (result.range !== undefined) {
    check.exactly(`${name}.range`, result.range, 2, "its two ends");
    if (result.log)
      result.range.forEach((end) => check.positive(`each end of a logarithmic ${name}.range`, end));
  }
  return result;
}

function axisLayout({ label, log, range }: Axis, values: number[]): Layout["xaxis"] {
  const linear = { ...AXIS, title: { text: label, standoff: 12 }, range };
  if (!log) return linear;
  const [low, high] = range ?? extent(values.filter((value) => value > 0));
  const decades = Math.abs(Math.log10(high / low));
  // Left alone, plotly crowds a few decades with the digits 2 to 9.
  const dtick = decades > 2 ? Math.ceil(decades / 8) : decades > 0.7 ? "D2" : undefined;
  // 0.5, not a small 5. A tick format replaces the exponent format.
  const labels = dtick === "D2" ? { tickformat: "~g", exponentformat: undefined } : {};
  return { ...linear, type: "log", range: range?.map(Math.log10), dtick, ...labels };
}

function gridOver(check: Validator, [low, high]: readonly number[], log = false): number[] {
  if (!Number.isFinite(low) || low === high) {
    check.fail("the data do not say where to draw theory(). Give it, or the x axis, a range.");
  }
  if (log && Math.min(low, high) <= 0) {
    check.fail(
      `a logarithmic x axis cannot show theory() from ${low} to ${high}. Keep its range above 0.`,
    );
  }
  return Array.from({ length: CURVE_POINTS }, (_, n) => {
    const share = n / (CURVE_POINTS - 1);
    return log ? low * (high / low) ** share : low + (high - low) * share;
  });
}

function dataTrace(
  layer: Layer & { kind: "line" | "points" },
  style: number,
  needsSymbols: boolean,
): Trace {
  const { name, x, y, errors } = layer;
  const color = PALETTE[style];
  if (layer.kind === "line") {
    const trace: Trace = {
      type: "scatter",
      mode: "lines",
      name,
      x,
      y,
      line: { color, width: 1.8 },
    };
    // In grey, a few hollow symbols tell the lines apart, unless points of their colour do. Dashes are for theory.
    const marker = {
      color: LIGHT.paper,
      line: { color, width: 1.5 },
      symbol: SYMBOLS[style],
      size: 8,
      maxdisplayed: 6,
    };
    const hasNoLength = x.every((_, n) => x[n] === x[0] && y[n] === y[0]);
    return needsSymbols || hasNoLength ? { ...trace, mode: "lines+markers", marker } : trace;
  }
  return {
    type: "scatter",
    mode: "markers",
    name,
    x,
    y,
    marker: { color, symbol: SYMBOLS[style], size: 7 },
    error_y: errors && { type: "data", array: errors, color, thickness: 1.2, width: 3 },
  };
}

function theoryTrace(
  check: Validator,
  layer: Layer & { kind: "theory" },
  x: number[],
  turn: number,
): Trace {
  const { name, formula, colour } = layer;
  const y = x.map((at) => check.finite(`the value of "${name}" at x = ${at}`, formula(at)));
  const color = colour === undefined ? LIGHT.ink : PALETTE[colour];
  const dash = DASHES[turn % DASHES.length];
  return { type: "scatter", mode: "lines", name, x, y, line: { color, dash, width: 1.8 } };
}
