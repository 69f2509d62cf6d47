import type { Bodies } from "../bodies.js";
import type { Predictor } from "./predictor.js";
import { Event, type Scheduler } from "./scheduler.js";

/**
 * Alder and Wainwright's loop: each particle remembers its next partner. A collision spoils only
 * the plans of the two that collided and of those that were heading for them, so it costs O(N).
 */
export class Partners implements Scheduler {
  private readonly plans: Event[];

  constructor(
    private readonly bodies: Bodies,
    private readonly predict: Predictor,
  ) {
    this.plans = Array.from({ length: bodies.count }, () => new Event());
    for (let i = 0; i < bodies.count; i++) this.plan(i);
  }

  next(): Event {
    return this.plans.reduce((first, plan) => (plan.time < first.time ? plan : first));
  }

  update({ particle, partner }: Event): void {
    const isInvolved = (i: number): boolean => i >= 0 && (i === particle || i === partner);
    for (let i = 0; i < this.plans.length; i++) {
      if (isInvolved(i) || isInvolved(this.plans[i].partner)) this.plan(i);
    }
  }

  rewind(by: number): void {
    for (const plan of this.plans) plan.time -= by;
  }

  private plan(i: number): void {
    const event = this.plans[i].clear();
    this.bodies.update(i);
    this.predict.walls(i, event);
    for (let j = 0; j < this.bodies.count; j++)
      if (j !== i) this.predict.pairInAnyImage(i, j, event);
  }
}
