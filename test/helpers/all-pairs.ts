/** Energy, virial and forces by the plainest method: every pair, and its nearest image. */
export function allPairs({ box, count, dimension, positions }, potential) {
  const forces = new Float64Array(positions.length);
  let [energy, virial] = [0, 0];
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const r = box.map((side, k) => {
        const dx = positions[dimension * i + k] - positions[dimension * j + k];
        return dx - side * Math.round(dx / side);
      });
      const r2 = r.reduce((sum, dx) => sum + dx * dx, 0);
      if (r2 >= potential.cutoff ** 2) continue;
      const strength = potential.forceOverDistance(r2);
      energy += potential.energy(r2);
      virial += strength * r2;
      r.forEach((dx, k) => {
        forces[dimension * i + k] += strength * dx;
        forces[dimension * j + k] -= strength * dx;
      });
    }
  }
  return { energy, virial, forces };
}

export const largestGap = (a, b) =>
  a.reduce((most, value, n) => Math.max(most, Math.abs(value - b[n])), 0);
