import { centreOfMassVelocity, kineticEnergy, scaleVelocities } from "../../core/kinetics.js";
import { Validator } from "../../core/validate.js";
import { adjustable, checkSettings } from "../settings.js";
import type { AdjustableThermostat, Coupling, ThermalSystem, Thermostat } from "./thermostat.js";
import { requireMotion } from "./velocity-scaling.js";

export interface IsokineticOptions {
  temperature: number;
}

/**
 * Gauss's thermostat: v̇ = f/m − ξv with ξ = Σf·v/Σmv², the one friction that holds 𝒯 fixed. The first
 * step scales 𝒯 to T. The velocities are not canonical, but the positions are, exactly, at the
 * temperature Tf/(f − 1): holding K takes away one more degree of freedom.
 * Evans and Morriss, Phys. Lett. A 98, 433 (1983); the step is Zhang's, J. Chem. Phys. 106, 6102 (1997).
 */
export function isokinetic(options: IsokineticOptions): AdjustableThermostat {
  const check = new Validator("isokinetic");
  check.options(options, ["temperature"]);
  const settings = checkSettings(check, { temperature: options.temperature });
  return adjustable<Thermostat>("isokinetic", settings, {
    conservesMomentum: true,
    couple(system): Coupling {
      if (system.degreesOfFreedom === 1) {
        check.fail("this system has one degree of freedom, and a fixed K would leave it none.");
      }
      return couple(system, settings);
    },
  });
}

function couple(
  { particles, degreesOfFreedom }: ThermalSystem,
  settings: IsokineticOptions,
): Coupling {
  const { dimension, masses, velocities } = particles;
  let bathEnergy = 0;

  /** Unless T is new, this only mends what rounding and constraints have left. */
  function restore(): void {
    const target = (degreesOfFreedom * settings.temperature) / 2;
    const drift = centreOfMassVelocity(particles);
    const kinetic = kineticEnergy(particles, drift);
    requireMotion(kinetic, target);
    scaleVelocities(particles, Math.sqrt(target / kinetic), drift);
    bathEnergy += kinetic - target;
  }

  /**
   * While the forces stay as they are, the equation has the exact solution v = (v₀ + as)/ṡ, with
   * s = (ξ₀/g²)(cosh gt − 1) + (sinh gt)/g and g² = Σma²/Σmv².
   */
  function kick(accelerations: Float64Array, dt: number): void {
    const drift = centreOfMassVelocity(particles);
    const twiceKinetic = 2 * kineticEnergy(particles, drift);
    let power = 0; // the forces add up to zero, so the drift adds nothing to this
    let strength = 0;
    for (let i = 0; i < masses.length; i++) {
      for (let n = dimension * i; n < dimension * (i + 1); n++) {
        power += masses[i] * accelerations[n] * velocities[n];
        strength += masses[i] * accelerations[n] * accelerations[n];
      }
    }
    const friction = power / twiceKinetic;
    const g = Math.sqrt(strength / twiceKinetic);
    if (g === 0) return;
    const s = 2 * friction * (Math.sinh((g * dt) / 2) / g) ** 2 + Math.sinh(g * dt) / g;
    const sDot = (friction * Math.sinh(g * dt)) / g + Math.cosh(g * dt);
    for (let n = 0; n < velocities.length; n++) velocities[n] += s * accelerations[n];
    scaleVelocities(particles, 1 / sDot, drift);
    bathEnergy += twiceKinetic * Math.log(sDot); // ∫2Kξ dt
  }

  return { beforeStep: restore, kick, afterStep: restore, energy: () => bathEnergy };
}
