export type { ExerciseSummary, Report, Status } from "../grading/results.js";
export { animate, type AnimationOptions } from "./animate.js";
export { animateField, type FieldAnimationOptions } from "./animate-field.js";
export { animateShapes, type Shape, type ShapeAnimationOptions } from "./animate-shapes.js";
export { check, hint } from "./check.js";
export { panel } from "./panel.js";
export { progressBar } from "./progress.js";
export { show } from "./show.js";
export { table, type TableCell } from "./table.js";
