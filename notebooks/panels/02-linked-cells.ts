import { minimumImage, squareLattice } from "statphys/core";
import { bussi, lennardJones, MolecularDynamics, radialDistribution } from "statphys/md";
import {
  Average,
  BLUE,
  definePanel,
  INK,
  ORANGE,
  particlePicture,
  placeOf,
  slider,
  type Mark,
} from "statphys/panel";
import { plot, points, theory } from "statphys/plot";

const [TAGGED, REACH, TEMPERATURE] = [136, 4, 1];

export default definePanel({
  title: "Cells, and the neighbours of one atom",
  caption:
    "The black atom must try the blue ones, in nine cells, to find the orange ones within its cutoff. Thin the fluid out, and g(r) becomes Boltzmann's factor.",
  controls: {
    density: slider("Density", 0.6, [0.05, 0.9, 0.05]),
    cutoff: slider("Cutoff", 2.5, [1.2, 4, 0.1]),
  },
  start({ density, cutoff }) {
    const potential = lennardJones({ cutoff });
    const thermostat = bussi({ temperature: TEMPERATURE, tau: 0.1 });
    const md = new MolecularDynamics(
      squareLattice({ cells: 16, density, temperature: TEMPERATURE }),
      { potential, thermostat },
    );
    const { particles } = md;
    const [side] = particles.box;
    const cells = Math.floor(side / cutoff);
    const average = new Average(150);
    const sample = (): void =>
      average.add(
        radialDistribution([particles], { bins: 40, reach: REACH }).g.map(({ mean }) => mean),
      );

    function colourOf(i: number): string {
      const [own, other] = [TAGGED, i].map((atom) => placeOf(particles, atom));
      const cellOf = (x: number): number => Math.floor((cells * x) / side);
      if (i === TAGGED) return INK;
      if (Math.hypot(...own.map((x, k) => minimumImage(x - other[k], side))) < cutoff)
        return ORANGE;
      return own.every((x, k) => Math.abs(minimumImage(cellOf(x) - cellOf(other[k]), cells)) <= 1)
        ? BLUE
        : "white";
    }
    const countOf = (colour: string): number =>
      particles.masses.filter((_, i) => colourOf(i) === colour).length;
    const grid = Array.from({ length: cells }, (_, n) => (n * side) / cells).flatMap((at) => [
      [at, 0, at, side],
      [0, at, side, at],
    ]);
    const boltzmann = (r: number): number =>
      r < cutoff ? Math.exp(-potential.energy(r * r) / TEMPERATURE) : 1;
    sample();
    return {
      step: () => (md.run({ steps: 6 }), sample()),
      picture: () => ({
        box: particles.box,
        marks: [
          ...grid.map((line): Mark => ({ kind: "path", points: line, stroke: "#999" })),
          ...particlePicture(particles, colourOf).marks,
        ],
      }),
      plot: () =>
        plot({
          x: { label: "distance r (σ)", range: [0.6, REACH] },
          y: { label: "g(r)", range: [0, 4.5] },
          layers: [
            points(
              average.values.map((_, n) => ((n + 0.5) * REACH) / 40),
              average.values,
              { name: "measured" },
            ),
            theory(boltzmann, { name: "exp(−u/T)" }),
          ],
        }),
      readout: () =>
        `${countOf(ORANGE) + countOf(BLUE)} of ${particles.count - 1} atoms tried, ${countOf(ORANGE)} found`,
    };
  },
});
