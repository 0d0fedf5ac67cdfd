// The page `docs/api.md`.

import { fail } from "../shell.js";

/** @typedef {import("./javascript.js").Item} Item */

/** The sections, each with the folders and modules of `js/` that it shows. */
const SECTIONS = {
  Functions: ["cover/minimize", "cover/working", "expr/functions", "cover/cubes", "expr/"],
  "Decision diagrams": [
    "dd/manager",
    "dd/handle",
    "dd/diagram",
    "dd/",
    "circuit/word",
    "circuit/domain",
  ],
  Circuits: ["netlist/jobs", "netlist/netlist", "netlist/", "circuit/circuit", "base/files"],
  Models: ["smv/", "shell/"],
  "Limits and errors": ["base/limits", "base/resource", "base/error"],
  "The lite entry": ["lite/"],
  "Loading and workers": ["manual", "base/core", "worker/"],
};

const GENERATED = "generated/types";

/** The generated types that are not shown where they are first named, with their modules. */
const PLACES = {
  ErrorCode: "base/error",
  Warning: "base/error",
  Statistics: "dd/manager",
  DrawOptions: "dd/manager",
  Drawing: "dd/manager",
};

const HEAD = `# JavaScript API

\`npm run api\` writes this page from the package's declarations. Everything is exported by \`cofactor\`, unless another
entry is named. For Rust, see [its page](rust.md).

- A call that fails throws a \`CofactorError\`. An option that is not known is an error.
- An \`Input\` is text or a file's bytes. Any iterable will do for a list, and a \`Map\` for an object.
- Counts that can pass 2^53 are \`bigint\`. A result that is absent is \`null\`.
- What describes a netlist, a model or a word is a property. What takes work is a method.
`;

/** @param {import("./javascript.js").Member} member */
function bullet({ code, doc }) {
  return `- \`${code}\`${doc && `  \n${doc}`}`.replaceAll("\n", "\n  ");
}

/** @param {Item} item */
function entryOf({ code, doc, entry, members }) {
  const sentence = [doc, entry === "cofactor" ? "" : `From \`${entry}\`.`].join(" ").trim();
  const nested = members.map((member) => bullet(member).replace(/^/gm, "  "));
  return [bullet({ code, doc: sentence }), ...nested];
}

/**
 * The items in the order of the page. A generated type counts to the module that first names it.
 * @param {Item[]} items
 */
function placed(items) {
  const starts = Object.values(SECTIONS).flat();
  const rank = (/** @type {Item} */ { module }) =>
    starts.findIndex((start) => module.startsWith(start));
  const waiting = new Map(
    items.filter(({ module }) => module === GENERATED).map((item) => [item.name, item]),
  );
  const written = items.filter(({ module }) => module !== GENERATED);
  const stray = written.find((item) => rank(item) < 0);
  if (stray) fail(`js/${stray.module}.ts is in no section of the reference`);
  /** @type {(name: string, module: string) => Item[]} */
  const claim = (name, module) => {
    const item = waiting.get(name);
    waiting.delete(name);
    return item ? withNamed({ ...item, module }) : [];
  };
  /** @type {(item: Item) => Item[]} */
  const withNamed = (item) => {
    const code = [item, ...item.members].map((part) => part.code).join(" ");
    const names = code.match(/(?<!["\w])\w+(?![\w?:"(])/g) ?? [];
    return [item, ...names.flatMap((name) => claim(name, item.module))];
  };
  const fixed = Object.entries(PLACES).flatMap(([name, module]) => claim(name, module));
  const all = [...written.sort((a, b) => rank(a) - rank(b)).flatMap(withNamed), ...fixed];
  if (waiting.size) fail(`nothing in the API uses ${[...waiting.keys()].join(", ")}`);
  return all.map((item) => ({ ...item, start: starts[rank(item)] ?? "" }));
}

/** @param {Item[]} items */
export function reference(items) {
  const all = placed(items);
  const sections = Object.entries(SECTIONS).map(([title, starts]) => {
    const shown = all.filter(({ start }) => starts.includes(start));
    const isType = (/** @type {{ code: string }} */ { code }) => /^(type|interface) /.test(code);
    const isClass = (/** @type {{ code: string }} */ { code }) => /^(abstract )?class /.test(code);
    const parts = [
      shown
        .filter((item) => !isType(item) && !isClass(item))
        .flatMap(entryOf)
        .join("\n"),
      ...shown.filter(isClass).map((item) => `### ${item.name}\n\n${entryOf(item).join("\n")}`),
      `### Types for ${title.toLowerCase()}\n\n${shown.filter(isType).flatMap(entryOf).join("\n")}`,
    ];
    return `## ${title}\n\n${parts.filter(Boolean).join("\n\n")}\n`;
  });
  return [HEAD, ...sections].join("\n");
}
