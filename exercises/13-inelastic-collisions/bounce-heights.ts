// Lecture 13, exercise 2: the restitution from a video.
// Replace what throws, save, and run `await check("13/bounce-heights")` in the notebook.
// You may import `fitLine` and `mean` from "statphys/stats".

/**
 * The restitution e of a ball, from the heights of its *centre* at the top of successive bounces.
 * The first is the height from which it was dropped, and the ball has the given `radius`.
 *
 * There are at least two heights. Each may be off by a random 2 % of the ball's distance from the
 * floor, so use them all: from 20 heights, e must be good to 0.3 %.
 */
export function restitution(heights: number[], radius: number): number {
  throw new Error("not started");
}
