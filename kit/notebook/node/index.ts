export type { ExerciseSummary, Report, Status } from "../../checker/results.js";
export { sweep } from "../sweep/node/sweep.js";
export { animate, type AnimationOptions } from "../animation/node/animate.js";
export { animateField, type FieldAnimationOptions } from "../animation/node/animate-field.js";
export {
  animateShapes,
  type Shape,
  type ShapeAnimationOptions,
} from "../animation/node/animate-shapes.js";
export { check, hint } from "./check.js";
export { panel } from "./panel.js";
export { progressBar } from "../progress.js";
export { show } from "./show.js";
export { table, type TableCell } from "../table.js";
