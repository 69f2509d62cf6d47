/**
 * Frictions ξ₁ … ξ_M, of which the first holds f degrees of freedom at the temperature T, and each
 * further one the friction before it:
 *
 *   Q₁ξ̇₁ = 2K − fT − Q₁ξ₁ξ₂,   Qⱼξ̇ⱼ = Qⱼ₋₁ξⱼ₋₁² − T − Qⱼξⱼξⱼ₊₁,   Q₁ = fTτ², Qⱼ = Tτ².
 *
 * The steps are those of Martyna, Tuckerman, Tobias and Klein, Mol. Phys. 87, 1117 (1996).
 */
export class NoseHooverChain {
  /** With a last ξ that stays 0. */
  private readonly frictions: Float64Array;
  /** ∫ξ dt. */
  private readonly integrals: Float64Array;
  /** What each link wants twice the kinetic energy below it to be: fT, T, T, … */
  private readonly targets: Float64Array;
  private readonly masses: Float64Array;
  private temperature = 0;
  private tau = 0;
  /** Makes up for the changes of the energy that come from tuning. */
  private offset = 0;

  constructor(
    private readonly degreesOfFreedom: number,
    length: number,
  ) {
    this.frictions = new Float64Array(length + 1);
    this.integrals = new Float64Array(length);
    this.targets = new Float64Array(length);
    this.masses = new Float64Array(length);
  }

  /** Sets T and τ. The frictions and the energy stay as they are. */
  tune(temperature: number, tau: number): this {
    if (temperature === this.temperature && tau === this.tau) return this;
    const before = this.energy();
    [this.temperature, this.tau] = [temperature, tau];
    this.targets.fill(temperature)[0] *= this.degreesOfFreedom;
    this.masses.set(this.targets.map((target) => target * tau * tau));
    this.offset += before - this.energy();
    return this;
  }

  /** Runs for the time dt. Returns the factor by which friction has then scaled the velocities. */
  advance(kineticEnergy: number, dt: number): number {
    const { frictions, integrals } = this;
    for (let j = integrals.length - 1; j >= 0; j--) this.push(j, kineticEnergy, dt / 2);
    const factor = Math.exp(-frictions[0] * dt);
    for (let j = 0; j < integrals.length; j++) integrals[j] += frictions[j] * dt;
    for (let j = 0; j < integrals.length; j++) this.push(j, kineticEnergy * factor ** 2, dt / 2);
    return factor;
  }

  private push(j: number, kineticEnergy: number, dt: number): void {
    const { frictions, masses, targets } = this;
    const below = j === 0 ? 2 * kineticEnergy : masses[j - 1] * frictions[j - 1] ** 2;
    const damping = Math.exp((-frictions[j + 1] * dt) / 2);
    frictions[j] = damping * (damping * frictions[j] + (dt * (below - targets[j])) / masses[j]);
  }

  /** Σ½Qξ² + fT∫ξ₁dt + TΣ∫ξⱼdt: all the energy that the chain has taken. */
  energy(): number {
    const { frictions, integrals, masses, targets } = this;
    return masses.reduce(
      (sum, mass, j) => sum + (mass * frictions[j] ** 2) / 2 + targets[j] * integrals[j],
      this.offset,
    );
  }
}
