export { gammaDistribution, normalDistribution, type Distribution } from "./distributions.js";
export {
  blocking,
  estimate,
  estimateVariance,
  type BlockLevel,
  type Estimate,
} from "./estimate.js";
export { fitLine, type LineFit } from "./fit.js";
export { histogram, type Histogram, type HistogramOptions } from "./histogram.js";
export { kolmogorovSmirnov, type DistributionTest } from "./kolmogorov-smirnov.js";
export { logRatioSlope } from "./log-ratio.js";
export { mean, variance } from "./moments.js";
