/** Two bodies at the moment when they touch. Vectors have as many components as the box. */
export interface Contact {
  /** The unit vector n from the partner to the particle. */
  normal: number[];
  /** The velocity u of the particle's surface relative to the partner's, spins included. u·n < 0. */
  velocity: number[];
  /** An impulse J along n changes u by J/mass: 1/mass = 1/mᵢ + 1/mⱼ. */
  mass: number;
  /** An impulse across n also spins the bodies: 1/tangentialMass = Σ(1/m + R²/I) over the two. */
  tangentialMass: number;
  /** Whether the partner is a wall, which has an infinite mass and stands still. */
  isWall: boolean;
}

/**
 * Gives the impulse on the particle. Its partner gets the opposite one at the same point, so any
 * rule conserves momentum and angular momentum. It must not leave the two approaching.
 */
export type CollisionRule = (contact: Contact) => number[];

/**
 * The rule uⁿ → −e_n uⁿ and uᵗ → e_t uᵗ for the parts of u along and across the normal:
 * J = −(1 + e_n) m uⁿ − (1 − e_t) m_t uᵗ. It takes ½m(1 − e_n²)|uⁿ|² + ½m_t(1 − e_t²)|uᵗ|² of energy.
 */
export function restitutionRule(
  normalRestitution: number,
  tangentialRestitution: number,
): CollisionRule {
  return ({ normal, velocity, mass, tangentialMass }) => {
    const along = normal.reduce((sum, n, k) => sum + n * velocity[k], 0);
    const rebound = (1 + normalRestitution) * mass * along;
    const grip = (1 - tangentialRestitution) * tangentialMass;
    return normal.map((n, k) => -rebound * n - grip * (velocity[k] - along * n));
  };
}
