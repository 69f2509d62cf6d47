import type { MistakeEdits } from "statphys/grading";

export default {
  "full-stencil": { replace: "other > cell", with: "other !== cell" },
  "no-wrap-around": { replace: "(place + n) % n", with: "(place < 0 || place >= n ? c : place)" },
  "cells-too-narrow": { replace: "Math.floor(side / cutoff)", with: "Math.ceil(side / cutoff)" },
  "same-neighbour": { replace: "[...new Set(places)]", with: "places" },
} satisfies MistakeEdits;

export const equivalent = {
  "forEachPair: cell < nx * ny → cell <= nx * ny": "The cell past the last has no first particle.",
};
