import type { Log } from "../../exercises/11-lubachevsky/pressure.js";

export function pressure(log: Log): number {
  // The impulse is 2μ times the speed of approach, and μ is half the mass.
  const impulses = log.speeds.reduce((sum, speed) => sum + log.mass * speed, 0);
  const virial = (log.diameter * impulses) / log.duration;
  return (2 * log.kineticEnergy + virial) / (log.dimension * log.volume);
}
