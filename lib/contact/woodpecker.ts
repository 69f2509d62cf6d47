import { Validator } from "../core/validate.js";
import type { MechanismModel } from "./mechanism.js";

export interface WoodpeckerOptions {
  /** Coulomb's μ between the pole and both sleeve and beak. Default 0.3. */
  friction?: number;
  /** Of the spring between sleeve and bird, in N m/rad. Default 0.0056. */
  stiffness?: number;
}

// In kg, kg m² and m.
const SLEEVE = { mass: 3e-4, inertia: 5e-9, radius: 0.0031, halfHeight: 0.0058 };
const BIRD = { mass: 4.5e-3, inertia: 7e-7, beakHeight: 0.02, beakReach: 0.0201 };
const POLE_RADIUS = 0.0025;
/** From the sleeve's centre to the spring, and from there to the bird's centre. */
const [A, B] = [0.01, 0.015];
const GRAVITY = 9.81;

/**
 * The woodpecker toy, for `Mechanism`: a bird on a spring, on a loose sleeve, on a pole. In SI units
 * and for small angles, q is the height of the sleeve, its tilt α, and the bird's tilt β. The contacts
 * are the beak, the sleeve's lower edge and its upper edge. It starts close to its steady rhythm.
 *
 * Leine, Glocker and van Campen, Nonlinear Dynamics of the Woodpecker Toy, ASME DETC2001/VIB-21608.
 * The stiffness and the start are not in the paper, but in github.com/gabyx/Woodpecker.
 */
export function woodpecker(options: WoodpeckerOptions = {}): MechanismModel {
  const check = new Validator("woodpecker");
  check.options(options, ["friction", "stiffness"]);
  const friction = check.nonNegative("friction", options.friction ?? 0.3);
  const k = check.positive("stiffness", options.stiffness ?? 5.6e-3);
  const m = BIRD.mass;
  const play = SLEEVE.radius - POLE_RADIUS;
  return {
    positions: [0, -0.1036, -0.2788],
    velocities: [-0.3411, 0, -7.4583],
    // The bird's centre is at the height y + Aα + Bβ.
    mass: [
      [SLEEVE.mass + m, m * A, m * B],
      [m * A, SLEEVE.inertia + m * A * A, m * A * B],
      [m * B, m * A * B, BIRD.inertia + m * B * B],
    ],
    forces: ([, alpha, beta]) => [
      -(SLEEVE.mass + m) * GRAVITY,
      -k * (alpha - beta) - m * GRAVITY * A,
      -k * (beta - alpha) - m * GRAVITY * B,
    ],
    contacts: ([, alpha, beta]) => [
      {
        gap: A + B - BIRD.beakReach - POLE_RADIUS - BIRD.beakHeight * beta,
        normal: [0, 0, -BIRD.beakHeight],
        tangents: [[1, A, B - BIRD.beakReach]],
        friction,
        restitution: 0.5,
      },
      ...[SLEEVE.halfHeight, -SLEEVE.halfHeight].map((height) => ({
        gap: play + height * alpha,
        normal: [0, height, 0],
        tangents: [[1, SLEEVE.radius, 0]],
        friction,
      })),
    ],
  };
}
