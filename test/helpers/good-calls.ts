// One good call of each public function and class, with every option that it has.
import * as contact from "statphys/contact";
import * as core from "statphys/core";
import * as dsmc from "statphys/dsmc";
import * as events from "statphys/events";
import * as fluids from "statphys/fluids";
import * as io from "statphys/io";
import * as lbm from "statphys/lbm";
import * as literature from "statphys/literature";
import * as md from "statphys/md";
import * as plot from "statphys/plot";
import * as rigid from "statphys/rigid";
import * as stats from "statphys/stats";

export const library = {
  ...contact,
  ...core,
  ...dsmc,
  ...events,
  ...fluids,
  ...io,
  ...lbm,
  ...literature,
  ...md,
  ...plot,
  ...rigid,
  ...stats,
};

const matter = { mass: 2, radius: 0.3, temperature: 1, seed: 1 };
const atoms = core.squareLattice({ cells: 6, density: 0.5, ...matter });
const grains = core.squareLattice({ cells: 3, density: 0.5, ...matter, walls: true });
const potential = md.lennardJones();
const liquid = new md.MolecularDynamics(atoms, { potential });
const movie = liquid.run({ steps: 200, record: ["frames"] });
const random = new core.Random(1);
const noise = () => Array.from({ length: 400 }, () => 5 + random.normal());
const bath = { temperature: 1, tau: 0.5 };
const turn = [0.5, 0.5, 0.5, 0.5];
const body = { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], mass: [1, 2, 3] };
const fluid = { density: 1, viscosity: 0.1 };
const immersion = { fluid, diameter: 1, velocity: [1, 0, 0] };
const flow = { reynolds: 5, size: 16, speed: 0.05, collision: "trt" };
const gap = { knudsen: 5, effort: 1e-4, seed: 1 };
const gas = { box: [2], count: 200, temperature: 1, density: 1, mass: 1, boltzmann: 1, seed: 1 };
const solver = { dt: 0.01, tolerance: 1e-6, sweeps: 100 };
const hardFluid = { dimension: 3, packingFraction: 0.2 };
const layer = { name: "a", colour: 1 };
const bonds = { pairs: [[0, 1]], moleculeSize: 2, length: 1.4 };
const field = { size: [2, 2], box: [1, 1], values: Float64Array.of(1, 2, 3, 4) };

/** Arguments that the library made itself, which are passed on whole. */
export const made = new Set([atoms, grains, potential, liquid, movie, movie.frames, field]);
const whole = (value) => (made.add(value), value);

