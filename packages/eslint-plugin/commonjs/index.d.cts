import type plugin from "../dist/index.js" with { "resolution-mode": "import" };

declare const lictor: typeof plugin;
export = lictor;
