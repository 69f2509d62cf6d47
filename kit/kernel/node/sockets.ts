import type { Router, Socket } from "zeromq";
import { createMessage, type Channel, type Content, type Message } from "../messages.js";
import { address, decode, encode, type Connection } from "./wire.js";

/** Binds one of the kernel's sockets, and returns the port that it got. */
export async function bind(
  socket: Socket,
  connection: Connection,
  name: Channel | "hb",
): Promise<number> {
  await socket.bind(address(connection, name));
  return Number(/\d+$/.exec(socket.lastEndpoint ?? "")?.[0]);
}

export interface Request {
  message: Message;
  reply(content: Content): void;
}

/** The properly signed requests that arrive at a socket, until it is closed. */
export async function* requests(
  socket: Router,
  connection: Connection,
  session: string,
): AsyncGenerator<Request> {
  for await (const frames of socket) {
    const received = decode(connection, frames);
    if (!received) continue;
    const { identities, message } = received;
    const replyType = message.header.msg_type.replace(/_request$/, "_reply");
    yield {
      message,
      reply(content): void {
        void socket.send(
          encode(connection, createMessage(session, replyType, content, message), identities),
        );
      },
    };
  }
}
