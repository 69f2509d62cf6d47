import { quote, type Line } from "../text/lines.js";

interface Column {
  readonly start: number;
  readonly size: number;
}

/** The layout of an atom's line in extended XYZ, from triples of name, type and size. */
export class XyzColumns {
  /** The number of words on each line. */
  readonly width: number = 0;
  private readonly columns = new Map<string, Column>();

  constructor(
    private readonly header: Line,
    properties: string,
  ) {
    const parts = properties.split(":");
    for (let n = 0; n < parts.length; n += 3) {
      const triple = parts.slice(n, n + 3).join(":");
      if (!/^[^:]+:[SIRL]:[1-9]\d{0,8}$/.test(triple)) {
        header.fail(
          `Properties has ${quote(triple)}. Give a name, a type (S, I, R or L) and a size, as in pos:R:3.`,
        );
      }
      const [name, size] = [parts[n].toLowerCase(), Number(parts[n + 2])];
      if (this.columns.has(name)) header.fail(`Properties has ${quote(name)} twice. Rename one.`);
      this.columns.set(name, { start: this.width, size });
      this.width += size;
    }
  }

  /** Where the first column with one of these names starts. It must hold `size` values. */
  find(size: number, ...names: string[]): number | undefined {
    for (const name of names) {
      const column = this.columns.get(name);
      if (column === undefined) continue;
      if (column.size === size) return column.start;
      this.header.fail(
        `Properties gives ${name} the size ${column.size}, but it needs ${size}. Correct or rename it.`,
      );
    }
    return undefined;
  }
}
