import { SimulationError } from "../../core/errors.js";
import { centreOfMassVelocity, kineticEnergy, scaleVelocities } from "../../core/kinetics.js";
import { Validator } from "../../core/validate.js";
import { recipeOf, type Recipe } from "../recipe.js";
import { adjustable, checkSettings, checkTau } from "../settings.js";
import { NoseHooverChain } from "./nose-hoover-chain.js";
import type { AdjustableThermostat, Coupling, Thermostat } from "./thermostat.js";
import { requireMotion } from "./velocity-scaling.js";

export interface NoseHooverOptions {
  temperature: number;
  /** Sets the inertia Q = fTτ². A larger one reacts more weakly. At least 4 dt; 40 dt is usual. */
  tau: number;
  /** The number of thermostats, each acting on the one before. 1 is Hoover's own. Default 3. */
  chain?: number;
}

/**
 * A friction with inertia: v̇ = f/m − ξv and Qξ̇ = 2K − fT. Deterministic, reversible, and canonical
 * if the motion is ergodic, which small or harmonic systems are only with a chain.
 * Hoover, Phys. Rev. A 31, 1695 (1985); Martyna, Klein and Tuckerman, J. Chem. Phys. 97, 2635 (1992).
 */
export function noseHoover(options: NoseHooverOptions): AdjustableThermostat {
  const check = new Validator("noseHoover");
  check.options(options, ["temperature", "tau", "chain"]);
  const settings = checkSettings(check, { temperature: options.temperature, tau: options.tau });
  const length = check.integer("chain", options.chain ?? 3, 1);
  check.expect(length <= 100, "chain", length, "at most 100, and 3 is usual");
  return adjustable<Thermostat>("noseHoover", settings, {
    conservesMomentum: true,
    get canonicalAt(): number {
      return settings.temperature;
    },
    get recipe(): Recipe {
      return recipeOf({ name: "noseHoover", ...settings, chain: length });
    },
    couple(system): Coupling {
      const { particles, degreesOfFreedom: f, dt } = system;
      const tau = (): number => checkTau(check, settings.tau, 4, dt, "to resolve the friction");
      const chain = new NoseHooverChain(f, length).tune(settings.temperature, tau());

      /** Returns the temperature that it found. */
      function halfStep(): number {
        const drift = centreOfMassVelocity(particles);
        const kinetic = kineticEnergy(particles, drift);
        const factor = chain.tune(settings.temperature, tau()).advance(kinetic, dt / 2);
        if (!(factor > 0.5 && factor < 2) || !Number.isFinite(chain.energy())) {
          throw new SimulationError(
            `The friction of noseHoover ran away at step ${system.step}, at the temperature ` +
              `${((2 * kinetic) / f).toPrecision(3)}. Use a longer tau, or come close to ` +
              `${settings.temperature} with bussi first.`,
          );
        }
        scaleVelocities(particles, factor, drift);
        return (2 * kinetic) / f;
      }
      return {
        beforeStep: halfStep,
        afterStep: () => requireMotion(halfStep(), settings.temperature),
        energy: () => chain.energy(),
      };
    },
  });
}
