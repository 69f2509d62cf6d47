/** The type under which JupyterLab's and VS Code's plotly renderers expect a figure. */
export const PLOTLY_MIME = "application/vnd.plotly.v1+json";

/** Names a live panel: `{ version, id }`. */
export const PANEL_MIME = "application/vnd.statphys.panel+json";
