/** The quaternion q after the time dt at the angular velocity ω in the lab: exp(ωΔt/2) q. */
export function turnedBy(q: Float64Array, spin: ArrayLike<number>, dt: number): number[] {
  const rate = Math.hypot(spin[0], spin[1], spin[2]);
  const c = Math.cos((rate * dt) / 2);
  const s = rate === 0 ? 0 : Math.sin((rate * dt) / 2) / rate;
  const [x, y, z] = [s * spin[0], s * spin[1], s * spin[2]];
  return [
    c * q[0] - x * q[1] - y * q[2] - z * q[3],
    c * q[1] + x * q[0] + y * q[3] - z * q[2],
    c * q[2] + y * q[0] + z * q[1] - x * q[3],
    c * q[3] + z * q[0] + x * q[2] - y * q[1],
  ];
}
