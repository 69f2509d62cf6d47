// Lecture 15, exercise 2: friction on a uniform sphere, I = (2/5)mR², that touches a floor.
// Replace what throws, save, and run `await check("15/coulomb")` in the notebook.

/**
 * The force [x, y, z] of the floor on the sphere in a step `dt`, by the laws of Signorini and Coulomb.
 * The normal is z, and there is no bounce. `free` is the velocity [x, y, z] that the sphere's lowest point
 * would have after the step without this force. `mu` is the coefficient of friction.
 */
export function floorForce(free: number[], mass: number, mu: number, dt: number): number[] {
  throw new Error("not started");
}
