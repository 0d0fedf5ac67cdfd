// Builds the site and serves it on localhost: `npm start -- [--port N]`. Needs Node alone, since
// `pkg/` is committed.

import { join } from "node:path";
import { parseArgs } from "node:util";
import { nodeModules } from "./setup.js";
import { fail, root } from "./shell.js";

const { values } = parseArgs({ options: { port: { type: "string" } } });
const port = Number(values.port ?? 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  fail(`--port needs a number from 0 to 65535, not ${values.port}`);
nodeModules();
const { build, preview } = await import("vite");
const site = { root: join(root, "www"), logLevel: /** @type {const} */ ("warn") };
await build(site);
const server = await preview({
  ...site,
  preview: { host: "127.0.0.1", port, strictPort: values.port !== undefined },
}).catch((/** @type {Error} */ error) => fail(error.message));
console.log(`Cofactor is at ${server.resolvedUrls?.local[0]?.replace("127.0.0.1", "localhost")}`);
