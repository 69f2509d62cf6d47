// The build bundles this file, so that it loads in a tenth of the time that all of mathjs takes.
export { eigs } from "mathjs";
