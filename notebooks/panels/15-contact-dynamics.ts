import { ContactDynamics } from "statphys/contact";
import { randomPacking, type Particles } from "statphys/core";
import {
  definePanel,
  History,
  INK,
  ORANGE,
  particlePicture,
  short,
  slider,
  type Mark,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

const COUNT = 50;
const radius = Array.from({ length: COUNT }, (_, i) => 0.35 + (0.2 * i) / COUNT);

export default definePanel({
  title: "Force chains in a tilted box",
  caption:
    "The pendulum shows gravity, and an orange line is as wide as its force. At rest the walls carry just the weight. Tilt until the pile gives way, with friction and without.",
  advice: "The sweeps could not settle this pile. Reset, to pour it again.",
  controls: {
    tilt: slider("Tilt (degrees)", 0, [-60, 60, 5]),
    friction: slider("Friction μ", 0.4, [0, 1, 0.05]),
  },
  start(
    { tilt, friction },
    grains: Particles = randomPacking({ count: COUNT, box: [11, 9], walls: true, radius }),
  ) {
    const gravity = [Math.sin((tilt * Math.PI) / 180), -Math.cos((tilt * Math.PI) / 180)];
    const pile = new ContactDynamics(grains, { gravity, friction, dt: 0.03, tolerance: 0.002 });
    const history = new History<"load">();
    function sample(): void {
      const carried = pile.contacts.reduce(
        (sum, { wall, force }) => sum - (wall ? force[0] * gravity[0] + force[1] * gravity[1] : 0),
        0,
      );
      history.add({ time: pile.time, load: carried / COUNT });
    }
    const pendulum: Mark[] = [
      {
        kind: "path",
        points: [5.5, 8.5, 5.5 + 1.2 * gravity[0], 8.5 + 1.2 * gravity[1]],
        stroke: INK,
        width: 2,
      },
      {
        kind: "disc",
        x: 5.5 + 1.2 * gravity[0],
        y: 8.5 + 1.2 * gravity[1],
        radius: 0.13,
        fill: INK,
      },
    ];
    const chains = (): Mark[] =>
      pile.contacts
        .filter(({ normalForce }) => normalForce > 0.1)
        .map(({ from, to, normalForce }) => ({
          kind: "path",
          points: [...from, ...to],
          stroke: ORANGE,
          width: Math.min(8, 0.5 * normalForce),
        }));
    sample();
    return {
      step: () => (pile.run({ steps: 1 }), sample()),
      stepsPerFrame: 3,
      picture: () => ({
        box: grains.box,
        marks: [
          ...particlePicture(pile.particles, () => "#dceefa").marks,
          ...chains(),
          ...pendulum,
        ],
      }),
      plot: () =>
        plot({
          x: { label: "time t", range: history.range(9) },
          y: { label: "force of the walls / weight", range: [0, 3] },
          layers: [history.line("load", "measured"), theory(1, { name: "at rest" })],
        }),
      readout: () =>
        `${pile.contacts.length} contacts, kinetic energy ${short(pile.kineticEnergy)}`,
      state: () => pile.particles,
    };
  },
});
