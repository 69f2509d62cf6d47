import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./tc-rule.js";

/** A short story: when each collision happens in units of t_c, who takes part, and whether it dissipates. */
type Story = [time: number, particle: number, partner: number | undefined, dissipates: boolean][];

const STORIES: Record<string, Story> = {
  "first-collision": [
    [0.3, 0, 1, true],
    [2, 0, 1, true],
    [2.5, 1, 0, false],
  ],
  "either-is-free": [
    [2, 0, 1, true],
    [2.4, 1, 2, false],
    [5, 3, 4, true],
    [5.5, 5, 3, false],
  ],
  "no-reset": [
    [2, 0, 1, true],
    [2.7, 0, 1, false],
    [3.4, 0, 1, false],
    [5, 0, 1, true],
  ],
  "wall-remembers": [
    [2, 0, undefined, true],
    [2.3, 1, undefined, true],
    [2.6, 0, undefined, false],
    [2.9, 1, 2, false],
  ],
  "zero-is-a-wall": [
    [2, 1, 0, true],
    [2.4, 2, 0, false],
  ],
};

/** Tells a story with other names and units. Each is made to show up the mistake that it is named after. */
export function tryStory(answer: typeof Answer, random: Random, name: string, repeats = 1): void {
  const [e, contactTime, first] = [
    random.uniform(0.2, 0.9),
    10 ** random.uniform(-4, 1),
    name === "zero-is-a-wall" ? 0 : random.integer(1, 20),
  ];
  const story = Array.from({ length: repeats }, (_, round) =>
    STORIES[name].map((entry) => ({ entry, round })),
  ).flat();
  const collisions = story.map(({ entry: [time, particle, partner], round }) => ({
    time: (time + 10 * round + random.uniform(0, 0.05)) * contactTime,
    particle: first + particle,
    partner: partner === undefined ? undefined : first + partner,
  }));
  const values = (dissipating: boolean[]): number[] =>
    dissipating.map((dissipates) => (dissipates ? e : 1));
  expectClose({
    input: call("restitutions", collisions, e, contactTime),
    expected: values(story.map(({ entry }) => entry[3])),
    actual: answer.restitutions(structuredClone(collisions), e, contactTime),
    mistakes: { [name]: values(MISREADINGS[name]) },
  });
}

const MISREADINGS: Record<string, boolean[]> = {
  "first-collision": [false, true, false],
  "either-is-free": [true, true, true, true],
  "no-reset": [true, false, true, true],
  "wall-remembers": [true, false, false, false],
  "zero-is-a-wall": [true, true],
};

export default {
  number: 2,
  title: "The TC rule",
  forbidden: ["HardSpheres"],
  hints: [
    "Keep the time of each particle's latest collision, in a Map or a list.",
    "A collision dissipates only if every particle in it has been free for at least contactTime.",
    "Start all those times at −Infinity, and set them for both partners after every collision, elastic or not.",
  ],
  mistakes: {
    "first-collision":
      "A particle that has never collided has been free for ever. Its clock starts at −Infinity, not at 0.",
    "either-is-free":
      "It dissipates only if both partners have been free for t_c. One recent collision of either makes it elastic.",
    "no-reset": "An elastic collision is still a contact. It resets the clocks of both partners.",
    "wall-remembers": "The wall has no clock: one particle's bounce does not protect another's.",
    "zero-is-a-wall":
      "Particle 0 was taken for a wall, because 0 counts as false. Test partner === undefined.",
  },
  checks: [
    {
      name: "knows a first collision from a repeated one",
      points: 2,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryStory(answer, random, "first-collision");
      },
    },
    {
      name: "asks both partners",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryStory(answer, random, "either-is-free");
      },
    },
    {
      name: "restarts the clocks at every collision",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryStory(answer, random, "no-reset");
      },
    },
    {
      name: "handles walls",
      points: 2,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryStory(answer, random, "wall-remembers");
        tryStory(answer, random, "zero-is-a-wall");
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
