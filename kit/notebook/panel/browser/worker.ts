import type { Panel } from "../definition.js";
import { faceOf, Player, type Command } from "../player.js";

/** Of a frame's 33, which leaves time to draw. */
const MILLISECONDS = 15;

/** The worker's side: it tells how the panel looks, and then answers each command with a frame. */
export function serve(panel: Panel): void {
  const player = new Player(panel, MILLISECONDS);
  onmessage = ({ data }: MessageEvent<Command>): void => postMessage(player.obey(data));
  postMessage(faceOf(panel));
}