// prettier-ignore
export const goodCalls = {
  createParticles: [{ box: [5, 5], positions: [1, 1, 3, 3], velocities: [1, 0, 0, 1], spins: [1, 2], mass: [1, 2], radius: 0.3, walls: [true, false] }],
  copyParticles: [atoms],
  fccLattice: [{ cells: 2, density: 0.5, ...matter }],
  squareLattice: [{ cells: [2, 3], density: 0.5, ...matter }],
  triangularLattice: [{ cells: 2, density: 0.5, ...matter }],
  moleculesAt: [atoms, { positions: [0, 0, 0.5, 0], ...matter }],
  randomPacking: [{ count: 10, dimension: 2, packingFraction: 0.2, ...matter }],
  degreesOfFreedom: [atoms, { momentumConserved: true, constraints: 1 }],
  temperature: [atoms, { momentumConserved: true, constraints: 1 }],
  kineticEnergy: [atoms],
  centreOfMassVelocity: [atoms],
  packingFraction: [atoms],
  Random: [1],

  MolecularDynamics: [atoms, { potential, springs: { ...bonds, stiffness: 5 }, thermostat: whole(md.bussi(bath)), dt: 0.005, skin: 0.3, backend: "typescript" }],
  lennardJones: [{ epsilon: 1, sigma: 1, cutoff: 2.5, truncation: "plain", tailCorrection: true }],
  formulaPotential: ["a / r^6", { cutoff: 2, truncation: "shift" , parameters: whole({ a: 1 }) }],
  lookupTable: [potential, { size: 100, from: 0.5, interpolation: "cubic" }],
  tablePotential: [{ distances: [1, 2, 3, 4], energies: [4, 2, 1, 0], forces: [3, 1.5, 1, 1], truncation: "shift" }],
  rigidBonds: [{ ...bonds, tolerance: 1e-8, sweeps: 100 }],
  rescaling: [{ temperature: 1, every: 2 }],
  berendsen: [bath],
  isokinetic: [{ temperature: 1 }],
  bussi: [{ ...bath, seed: 1 }],
  noseHoover: [{ ...bath, chain: 2 }],
  andersen: [{ temperature: 1, rate: 1, seed: 1 }],
  velocityScaling: [() => 1, { seed: 1 }],
  berendsenBarostat: [{ pressure: 1, tau: 1, compressibility: 0.1 }],
  piston: [{ pressure: 1, tau: 1 }],
  radialDistribution: [movie.frames, { bins: 10, reach: 2 }],
  meanSquaredDisplacement: [movie, { lags: 3, fromCentreOfMass: true, folded: false }],
  velocityAutocorrelation: [movie, { lags: 3, fromCentreOfMass: true }],
  heatCapacity: [{ totalEnergy: noise(), temperature: 1 }],

  RigidBody: [{ moments: [2, 3, 4], bodySpin: [1, 1, 1], orientation: turn }, { dt: 0.01, torque: () => [0, 0, 0] }],
  rigidMolecules: [{ moleculeSize: 2 }],
  inertiaTensor: [body],
  principalAxes: [body],
  rotate: [turn, [1, 2, 3]],
  multiplyQuaternions: [turn, turn],
  quaternionFromAxis: [[1, 2, 3], 1],
  quaternionFromEuler: [{ phi: 1, theta: 1, psi: 1 }],
  quaternionFromMatrix: [[[0, 1, 0], [0, 0, 1], [1, 0, 0]]],
  eulerFromQuaternion: [turn],
  matrixFromQuaternion: [turn],

  HardSpheres: [grains, { restitution: 0.9, wallRestitution: 0.9, tangentialRestitution: 0.5, inertia: 0.4, gravity: 1, contactTime: 1e-3, scheduler: "auto", backend: "typescript" }],
  collisionTime: [[2, 1], [-1, -0.5], 1],

  ContactDynamics: [grains, { ...solver, gravity: [0.1, -1], friction: 0.3, wallFriction: 0.3, restitution: 0.5, inertia: 0.4 }],
  Mechanism: [{ positions: [1], velocities: [1], mass: [[1]], forces: () => [-1], contacts: (q) => [{ gap: q[0], normal: [1] }] }, solver],
  woodpecker: [{ friction: 0.3, stiffness: 0.0056 }],

  dragCoefficient: [10],
  dragForce: [{ ...immersion, drag: () => 1 }],
  magnusForce: [{ ...immersion, spin: [0, 0, 1] }],
  shearLift: [{ ...immersion, vorticity: [0, 0, 1] }],
  viscousTorque: [{ fluid, diameter: 1, spin: [0, 0, 1] }],
  terminalVelocity: [{ fluid, diameter: 1, density: 2, gravity: 1 }],
  SphereInFluid: [{ diameter: 1, density: 2, position: [1, 1, 1], velocity: [1, 0, 0], spin: [0, 0, 1] }, { fluid, dt: 0.01, gravity: 1, flow: () => [0, 0, 0], magnus: 1, lift: 1 }],
  NavierStokes: [{ box: [1, 1], size: [8, 8], velocity: () => [0, 0] }, { viscosity: 0.1, acceleration: [1, 0], obstacle: (x) => x < 0.2, dt: 0.001 }],

  LatticeBoltzmann: [
    { size: [24, 16], velocity: () => [0, 0], density: () => 1 },
    { tau: 0.8, collision: "trt", acceleration: [1e-6, 0], sides: { bottom: "wall", top: { velocity: [0.01, 0] } }, obstacles: [{ shape: (x, y) => Math.hypot(x - 4, y - 8) < 2, centre: [4, 8], spin: 1e-3 }], disk: { centre: [16, 8], radius: 3, density: 2, gravity: 1e-5 }, backend: "typescript", onWarning: () => {} },
  ],
  latticeUnits: [{ length: 1, sites: 50, speed: 1, latticeSpeed: 0.05, kinematicViscosity: 0.01, density: 1 }],
  channelFlow: [flow],
  lidDrivenCavity: [flow],
  cylinderInChannel: [{ ...flow, size: 10, surfaceSpeed: 0.1 }],

  uniformGas: [gas],
  Dsmc: [whole(dsmc.uniformGas(gas)), { crossSection: dsmc.hardSphereModel({ diameter: 0.3 }), cells: [4], dt: 0.01, sides: { left: "specular", right: { temperature: 1, velocity: [0, 1, 0] } }, acceleration: [0, 1, 0], seed: 1, backend: "typescript", onWarning: () => {} }],
  hardSphereModel: [{ diameter: 1 }],
  variableHardSphereModel: [{ diameter: 1, temperature: 1, omega: 0.8 }],
  heatConduction: [{ ...gap, temperatures: [1, 2] }],
  couetteFlow: [{ ...gap, speed: 1 }],
  poiseuilleFlow: [{ ...gap, acceleration: 0.01 }],

  mean: [noise()],
  variance: [noise()],
  estimate: [noise()],
  estimateVariance: [noise()],
  blocking: [noise()],
  histogram: [noise(), { bins: 5, range: [1, 9] }],
  fitLine: [[1, 2, 3], [2, 4, 7], [1, 1, 1]],
  normalDistribution: [{ mean: 1, variance: 1 }],
  gammaDistribution: [{ shape: 2, scale: 1 }],
  kolmogorovSmirnov: [noise(), whole(stats.normalDistribution({ mean: 5, variance: 1 }))],
  logRatioSlope: [noise(), noise()],

  canonicalTemperature: [{ temperature: 1, degreesOfFreedom: 9 }],
  maxwellVelocity: [{ temperature: 1, mass: 1 }],
  compressibilityFactor: [hardFluid],
  collisionRate: [{ ...hardFluid, temperature: 1 }],
  haffTime: [{ ...hardFluid, temperature: 1, restitution: 0.9 }],
  zenoTime: [{ height: 1, gravity: 1, restitution: 0.5 }],
  faxenDrag: [{ blockage: 0.2 }],

  readFrames: ["1\n\nAr 1 1 1\n", { dimension: 3, box: [2, 2, 2], walls: false, maxAtoms: 5 }],
  writeXyz: [whole([atoms, atoms]), { times: [1, 2], species: "Ar" }],
  writeLammps: [liquid, { steps: 10, every: 5, name: "melt" }],

  plot: [{ id: "a", caption: "A.", x: { label: "x", log: true, range: [1, 2] }, y: "y", layers: [whole(plot.line([1, 2], [1, 2], layer))] }],
  line: [[1, 2], [1, 2], layer],
  points: [[1, 2], [1, 2], { ...layer, errors: [1, 1] }],
  theory: [1, { ...layer, range: [1, 2] }],
  bins: [whole(stats.histogram(noise())), layer],
  heatmap: [field, { name: "a", range: [1, 4] }],
  discs: [atoms, layer],
  network: [[{ from: [1, 1], to: [2, 2], weight: 1 }], layer],
};
