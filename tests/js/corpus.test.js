// Designs from the corpus of public files, where that lies beside the checkout.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Netlist } from "cofactor";
import { root } from "../install.js";

const file = join(root, "../shared/corpus/blif/blifutils/sqrt8/sqrt8.blif");

test("sqrt8 gives all 256 roots", { skip: !existsSync(file) }, () => {
  const sqrt = Netlist.read(readFileSync(file), { file, files: (path) => readFileSync(path) }).simulator();
  for (let number = 0; number < 256; number++) {
    sqrt.set("radicand", number);
    for (const go of [1, 0]) {
      sqrt.set("go", go);
      sqrt.clock();
    }
    for (let left = 20; left > 0 && !sqrt.get("done"); left--) sqrt.clock();
    assert.equal(sqrt.get("squareRoot"), BigInt(Math.floor(Math.sqrt(number))));
  }
});
