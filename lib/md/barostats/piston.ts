import { Validator } from "../../core/validate.js";
import { recipeOf, type Recipe } from "../recipe.js";
import { adjustable, checkSettings, checkTau } from "../settings.js";
import type {
  AdjustableBarostat,
  Barostat,
  BarostatCoupling,
  CompressibleSystem,
} from "./barostat.js";
import { NoseHooverChain } from "../thermostats/nose-hoover-chain.js";

export interface PistonOptions {
  pressure: number;
  /**
   * Sets the piston's mass, W = (f + d)Tτ². A dense liquid then rings with a period of about 0.7τ, and
   * a gas several times more slowly. At least 20 dt; 200 dt is usual.
   */
  tau: number;
}

/**
 * The volume as a body of mass W, which the pressure pushes. With u = d ln L/dt,
 *
 *   Ṙ = V + uR,   V̇ = F/M − (1 + d/f)uV,   Wu̇ = d·volume·(𝒫 − P) + 2Kd/f,
 *
 * for the molecules' centres, which have f degrees of freedom and the kinetic energy K. With a
 * canonical thermostat this samples constant pressure and temperature exactly, and the piston gets a
 * Nosé–Hoover chain of its own. With none, it keeps the enthalpy, and T is that of the start.
 * Andersen, J. Chem. Phys. 72, 2384 (1980); Martyna, Tobias and Klein, ibid. 101, 4177 (1994).
 */
export function piston(options: PistonOptions): AdjustableBarostat {
  const check = new Validator("piston");
  check.options(options, ["pressure", "tau"]);
  const settings = checkSettings(check, { pressure: options.pressure, tau: options.tau });
  return adjustable<Barostat>("piston", settings, {
    get recipe(): Recipe {
      return recipeOf({ name: "piston", ...settings });
    },
    couple(system): BarostatCoupling {
      const { thermostat } = system;
      if (thermostat && thermostat.canonicalAt === undefined) {
        check.fail(
          "its volume fluctuates as it should only in a true heat bath, and this thermostat is " +
            "not canonical. Use bussi, noseHoover or andersen; or, just to reach a pressure, " +
            "berendsenBarostat.",
        );
      }
      if (!thermostat && system.kineticEnergy() === 0) {
        check.fail("its mass is set by the temperature. Give the particles one, or a thermostat.");
      }
      return couple(check, system, settings);
    },
  });
}

function couple(
  check: Validator,
  system: CompressibleSystem,
  settings: PistonOptions,
): BarostatCoupling {
  const { dimension: d, degreesOfFreedom: f, dt, thermostat } = system;
  const firstTemperature = (2 * system.kineticEnergy()) / f;
  const bath = thermostat && new NoseHooverChain(1, 3);
  let [target, mass, rate, offset] = [settings.pressure, 0, 0, 0];

  /** Follows the settings. What that does to the energy is work from outside, and is left out. */
  const tune = (): void => {
    const tau = checkTau(check, settings.tau, 20, dt, "to resolve the ringing");
    const temperature = thermostat?.canonicalAt ?? firstTemperature;
    const newMass = (f + d) * temperature * tau * tau;
    offset += (target - settings.pressure) * system.volume() + ((mass - newMass) * rate * rate) / 2;
    target = settings.pressure;
    mass = newMass;
    bath?.tune(temperature, tau);
  };
  tune();
  const cool = (): void => {
    if (bath) rate *= bath.advance((mass * rate * rate) / 2, dt / 2);
  };
  const push = (): void => {
    const force = system.volume() * (system.pressure() - target) + (2 * system.kineticEnergy()) / f;
    rate += ((dt / 2) * d * force) / mass;
  };
  const drag = (): void => system.scaleVelocities(Math.exp(-(1 + d / f) * rate * (dt / 2)));
  // The two halves mirror each other, which makes the step reversible.
  return {
    beforeStep(): number {
      tune();
      cool();
      push();
      drag();
      return rate;
    },
    afterStep(): void {
      drag();
      push();
      cool();
    },
    energy: () =>
      target * system.volume() + (mass * rate * rate) / 2 + (bath?.energy() ?? 0) + offset,
  };
}
