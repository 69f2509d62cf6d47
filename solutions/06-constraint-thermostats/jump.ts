export function berendsenAfter(start: number, target: number, gamma: number, time: number): number {
  return target + (start - target) * Math.exp(-2 * gamma * time);
}

/** Where ξ = 0 again, x − ln x has its first value, with x = 𝒯/target. Bisect on the other side of 1. */
export function hooverTurningPoint(start: number, target: number): number {
  const height = (x: number): number => x - Math.log(x);
  let [near, far] = [1, start < target ? 100 : 1e-9];
  for (let n = 0; n < 100; n++) {
    const middle = (near + far) / 2;
    if (height(middle) < height(start / target)) near = middle;
    else far = middle;
  }
  return near * target;
}
