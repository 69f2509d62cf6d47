import type { FastifyInstance } from "fastify";
import { scriptJson } from "../../system/json.js";
import { versionOf } from "../../system/node/paths.js";

function page(token: string, mode: string, requested: string): string {
  const [, workspace = "default", treePath = ""] =
    /^(?:workspaces\/([\w-]+)\/?)?(?:tree\/(.*))?/.exec(requested) ?? [];
  const config = {
    appName: "statphys",
    appNamespace: "statphys",
    appVersion: versionOf("statphys"),
    appUrl: "/lab",
    baseUrl: "/",
    treeUrl: "/lab/tree",
    settingsUrl: "/lab/api/settings",
    themesUrl: "/static/themes",
    translationsApiUrl: "/lab/api/translations",
    delete_to_trash: true,
    quitButton: true,
    token,
    mode,
    workspace,
    treePath,
  };
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>statphys</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/static/lab.css">
    <script id="jupyter-config-data" type="application/json">${scriptJson(config)}</script>
    <script defer src="/static/lab.js"></script>
  </head>
  <body class="jp-ThemedContainer"></body>
</html>`;
}

/** The page itself, and the small services that it expects every Jupyter server to have. */
export function pageRoutes(app: FastifyInstance, token: string, home: string): void {
  app.get("/", (_, reply) => reply.redirect(home));
  for (const [root, mode] of [
    ["/lab", "multiple-document"],
    ["/doc", "single-document"],
  ]) {
    for (const url of [root, `${root}/*`]) {
      app.get<{ Params: { "*"?: string } }>(url, ({ params }, reply) =>
        reply
          .type("text/html; charset=utf-8")
          .header("cache-control", "no-store")
          .send(page(token, mode, params["*"] ?? "")),
      );
    }
  }

  app.get("/api", () => ({ version: versionOf("statphys") }));
  app.get("/api/me", () => {
    const name = "student";
    return {
      identity: { username: name, name, display_name: name, initials: null, color: null },
      permissions: {},
    };
  });
  app.get("/api/events/subscribe", { websocket: true }, () => undefined);
  app.get("/lab/api/translations", () => ({
    data: { en: { displayName: "English", nativeName: "English" } },
    message: "",
  }));
  app.get("/lab/api/translations/*", () => ({ data: {}, message: "" }));
  app.get("/lab/api/*", (_, reply) => reply.callNotFound());
}
