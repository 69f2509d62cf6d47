// How Jupyter's messages are addressed, framed and signed on zeromq's sockets.
import { createHmac, timingSafeEqual } from "node:crypto";
import type { Channel, Message } from "../messages.js";

/** A connection file. A port of 0 asks the kernel to pick one. */
export type Connection = Record<`${Channel | "hb"}_port`, number> & {
  transport: string;
  ip: string;
  key: string;
  signature_scheme?: string;
};

const DELIMITER = "<IDS|MSG>";

export function address(connection: Connection, socket: Channel | "hb"): string {
  const { transport, ip, [`${socket}_port` as const]: port } = connection;
  return transport === "ipc" ? `ipc://${ip}-${port}` : `tcp://${ip}:${port || "*"}`;
}

function sign(
  { key, signature_scheme = "hmac-sha256" }: Connection,
  parts: (string | Buffer)[],
): string {
  if (key === "") return "";
  const hmac = createHmac(signature_scheme.replace("hmac-", ""), key);
  for (const part of parts) hmac.update(part);
  return hmac.digest("hex");
}

/** The frames of a signed message, after the `identities` that route it. */
export function encode(
  connection: Connection,
  message: Message,
  identities: Buffer[] = [],
): (string | Buffer)[] {
  const { header, parent_header, metadata, content } = message;
  const parts = [header, parent_header, metadata, content].map((part) =>
    JSON.stringify(part ?? {}),
  );
  return [...identities, DELIMITER, sign(connection, parts), ...parts];
}

/** The message in some frames, or undefined if it is malformed or not signed with our key. */
export function decode(
  connection: Connection,
  frames: Buffer[],
): { identities: Buffer[]; message: Message } | undefined {
  const start = frames.findIndex((frame) => frame.toString() === DELIMITER);
  const parts = frames.slice(start + 2, start + 6);
  if (start < 0 || parts.length < 4) return undefined;
  const [given, expected] = [frames[start + 1], Buffer.from(sign(connection, parts))];
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  try {
    const [header, parent_header, metadata, content] = parts.map((part): unknown =>
      JSON.parse(part.toString()),
    );
    const message = { header, parent_header, metadata, content } as Message;
    const isWhole = Object.values(message).every((part) => part instanceof Object);
    if (!isWhole || typeof message.header.msg_type !== "string") return undefined;
    return { identities: frames.slice(0, start), message };
  } catch {
    return undefined;
  }
}

/**
 * Options for every socket that sends. By default zeromq defers about one send in 512 and drops
 * what a slow reader has not fetched; with these, each send is queued at once and none is dropped.
 */
export const LOSSLESS = {
  sendTimeout: 0,
  sendHighWaterMark: 0,

  linger: 200,
} as const;
