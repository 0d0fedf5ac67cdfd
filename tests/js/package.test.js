// The package as a user gets it: installed outside the checkout, with no Rust on the path.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { installed, root, scratch, tarball } from "../install.js";

const FUNCTION = "R = (Not Y)(X ⊕ Z) + X (Y ⊕ Z) + Y(X ⊕ Z)";
const EXPECTED = { cost: { terms: 3, literals: 6 }, optimal: { terms: true, literals: true } };

function checkProject(project) {
  const env = { PATH: join(process.execPath, "..") };
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: project, env, encoding: "utf8" });
  const answer = (text) => (({ cost, optimal }) => ({ cost, optimal }))(JSON.parse(text));
  const call = `console.log(JSON.stringify(minimize(${JSON.stringify(FUNCTION)})));`;
  writeFileSync(join(project, "use.mjs"), `import { minimize } from "cofactor";\n${call}`);
  writeFileSync(join(project, "use.cjs"), `const { minimize } = require("cofactor");\n${call}`);
  for (const file of ["use.mjs", "use.cjs"])
    assert.deepEqual(answer(run(process.execPath, file)), EXPECTED);
  assert.deepEqual(
    answer(run(join(project, "node_modules/.bin/cofactor"), "minimize", "--json", FUNCTION)),
    EXPECTED,
  );

  const typed = `import { Manager, minimize } from "cofactor";
    const terms: number = minimize("a", { form: "pos" }).cost.terms;
    const models: bigint = new Manager().parse("a").satCount();
    // @ts-expect-error A family is not a function.
    new Manager().parse("a").and(new Manager().family([]));
    export { terms, models };`;
  writeFileSync(join(project, "use.mts"), typed);
  run(
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "use.mts",
  );
}

test("from npm pack", () => checkProject(installed(tarball())));

test("from a git URL", () => {
  const repository = join(scratch(), "repository");
  mkdirSync(repository);
  const git = (...args) =>
    execFileSync("git", ["--git-dir", join(repository, ".git"), "--work-tree", root, ...args], {
      cwd: root,
    });
  execFileSync("git", ["init", "--quiet", repository]);
  git("add", "--all");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "--message",
    "The working tree",
  );
  checkProject(installed(`git+${pathToFileURL(repository)}`));
});
