import {
  BLUE,
  choice,
  definePanel,
  History,
  INK,
  logSlider,
  ORANGE,
  short,
  slider,
  type Mark,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";
import { inertiaTensor, RigidBody, rotate } from "statphys/rigid";

const AXES = ["handle", "middle axis", "normal"];

export default definePanel({
  title: "The racket's flip",
  caption:
    "One face is orange and the other blue. About the middle axis any wobble grows as exp(γt), until the racket turns over. Try the other axes, and a narrower head.",
  controls: {
    axis: choice("Spin about the", ["middle axis", "handle", "normal"]),
    wobble: logSlider("First wobble", 0.01, [0.0001, 0.3]),
    width: slider("Half width of head", 1.5, [0.5, 2, 0.1]),
  },
  start({ axis, wobble, width }) {
    const tensor = inertiaTensor({
      positions: [-3, 0, 0, 2, 0, 0, 1, width, 0, 1, -width, 0],
      mass: [0.1, 0.05, 0.1, 0.1],
    });
    const [I, k] = [tensor.map((row, n) => row[n]), AXES.indexOf(axis)];
    const body = new RigidBody(
      { moments: I, bodySpin: I.map((_, n) => (n === k ? 1 : n < k ? wobble : -wobble)) },
      { dt: 0.025 },
    );
    const [a, b] = I.filter((_, n) => n !== k);
    const gamma = Math.sqrt(Math.max(0, ((b - I[k]) * (I[k] - a)) / (a * b)));
    const offAxis = (): number => Math.hypot(...body.bodySpin.filter((_, n) => n !== k));
    const [first, history] = [offAxis(), new History<"wobble">(400)];
    const sample = (): void => history.add({ time: body.time, wobble: offAxis() });

    const seen = (point: number[]): number[] => {
      const [x, y, z] = rotate(body.orientation, point);
      return [4 + 0.94 * x + 0.34 * z, 3.4 + 0.12 * x + 0.94 * y - 0.32 * z];
    };
    const head = Array.from({ length: 33 }, (_, n) => [
      1 + 1.6 * Math.cos((n * Math.PI) / 16),
      width * Math.sin((n * Math.PI) / 16),
      0,
    ]);
    function racket(): Mark[] {
      const [o, x, y] = [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ].map(seen);
      const showsFront = (x[0] - o[0]) * (y[1] - o[1]) > (x[1] - o[1]) * (y[0] - o[0]);
      return [
        {
          kind: "path",
          points: [
            [-3, 0, 0],
            [-0.6, 0, 0],
          ].flatMap(seen),
          stroke: INK,
          width: 6,
        },
        {
          kind: "path",
          points: head.flatMap(seen),
          fill: showsFront ? ORANGE : BLUE,
          stroke: INK,
          width: 2,
        },
      ];
    }
    sample();
    return {
      step: () => (body.run({ steps: 4 }), sample()),
      picture: () => ({ box: [8, 6.8], marks: racket() }),
      plot: () =>
        plot({
          x: { label: "time ωt", range: history.range(40) },
          y: { label: "spin off the axis / ω", log: true, range: [5e-5, 3] },
          layers: [
            history.line("wobble", "measured"),
            theory((t) => first * Math.exp(Math.min(20, gamma * t)), { name: "∝ exp(γt)" }),
          ],
        }),
      readout: () => (gamma > 0 ? `unstable, with γ = ${short(gamma)} ω` : "stable"),
    };
  },
});
