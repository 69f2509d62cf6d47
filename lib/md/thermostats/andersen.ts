import { kineticEnergy } from "../../core/kinetics.js";
import { Random } from "../../core/random.js";
import { Validator } from "../../core/validate.js";
import { adjustable, checkSettings } from "../settings.js";
import type { AdjustableThermostat, Coupling, Thermostat } from "./thermostat.js";

export interface AndersenOptions {
  temperature: number;
  /** The number ν of collisions with the bath, for each particle and unit of time. */
  rate?: number;
  /** Instead of a rate: all particles collide at once, after every so many steps. */
  every?: number;
  /** Default 1. */
  seed?: number;
}

/**
 * Collisions with a bath, each of which gives a particle a new velocity from Maxwell's distribution.
 * Atoms that constraints tie together collide as one. Canonical, with all Nd degrees of freedom,
 * since the momentum is not conserved; but it cuts velocity correlations short and slows diffusion.
 * Andersen, J. Chem. Phys. 72, 2384 (1980).
 */
export function andersen(options: AndersenOptions): AdjustableThermostat {
  const check = new Validator("andersen");
  check.options(options, ["temperature", "rate", "every", "seed"]);
  const { temperature, rate, every } = options;
  if ((rate === undefined) === (every === undefined)) {
    check.fail('give either a "rate" of collisions, or "every" for all at once.');
  }
  const settings: AndersenOptions = checkSettings(check, {
    temperature,
    ...(rate === undefined ? { every } : { rate }),
  });
  const seed = check.integer("seed", options.seed ?? 1, 0);
  return adjustable<Thermostat>("andersen", settings, {
    conservesMomentum: false,
    get canonicalAt(): number {
      return settings.temperature;
    },
    couple(system): Coupling {
      const { particles, dt } = system;
      const { dimension, masses, velocities } = particles;
      const molecules = system.molecules();
      const random = new Random(seed);
      let bathEnergy = 0;
      return {
        energy: () => bathEnergy,
        afterStep(): void {
          const { temperature, rate = Infinity, every = 1 } = settings;
          if (system.step % every !== 0) return;
          const chance = -Math.expm1(-rate * dt);
          const struck = molecules.filter(() => random.uniform() < chance).flat();
          if (struck.length === 0) return;
          const before = kineticEnergy(particles);
          for (const i of struck) {
            for (let n = dimension * i; n < dimension * (i + 1); n++) {
              velocities[n] = Math.sqrt(temperature / masses[i]) * random.normal();
            }
          }
          system.constrainVelocities(); // what is left of a Gaussian is Gaussian
          bathEnergy += before - kineticEnergy(particles);
        },
      };
    },
  });
}
