import { LatticeBoltzmann } from "statphys/lbm";
import { choice, definePanel, fieldPicture, logSlider } from "statphys/panel";
import { line, plot, theory } from "statphys/plot";

const [WIDTH, HEIGHT, SPEED, DIAMETER] = [150, 60, 0.05, 12];
const HEIGHTS = Array.from({ length: HEIGHT / 2 + 1 }, (_, n) => 2 * n);

const parabola = (y: number): number => (6 * y * (HEIGHT - y)) / HEIGHT ** 2;
const inflow = (_: number, y: number): number[] => [SPEED * parabola(y), 0];

/** Makes a round patch solid, but leaves room at the inlet and the outlet. */
function stamp(mask: Uint8Array, x: number, y: number, radius: number): Uint8Array {
  return mask.map((solid, n) => {
    const [i, j] = [(n % WIDTH) + 0.5, Math.floor(n / WIDTH) + 0.5];
    return solid || Number(Math.hypot(i - x, j - y) < radius && i > 8 && i < WIDTH - 20);
  });
}

interface Flow {
  first: string;
  mask: Uint8Array;
  lattice?: LatticeBoltzmann;
}

export default definePanel({
  title: "Draw into the flow",
  caption:
    "The colours are the vorticity. Draw with the pointer, or with the arrow keys and Space. Raise Re until your shape sheds vortices. Reset wipes it away.",
  advice: "The flow is too fast for this lattice, or has no way through. Lower Re, or reset.",
  controls: {
    reynolds: logSlider("Re of the cylinder", 70, [3, 500]),
    first: choice("Start with", ["a cylinder", "nothing"]),
  },
  start({ reynolds, first }, earlier?: Flow) {
    const empty = new Uint8Array(WIDTH * HEIGHT);
    let { mask, lattice: before } =
      earlier?.first === first
        ? earlier
        : ({ mask: first === "nothing" ? empty : stamp(empty, 30, 28, DIAMETER / 2) } as Flow);
    let isChanged = true;

    /** The lattice, made anew around the flow so far if the mask has changed. */
    function lattice(): LatticeBoltzmann {
      if (before && !isChanged) return before;
      const old = before;
      isChanged = false;
      return (before = new LatticeBoltzmann(
        {
          size: [WIDTH, HEIGHT],
          ...(old
            ? { velocity: (x, y) => old.velocityAt(x, y), density: (x, y) => old.densityAt(x, y) }
            : { velocity: inflow }),
        },
        {
          tau: 0.5 + (3 * SPEED * DIAMETER) / reynolds,
          sides: { left: { velocity: inflow }, right: "outlet", bottom: "wall", top: "wall" },
          obstacles: mask.includes(1) ? [{ shape: mask }] : [],
          onWarning: () => undefined, // the readout tells
        },
      ));
    }
    return {
      step: () => lattice().run({ steps: 5 }),
      stepsPerFrame: 8,
      draw(x, y): void {
        mask = stamp(mask, x, y, 2.5);
        isChanged = true;
      },
      picture: () => fieldPicture(lattice().field("vorticity"), 0.02),
      plot: () =>
        plot({
          x: { label: "height y (sites)", range: [0, HEIGHT] },
          y: { label: "velocity near the outlet / mean", range: [-0.5, 2.5] },
          layers: [
            line(
              HEIGHTS,
              HEIGHTS.map((y) => lattice().velocityAt(WIDTH - 15, y)[0] / SPEED),
              { name: "measured" },
            ),
            theory(parabola, { name: "Poiseuille" }),
          ],
        }),
      readout: () =>
        `τ = ${(0.5 + 3 * lattice().viscosity).toFixed(3)}, Mach number ${lattice().mach.toFixed(2)}` +
        (lattice().warnings.length > 0 ? ". Too fast for this lattice to be accurate" : ""),
      state: (): Flow => ({ first, mask, lattice: lattice() }),
    };
  },
});
