import { canvas } from "./canvas.js";
import { ilias } from "./ilias.js";
import { moodle } from "./moodle.js";
import type { Platform } from "./platform.js";

/** In the order in which they are asked: the one with the most telling names first. */
export const PLATFORMS: readonly Platform[] = [moodle, canvas, ilias];
