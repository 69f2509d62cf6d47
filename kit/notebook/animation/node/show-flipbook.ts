import type { Validator } from "../../../../lib/core/validate.js";
import type { AnimationOptions } from "./animate.js";
import { display } from "../../display.js";
import type { Flipbook } from "../flipbook.js";
import { scriptedHtml } from "../../node/scripted-html.js";

export type PlayerOptions = Omit<AnimationOptions, "colour">;

export const PLAYER_OPTIONS = ["times", "caption", "framesPerSecond"] as const;

const MOST_BYTES = 8_000_000;

/** Plays pictures of the given proportions. The last stands in where no scripts run. */
export function showFlipbook(
  check: Validator,
  type: "image/png" | "image/svg+xml",
  pictures: readonly Uint8Array[],
  [across, up]: readonly number[],
  { times, caption = "", framesPerSecond = 30 }: PlayerOptions,
): void {
  if (times) check.exactly("times", times, pictures.length, "one for each frame");
  const bytes = pictures.reduce((sum, picture) => sum + picture.length, 0);
  if (bytes > MOST_BYTES) {
    const fitting = Math.floor((pictures.length * MOST_BYTES) / bytes);
    check.fail(
      `${pictures.length} such frames are too many for a notebook. Keep at most ${fitting}.`,
    );
  }
  const width = Math.round(Math.min(720, (360 * across) / up));
  const flipbook: Flipbook = {
    frames: pictures.map(
      (picture) => `data:${type};base64,${Buffer.from(picture).toString("base64")}`,
    ),
    width,
    height: Math.round((width * up) / across),
    caption,
    times: times && Array.from(times),
    framesPerSecond: check.positive("framesPerSecond", framesPerSecond),
  };
  display({
    "text/html": scriptedHtml("animation", flipbook, caption),
    [type]: Buffer.from(pictures[pictures.length - 1]).toString(
      type === "image/png" ? "base64" : "utf8",
    ),
    "text/plain": caption ? `Animation: ${caption}` : "Animation",
  });
}
