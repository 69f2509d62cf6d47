import type { Fluid } from "statphys/fluids";

export function drag(velocity: number[], diameter: number, fluid: Fluid): number[] {
  const speed = Math.hypot(...velocity);
  if (speed === 0) return [0, 0, 0];
  const Re = (fluid.density * speed * diameter) / fluid.viscosity;
  const coefficient = Re > 1000 ? 0.44 : (24 / Re) * (1 + 0.15 * Re ** 0.687);
  const area = (Math.PI * diameter ** 2) / 4;
  return velocity.map((v) => -coefficient * 0.5 * fluid.density * area * speed * v);
}
