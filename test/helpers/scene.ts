import { defaultsOf } from "../../dist/kit/notebook/panel/definition.js";
import { loadPanel, panelFiles } from "../../dist/kit/notebook/panel/node/panel-files.js";
import { ROOT } from "./course.js";

/** A lecture's panel with some of its controls set, after so many steps. */
export function sceneOf(lecture, settings, steps) {
  const panel = loadPanel(new Map(panelFiles(ROOT)).get(lecture));
  const scene = panel.start({ ...defaultsOf(panel.controls), ...settings });
  for (let n = 0; n < steps; n++) scene.step();
  return scene;
}
