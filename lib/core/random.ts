import { Validator } from "./validate.js";

const rotateLeft = (x: number, bits: number): number => (x << bits) | (x >>> (32 - bits));

/** A one-to-one scramble of 32 bits, so that neighbouring seeds start far apart. */
function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/**
 * Seeded random numbers: the same seed gives the same sequence.
 * The generator is Blackman and Vigna's xoshiro128**, with period 2¹²⁸ − 1.
 */
export class Random {
  private readonly state: Int32Array = new Int32Array(4);

  constructor(seed: number) {
    new Validator("Random").integer("seed", seed, 0);
    const high = Math.floor(seed / 2 ** 32);
    let word = seed | 0;
    for (let k = 0; k < 4; k++) this.state[k] = word = scramble(word + 0x9e3779b9) ^ (k ? high : 0);
    this.bits();
  }

  private bits(): number {
    const s = this.state;
    const result = Math.imul(rotateLeft(Math.imul(s[1], 5), 7), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotateLeft(s[3], 11);
    return result >>> 0;
  }

  /** Uniform between `low` and `high`. By default in (0, 1), never 0, so its logarithm is finite. */
  uniform(low = 0, high = 1): number {
    const fraction = ((this.bits() >>> 6) * 2 ** 26 + (this.bits() >>> 6) + 0.5) / 2 ** 52;
    return low + (high - low) * fraction;
  }

  /** A whole number from `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.uniform() * (high - low + 1));
  }

  /** Gaussian with mean 0 and variance 1, by Box and Muller: √(−2 ln u) cos 2πw. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /**
   * Gamma distributed, p(x) ∝ x^(shape − 1) e^(−x), by Marsaglia and Tsang's rejection method.
   * The sum of n squared Gaussians is 2 × gamma(n/2), at the price of one draw instead of n.
   */
  gamma(shape: number): number {
    if (shape === 0) return 0;
    if (!(shape > 0 && shape < Infinity)) new Validator("Random.gamma").nonNegative("shape", shape);
    if (shape < 1) return this.gamma(shape + 1) * this.uniform() ** (1 / shape);
    const d = shape - 1 / 3;
    for (;;) {
      const x = this.normal();
      const root = 1 + x / Math.sqrt(9 * d);
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      // The first test is stricter than the second, and saves its logarithms nine times in ten.
      if (u < 1 - 0.0331 * (x * x) ** 2) return d * v;
      if (Math.log(u) < (x * x) / 2 + d * (1 - v + Math.log(v))) return d * v;
    }
  }
}
