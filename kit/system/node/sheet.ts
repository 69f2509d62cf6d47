import { readFileSync, statSync } from "node:fs";
import Papa from "papaparse";
import { InputError } from "../../../lib/core/errors.js";
import { decodeCodePage, decodeText, encodeCodePage, isUtf8 } from "../text.js";

/** A CSV file that is written back as it came: in its encoding, and with its separator and line ends. */
export interface Sheet {
  rows: string[][];
  toBytes(): Buffer;
}

interface Codec {
  text: string;
  encode: (text: string) => Buffer;
}

function codecOf(bytes: Buffer): Codec {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (!isBigEndian && !isLittleEndian && !isUtf8(bytes))
    return { text: decodeCodePage(bytes), encode: (text) => Buffer.from(encodeCodePage(text)) };
  const mark = [0xef, 0xfe, 0xff].includes(first) ? "\ufeff" : "";
  return {
    text: decodeText(bytes),
    encode(text): Buffer {
      const encoded = Buffer.from(mark + text, isBigEndian || isLittleEndian ? "utf16le" : "utf8");
      return isBigEndian ? encoded.swap16() : encoded;
    },
  };
}

/** The one that splits the most rows into the same number of cells, above one. */
function separatorOf(text: string): string {
  const fit = (delimiter: string): number => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, skipEmptyLines: true });
    const widest = data.reduce((most, row) => Math.max(most, row.length), 0);
    return (
      ((widest - 1) * data.filter((row) => row.length === widest).length) / (1 + errors.length)
    );
  };
  return [",", ";", "\t", "|", ":"].reduce((best, next) => (fit(next) > fit(best) ? next : best));
}

/** `wanted` says what the file should be, in case there is none. */
export function readSheet(name: string, wanted: string): Sheet {
  if (!statSync(name, { throwIfNoEntry: false })?.isFile())
    throw new InputError(`There is no file ${name}. Give ${wanted}.`);
  const bytes = readFileSync(name);
  if (["PK\x03\x04", "\xd0\xcf\x11\xe0"].includes(bytes.toString("latin1", 0, 4)))
    throw new InputError(`${name} is a spreadsheet's own file. Export or save it as CSV.`);
  const { text: whole, encode } = codecOf(bytes);
  const [hint = "", stated] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  const newline = /\r\n|\r|\n/.exec(whole)?.[0] ?? "\n";
  const text = whole.slice(hint.length).replace(/\r\n?/g, "\n");
  const delimiter = stated ?? separatorOf(text);
  const { data: rows, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  if (errors.length > 0)
    throw new InputError(
      `${name} cannot be read in row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}. Close its quotation marks, or export it again.`,
    );
  return {
    rows,
    toBytes: () =>
      encode(hint + Papa.unparse(rows, { delimiter, newline: "\n" }).replaceAll("\n", newline)),
  };
}

/** Its titles and the rows below, without empty ones. A heading above the titles has one cell at most. */
export function tableOf({ rows }: Sheet): string[][] {
  const filled = (row: string[]): number => row.filter((cell) => cell.trim()).length;
  const start = rows.findIndex((row) => filled(row) > 1);
  return start < 0 ? [] : rows.slice(start).filter((row) => filled(row) > 0 && row.length > 1);
}
