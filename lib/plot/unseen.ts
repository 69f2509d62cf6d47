// What a figure was given and does not show. plotly leaves such things out without a word.
import type { Layout, Trace } from "./figure.js";

/** `kind` stays the same while the data change, as they do from frame to frame of a panel. */
export type Report = (kind: string, message: string) => void;

/** An axis in the data's own units. */
interface View {
  name: "x" | "y";
  isLog: boolean;
  low: number;
  high: number;
}

const short = (value: number): number => Number(value.toPrecision(3));

/** From the least to the greatest value; infinite if there are none. */
export function extent(values: readonly (number | null)[]): number[] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value !== null) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return [low, high];
}

const span = (values: readonly (number | null)[]): string =>
  [...new Set(extent(values).map(short))].join(" to ");

function viewOf(name: View["name"], { type, range }: Layout["xaxis"]): View {
  const isLog = type === "log";
  const [low, high] = range ? extent(range as number[]) : [-Infinity, Infinity];
  return { name, isLog, low, high };
}

/** Where a value lies along an axis, in the units of its `low` and `high`. */
const placeOn = ({ isLog }: View, value: number | null): number =>
  value === null ? NaN : isLog ? Math.log10(value) : value;

/** Reports what is missing from each layer, which is given as its name and its traces. */
export function reportUnseen(
  layers: readonly { name: string; traces: Trace[] }[],
  layout: Layout,
  report: Report,
): void {
  const views = [viewOf("x", layout.xaxis), viewOf("y", layout.yaxis)];
  for (const { name, low, high } of views) {
    if (low === high)
      report(`${name} empty`, `${name}.range has no width. Give two different ends.`);
  }
  for (const { name, traces } of layers) {
    const [first] = traces;
    const ofLayer: Report = (kind, message) =>
      report(`${name} ${first?.line ? "line" : first?.type} ${kind}`, `"${name}" ${message}`);
    if (!first) ofLayer("empty", "has nothing to draw: all its weights are 0.");
    else if (first.type === "heatmap") reportMap(first, views, ofLayer);
    else if (!views.some((view) => reportLog(traces, view, ofLayer))) {
      if (!traces.some((trace) => isInView(trace, views))) reportOutside(traces, ofLayer);
    }
  }
  const maps = layers.flatMap(({ name, traces }) => (traces[0]?.type === "heatmap" ? name : []));
  if (maps.length > 1) {
    report(
      "maps",
      `the heatmap "${maps.at(-1)}" covers "${maps[0]}". Give each a plot of its own.`,
    );
  }
}

/** Returns whether nothing is left of the layer. */
function reportLog(traces: Trace[], { name, isLog }: View, report: Report): boolean {
  if (!isLog) return false;
  const values = traces.flatMap((trace) => trace[name]).filter((value) => value !== null);
  const lost = values.filter((value) => value <= 0);
  const [{ y, error_y, line }] = traces;
  const cause = `the logarithmic ${name} axis has no place for ${name} = ${span(lost)}`;
  const mend = lost.some((value) => value < 0)
    ? "Plot the absolute values, or use a linear axis."
    : "Leave out the zeros, or use a linear axis.";
  if (lost.length === values.length) {
    report(`${name} all ${mend}`, `is not drawn at all: ${cause}. ${mend}`);
    return true;
  }
  const isTheory = (line as { dash?: string } | undefined)?.dash !== undefined;
  if (isTheory && lost.some((value) => value < 0)) {
    report(
      `${name} some`,
      `is drawn only in part: ${cause}. Give it a range where it is positive.`,
    );
  } else if (!isTheory && lost.length > 0) {
    const share = `${lost.length} of its ${values.length} points`;
    report(`${name} some ${mend}`, `loses ${share}: ${cause}. ${mend}`);
  }
  const cut = error_y?.array.filter((error, n) => y[n]! > 0 && error > 1.000001 * y[n]!) ?? [];
  if (name === "y" && cut.length > 0) {
    report(
      "errors",
      `has error bars that reach below zero, at ${cut.length} of its points. The logarithmic y axis ` +
        "cuts them off, so it does not show that these may be 0. Measure longer, or use a linear axis.",
    );
  }
  return false;
}

/** Whether any point of it is within the ranges, or any piece of its line. */
function isInView({ x, y, line }: Trace, views: View[]): boolean {
  return x.some((_, n) => {
    // The shares of the way to the next point at which the line enters and leaves the view.
    let [enters, leaves] = [0, 1];
    [x, y].forEach((values, k) => {
      const view = views[k];
      const from = placeOn(view, values[n]);
      const next = line ? placeOn(view, values[n + 1] ?? null) : NaN;
      if (Number.isFinite(next) && next !== from) {
        const shares = [view.low, view.high].map((end) => (end - from) / (next - from));
        enters = Math.max(enters, Math.min(...shares));
        leaves = Math.min(leaves, Math.max(...shares));
      } else if (!(Number.isFinite(from) && from >= view.low && from <= view.high)) leaves = -1;
    });
    return enters <= leaves;
  });
}

function reportOutside(traces: Trace[], report: Report): void {
  const [x, y] = (["x", "y"] as const).map((name) => span(traces.flatMap((trace) => trace[name])));
  report(
    "outside",
    `lies wholly outside the range of the axes: it has x = ${x} and y = ${y}. Widen the range, or leave it out.`,
  );
}

function reportMap(map: Trace, views: View[], report: Report): void {
  if (views.some(({ isLog }) => isLog)) {
    report(
      "log",
      "is a heatmap that starts at 0, which a logarithmic axis cuts off. Use linear axes.",
    );
  } else if (
    views.some(({ name, low, high }) => high <= 0 || low >= map[name][0]! + map[name].at(-1)!)
  ) {
    reportOutside([map], report);
  }
  const values = map.z!.flat();
  const [low, high] = extent(values);
  if (low > (map.zmax as number) || high < (map.zmin as number)) {
    report(
      "colours",
      `comes out in one colour: its values, ${span(values)}, are all outside its range. Widen that, or leave it out.`,
    );
  }
}
