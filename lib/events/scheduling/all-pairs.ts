import type { Bodies } from "../bodies.js";
import type { Predictor } from "./predictor.js";
import { Event, type Scheduler } from "./scheduler.js";

/**
 * The plain loop: after every event, move everything and look at every pair again. It costs O(N²)
 * an event and remembers nothing, so nothing can go stale. The others are tested against it.
 */
export class AllPairs implements Scheduler {
  private readonly event = new Event();

  constructor(
    private readonly bodies: Bodies,
    private readonly predict: Predictor,
  ) {
    this.update();
  }

  next(): Event {
    return this.event;
  }

  update(): void {
    const event = this.event.clear();
    for (let i = 0; i < this.bodies.count; i++) {
      this.bodies.update(i);
      this.predict.walls(i, event);
      for (let j = 0; j < i; j++) this.predict.pairInAnyImage(i, j, event);
    }
  }

  rewind(by: number): void {
    this.event.time -= by;
  }
}
