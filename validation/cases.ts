// The one list of comparisons with published and exact results, for `npm run validate` and the tests.
import type { Case } from "./case.js";
import contactDynamics from "./cases/contact-dynamics.js";
import ensembles from "./cases/ensembles.js";
import fluids from "./cases/fluids.js";
import hardBodies from "./cases/hard-bodies.js";
import latticeBoltzmann from "./cases/lattice-boltzmann.js";
import lennardJones from "./cases/lennard-jones.js";
import molecules from "./cases/molecules.js";
import rarefiedGas from "./cases/rarefied-gas.js";

export const CASES: Case[] = [
  lennardJones,
  molecules,
  ensembles,
  hardBodies,
  contactDynamics,
  fluids,
  latticeBoltzmann,
  rarefiedGas,
]
  .flat()
  .sort((a, b) => a.lecture.localeCompare(b.lecture));
