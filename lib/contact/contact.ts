/** What a contact does in a step. A separating one touches as the step begins, but bears no force. */
export type ContactState = "open" | "separating" | "sticking" | "sliding";

/** A place where bodies may touch, in generalised coordinates: all that the solver knows of them. */
export interface ContactEquations {
  /** The generalised velocities that it depends on. The rows below have one entry for each. */
  readonly coordinates: readonly number[];
  /** The rows w that give its velocity as w·u: the normal one, and then up to two tangents. */
  readonly directions: readonly ArrayLike<number>[];
  /** M⁻¹w for each direction: how the velocities answer an impulse along it. */
  readonly responses: readonly ArrayLike<number>[];
  readonly gap: number;
  readonly friction: number;
  readonly restitution: number;
  /** Along each direction. The solver starts from these, and leaves its result in them. */
  readonly impulses: number[];
}

/** The outcome at one contact, after a step. */
export interface ContactForce {
  /** The mean over the step, which for an impact is its impulse over dt. */
  readonly normalForce: number;
  readonly state: ContactState;
}

export function outcomeOf(contact: ContactEquations, dt: number, touching: number): ContactForce {
  const [normal, ...tangential] = contact.impulses;
  const normalForce = normal / dt;
  if (normal === 0) return { normalForce, state: contact.gap > touching ? "open" : "separating" };
  const isAtLimit =
    contact.directions.length > 1 &&
    Math.hypot(...tangential) >= (1 - 1e-9) * contact.friction * normal;
  return { normalForce, state: isAtLimit ? "sliding" : "sticking" };
}
