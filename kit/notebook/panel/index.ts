export { choice, definePanel, logSlider, slider } from "./definition.js";
export type { Choice, Controls, Panel, Scene, Settings, Slider } from "./definition.js";
export type { Mark, Picture } from "./marks.js";
export {
  BLUE,
  fieldPicture,
  INK,
  ORANGE,
  particlePicture,
  placeOf,
  signedColour,
} from "./pictures.js";
export { Average, History, short, Tally } from "./statistics.js";
