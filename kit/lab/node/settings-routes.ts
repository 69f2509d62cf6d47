import { readFileSync } from "node:fs";
import path from "node:path";
import type { FastifyInstance } from "fastify";
import JSON5 from "json5";
import { isObject } from "../../system/json.js";
import { built } from "../../system/node/paths.js";
import { messageOf } from "../../system/text.js";
import { HttpError } from "./http-error.js";
import { Store } from "../../system/node/store.js";

interface Plugin {
  id: string;
  version: string;
  schema: {
    properties: Record<string, { default?: unknown }>;
    "jupyter.lab.menus": { main: { id: string; items: object[] }[] };
  };
}

/** Where the course's defaults differ from JupyterLab's. */
const DEFAULTS: Record<string, Record<string, unknown>> = {
  "@jupyterlab/codemirror-extension:plugin": { defaultConfig: { indentUnit: "2" } },
  "@jupyterlab/docmanager-extension:plugin": { autosaveInterval: 30 },
};

function loadPlugins(): Plugin[] {
  const plugins = JSON.parse(readFileSync(built("lab", "schemas.json"), "utf8")) as Plugin[];
  for (const { id, schema } of plugins) {
    for (const [name, value] of Object.entries(DEFAULTS[id] ?? {}))
      schema.properties[name].default = value;
    if (id !== "@jupyterlab/mainmenu-extension:plugin") continue;
    const fileMenu = schema["jupyter.lab.menus"].main.find(
      (menu) => menu.id === "jp-mainmenu-file",
    );
    fileMenu?.items.push({ command: "statphys:restore-deleted", rank: 5 });
  }
  return plugins;
}

/** JupyterLab's settings, and the layout of its tabs for each course. */
export function settingsRoutes(app: FastifyInstance, userFolder: string, course: string): void {
  const plugins = loadPlugins();
  const settings = new Store<string>(path.join(userFolder, "settings.json"));
  const layouts = new Store<unknown>(path.join(userFolder, "layouts.json"));

  function withSettings(plugin: Plugin, saved: Map<string, string>): object {
    const raw = saved.get(plugin.id) ?? "{}";
    return { ...plugin, raw, settings: JSON5.parse<unknown>(raw) };
  }

  function pluginWith(id: string): Plugin {
    const plugin = plugins.find((each) => each.id === id);
    if (!plugin) throw new HttpError(404, `There are no settings called ${id}.`);
    return plugin;
  }

  type Route = {
    Params: { "*": string };
    Querystring: { ids_only?: string };
    Body?: { raw?: string };
  };
  app.get<Route>("/lab/api/settings", ({ query }) => {
    const saved = settings.read();
    return {
      settings: plugins.map((plugin) =>
        query.ids_only ? { id: plugin.id } : withSettings(plugin, saved),
      ),
    };
  });
  app.get<Route>("/lab/api/settings/*", ({ params }) =>
    withSettings(pluginWith(params["*"]), settings.read()),
  );
  app.put<Route>("/lab/api/settings/*", ({ params, body }, reply) => {
    const { id } = pluginWith(params["*"]);
    const raw = body?.raw ?? "";
    try {
      if (!isObject(JSON5.parse(raw))) throw new Error("they are not an object");
    } catch (error) {
      throw new HttpError(400, `The settings were not saved: ${messageOf(error)}.`);
    }
    settings.update((saved) => saved.set(id, raw));
    return reply.code(204).send();
  });

  const keyOf = (workspace: string): string => `${workspace} in ${course}`;
  app.get("/lab/api/workspaces", () => ({ workspaces: { ids: [], values: [] } }));
  app.get<Route>(
    "/lab/api/workspaces/*",
    ({ params }) =>
      layouts.read().get(keyOf(params["*"])) ?? { data: {}, metadata: { id: params["*"] } },
  );
  app.put<Route>("/lab/api/workspaces/*", ({ params, body }, reply) => {
    layouts.update((saved) => saved.set(keyOf(params["*"]), body));
    return reply.code(204).send();
  });
}
