import { crc32, deflateSync } from "node:zlib";

function number32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([number32(body.length - 4), body, number32(crc32(body))]);
}

/** A PNG whose `rows`, from the top, are indices into a palette of [red, green, blue]. */
export function indexedPng(rows: readonly Uint8Array[], palette: readonly number[][]): Buffer {
  const unfiltered = rows.flatMap((row) => [Uint8Array.of(0), row]);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", number32(rows[0].length), number32(rows.length), Uint8Array.of(8, 3, 0, 0, 0)),
    chunk("PLTE", Uint8Array.from(palette.flat())),
    chunk("IDAT", deflateSync(Buffer.concat(unfiltered))),
    chunk("IEND"),
  ]);
}
