import type { Layout, Trace } from "./figure.js";

/** Without plotly's tags for subscripts and the like. */
const plain = (text: string): string => text.replace(/<\/?su[bp]>/g, "");

const short = (value: number): string => String(Number(value.toPrecision(2)));

function describeTrace({ type, name, x, y, z, line, error_y }: Trace): string {
  const values = (z?.flat() ?? y).filter((value) => value !== null);
  const [low, high] = [Math.min, Math.max].map((pick) =>
    short(values.reduce((a, b) => pick(a, b), values[0] ?? 0)),
  );
  if (type === "heatmap")
    return name === "obstacle" ? "an obstacle in grey" : `a map of ${name}, from ${low} to ${high}`;
  if (x.includes(null)) return `a drawing of ${name}`;
  const dashed = (line as { dash?: string } | undefined)?.dash ? "a dashed line" : "a line";
  const kind = line ? dashed : `${values.length} points${error_y ? " with error bars" : ""}`;
  const [first, last] = [values[0], values[values.length - 1]].map(short);
  const detour = [low, high].every((end) => end === first || end === last)
    ? ""
    : `, between ${low} and ${high}`;
  return `${name}, ${kind} ${low === high ? `at ${low}` : `from ${first} to ${last}${detour}`}`;
}

/** A figure in words, for those who cannot see it. It comes from the data, and so is true for any seed. */
export function describeFigure(data: Trace[], { xaxis, yaxis, meta }: Layout): string {
  const [x, y] = [xaxis, yaxis].map(
    ({ title, type }) => title.text + (type === "log" ? ", logarithmic" : ""),
  );
  const layers = [...new Set(data.map(describeTrace))].join("; ");
  return plain(`${meta.caption ?? ""} A plot of ${y} against ${x}: ${layers}.`.trim());
}
