// Designs from the corpus of public files, where that lies beside the checkout.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Netlist } from "cofactor";
import { root } from "../install.js";

const file = join(root, "../shared/corpus/blif/blifutils/sqrt8/sqrt8.blif");

test("sqrt8 gives all 256 roots", { skip: !existsSync(file) }, () => {
  const sqrt = Netlist.read(readFileSync(file), {
    file,
    files: (path) => readFileSync(path),
  }).simulator();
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

const circuits = join(root, "../shared/corpus/blif");

test(
  "high density reaches the recorded states under each option",
  { skip: !existsSync(circuits) },
  () => {
    const options = [
      ...["heavy-branch", "short-paths", "under-approximation", "remap", "compress"].map(
        (method) => ({ method }),
      ),
      ...["brute-force", "by-parts"].map((deadEnd) => ({ deadEnd })),
      ...["approximate", "clip"].map((partialImage) => ({ partialImage })),
      ...[{ scrapStates: false }, { newOnly: true }, { quality: 0.8 }],
    ];
    const known = Object.entries(JSON.parse(readFileSync(join(circuits, "expected.json"), "utf8")));
    const sequential = known.filter(
      ([, entry]) => entry.reachable && entry.depth < 300 && entry.latches < 22,
    );
    assert.ok(sequential.length > 10);
    for (const [name, entry] of sequential) {
      const path = join(circuits, name);
      const netlist = Netlist.read(readFileSync(path), {
        file: path,
        files: (own) => readFileSync(own),
      });
      for (const own of options) {
        const { reachable, complete } = netlist.reach({
          highDensity: { threshold: 100, imageThreshold: 1000, ...own },
        });
        assert.deepEqual(
          [reachable, complete],
          [BigInt(entry.reachable), true],
          `${name} ${JSON.stringify(own)}`,
        );
      }
    }
  },
);
