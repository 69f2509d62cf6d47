export { inertiaTensor, principalAxes, type PointMasses, type PrincipalAxes } from "./inertia.js";
export { RigidBody, type RigidBodyOptions, type RigidBodyState } from "./rigid-body.js";
export { rigidMolecules, type RigidMoleculeOptions } from "./rigid-molecules.js";
export {
  eulerFromQuaternion,
  matrixFromQuaternion,
  multiplyQuaternions,
  quaternionFromAxis,
  quaternionFromEuler,
  quaternionFromMatrix,
  rotate,
  type EulerAngles,
} from "./rotations.js";
