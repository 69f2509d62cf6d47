/** The type under which JupyterLab's and VS Code's plotly renderers expect a figure. */
export const PLOTLY_MIME = "application/vnd.plotly.v1+json";
