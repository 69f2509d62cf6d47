/** The discrete Fourier transform of lines in a grid, by Cooley and Tukey's halving. */
class Fourier {
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;
  private readonly reversed: Int32Array;

  /** `length` is a power of 2. */
  constructor(private readonly length: number) {
    this.cosines = new Float64Array(length).map((_, n) => Math.cos((2 * Math.PI * n) / length));
    this.sines = new Float64Array(length).map((_, n) => Math.sin((2 * Math.PI * n) / length));
    this.reversed = new Int32Array(length);
    for (let n = 1; n < length; n++) {
      this.reversed[n] = (this.reversed[n >> 1] >> 1) + (n & 1) * (length >> 1);
    }
  }

  /** In place, on the entries from `first` on. Swapping re and im gives the inverse, unscaled. */
  transform(re: Float64Array, im: Float64Array, first: number): void {
    const { length, cosines, sines, reversed } = this;
    for (let n = 0; n < length; n++) {
      if (reversed[n] <= n) continue;
      const a = first + n;
      const b = first + reversed[n];
      const x = re[a];
      const y = im[a];
      re[a] = re[b];
      im[a] = im[b];
      re[b] = x;
      im[b] = y;
    }
    for (let half = 1; half < length; half *= 2) {
      for (let k = 0; k < half; k++) {
        const cosine = cosines[(k * length) / (2 * half)];
        const sine = sines[(k * length) / (2 * half)];
        for (let n = k; n < length; n += 2 * half) {
          const a = first + n;
          const b = a + half;
          const x = cosine * re[b] + sine * im[b];
          const y = cosine * im[b] - sine * re[b];
          re[b] = re[a] - x;
          im[b] = im[a] - y;
          re[a] += x;
          im[a] += y;
        }
      }
    }
  }
}

/**
 * Solves ∇²φ = source on a periodic grid of unit spacing, to rounding. Each wave is an eigenvector of
 * the five-point Laplacian, with the eigenvalue 2 cos kₓ + 2 cos k_y − 4.
 */
export class PeriodicPoisson {
  private readonly alongX: Fourier;
  private readonly alongY: Fourier;
  private readonly imaginary: Float64Array;
  private readonly inverses: Float64Array;
  private readonly columnRe: Float64Array;
  private readonly columnIm: Float64Array;

  constructor(
    private readonly nx: number,
    private readonly ny: number,
  ) {
    this.alongX = new Fourier(nx);
    this.alongY = new Fourier(ny);
    this.columnRe = new Float64Array(ny);
    this.columnIm = new Float64Array(ny);
    this.imaginary = new Float64Array(nx * ny);
    this.inverses = this.imaginary.map((_, n) => {
      const [kx, ky] = [(2 * Math.PI * (n % nx)) / nx, (2 * Math.PI * Math.floor(n / nx)) / ny];
      return n === 0 ? 0 : 1 / ((2 * Math.cos(kx) + 2 * Math.cos(ky) - 4) * nx * ny);
    });
  }

  /** Replaces the source by the solution whose mean is zero. */
  solve(values: Float64Array): void {
    const { imaginary, inverses } = this;
    this.transform(values, imaginary.fill(0));
    for (let n = 0; n < values.length; n++) {
      values[n] *= inverses[n];
      imaginary[n] *= inverses[n];
    }
    this.transform(imaginary, values);
  }

  private transform(re: Float64Array, im: Float64Array): void {
    for (let j = 0; j < this.ny; j++) this.alongX.transform(re, im, j * this.nx);
    // A column is copied out first. In place, its entries would all compete for the same lines of the cache.
    const { nx, ny, columnRe, columnIm } = this;
    for (let i = 0; i < nx; i++) {
      for (let j = 0; j < ny; j++) {
        columnRe[j] = re[i + nx * j];
        columnIm[j] = im[i + nx * j];
      }
      this.alongY.transform(columnRe, columnIm, 0);
      for (let j = 0; j < ny; j++) {
        re[i + nx * j] = columnRe[j];
        im[i + nx * j] = columnIm[j];
      }
    }
  }
}
