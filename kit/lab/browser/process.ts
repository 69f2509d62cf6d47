/** JupyterLab resolves links with a port of Node's `path`, which expects this much of `process`. */
export const process = { cwd: (): string => "/", env: {}, argv: [] };
