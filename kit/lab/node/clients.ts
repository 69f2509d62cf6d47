import type { WebSocket } from "ws";

/** Of what a page misses, only so many of the latest characters are kept. */
const MOST_MISSED = 50_000_000;

/**
 * The pages that listen to one kernel, by the `session_id` that each gives. The last one to lose its
 * socket, as when a laptop sleeps or a tunnel drops, gets what it has missed when it comes back.
 */
export class Clients {
  private readonly sockets = new Map<WebSocket, string>();
  private absent: { id: string; missed: string[]; size: number } | undefined;

  get count(): number {
    return this.sockets.size;
  }

  join(id: string, socket: WebSocket): void {
    this.sockets.set(socket, id);
    socket.on("close", () => this.leave(socket));
    if (this.absent?.id !== id) return;
    for (const text of this.absent.missed) socket.send(text);
    this.absent = undefined;
  }

  /** To one page, or to all. */
  send(text: string, only?: string): void {
    for (const [socket, id] of this.sockets) {
      if (socket.readyState !== socket.OPEN) this.leave(socket);
      else if ((only ?? id) === id) socket.send(text);
    }
    const { absent } = this;
    if (!absent || (only ?? absent.id) !== absent.id) return;
    absent.missed.push(text);
    absent.size += text.length;
    while (absent.size > MOST_MISSED) absent.size -= absent.missed.shift()?.length ?? 0;
  }

  close(): void {
    for (const socket of this.sockets.keys()) socket.close(1000);
  }

  private leave(socket: WebSocket): void {
    const id = this.sockets.get(socket);
    this.sockets.delete(socket);
    if (id !== undefined && ![...this.sockets.values()].includes(id))
      this.absent = { id, missed: [], size: 0 };
  }
}
