import { dragCoefficient, type Fluid } from "statphys/fluids";

export function terminal(diameter: number, density: number, fluid: Fluid, g: number): number {
  const excess = density - fluid.density;
  // The balance fixes C_D Re², which rises with Re.
  const wanted =
    (4 * Math.abs(excess) * fluid.density * g * diameter ** 3) / (3 * fluid.viscosity ** 2);
  let [low, high] = [1e-12, 1e9];
  for (let n = 0; n < 60; n++) {
    const Re = Math.sqrt(low * high);
    if (dragCoefficient(Re) * Re * Re < wanted) low = Re;
    else high = Re;
  }
  return (Math.sign(excess) * low * fluid.viscosity) / (fluid.density * diameter);
}
