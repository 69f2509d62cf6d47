import { createParticles } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { zenoTime } from "statphys/literature";
import {
  choice,
  definePanel,
  History,
  logSlider,
  ORANGE,
  particlePicture,
  slider,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

const [GRAVITY, RADIUS, SPAN] = [9.81, 0.06, 8];

export default definePanel({
  title: "The ball that stops the clock",
  caption:
    "Lower e, and the run ends at Zeno's time. Then switch the TC model on, and the clock goes on.",
  advice: "The ball has made infinitely many bounces. Switch the TC model on to get past them.",
  controls: {
    restitution: slider("Restitution e", 1, [0.1, 1, 0.05]),
    tc: choice("TC model", ["off", "on"]),
    contactTime: logSlider("Contact time (s)", 0.01, [0.0001, 0.3]),
  },
  start({ restitution, tc, contactTime }) {
    const start = createParticles({
      box: [0.8, 1.2],
      walls: true,
      positions: [0.4, 1 + RADIUS],
      radius: RADIUS,
    });
    const ball = new HardSpheres(start, {
      gravity: GRAVITY,
      restitution,
      contactTime: tc === "on" ? contactTime : 0,
    });
    const zeno =
      restitution < 1 ? zenoTime({ height: 1, gravity: GRAVITY, restitution }) : Infinity;
    const history = new History<"height">(90 * SPAN);
    const sample = (): void =>
      history.add({ time: ball.time, height: ball.particles.positions[1] - RADIUS });
    sample();
    return {
      step: () => (ball.run({ time: 1 / 90 }), sample()),
      stepsPerFrame: 3,
      picture: () => particlePicture(ball.particles, () => ORANGE),
      plot: () =>
        plot({
          x: { label: "time t (s)", range: history.range(SPAN) },
          y: { label: "height (m)", range: [-0.03, 1.05] },
          layers: [
            history.line("height", "ball"),
            theory((t) => Math.max(0, 1 - t / zeno) ** 2, { name: "(1 − t/t∞)²" }),
          ],
        }),
      readout: () =>
        `${ball.collisions} bounces in ${ball.time.toFixed(2)} s${restitution < 1 ? `; t∞ = ${zeno.toFixed(2)} s` : ""}`,
    };
  },
});
