// Fails if `pkg/` was built from other sources than these, or was edited.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { RECORD, fingerprint } from "./fingerprint.js";
import { fail, root } from "./shell.js";

const record = join(root, RECORD);
if (!existsSync(record) || readFileSync(record, "utf8") !== fingerprint()) {
  fail("pkg/ is out of date: run `npm run pkg` and commit it");
}
console.log("pkg/ is up to date");
