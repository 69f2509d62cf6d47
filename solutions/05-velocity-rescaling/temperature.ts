import type { Particles } from "statphys/core";

export function degreesOfFreedom(
  count: number,
  dimension: number,
  constraints: number,
  momentumConserved: boolean,
): number {
  return dimension * count - constraints - (momentumConserved ? dimension : 0);
}

export function temperature(particles: Particles, momentumConserved: boolean): number {
  const { count, dimension, masses, velocities } = particles;
  let twiceKinetic = 0;
  for (let k = 0; k < dimension; k++) {
    const along = (i: number): number => velocities[dimension * i + k];
    const momentum = masses.reduce((sum, mass, i) => sum + mass * along(i), 0);
    const drift = momentumConserved ? momentum / masses.reduce((sum, mass) => sum + mass) : 0;
    for (let i = 0; i < count; i++) twiceKinetic += masses[i] * (along(i) - drift) ** 2;
  }
  return twiceKinetic / degreesOfFreedom(count, dimension, 0, momentumConserved);
}
