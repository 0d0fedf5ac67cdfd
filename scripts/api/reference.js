// The page `docs/api.md`.

import { fail } from "../shell.js";

/** The sections, each with the modules of `js/` that it shows. */
const SECTIONS = {
  Functions: "minimize working functions cubes notation tree",
  "Decision diagrams": "manager handle diagram bdd family add word domain variables drawing",
  Circuits: "designs netlist builder simulator circuit files",
  Models: "model trace reach states shell",
  "Limits and errors": "limits resource error",
  "The lite entry": "api",
  "Loading and workers": "manual core index client serve protocol",
};

const HEAD = `# JavaScript API

\`npm run api\` writes this page from the package's declarations. Everything is exported by \`cofactor\`, unless another
entry is named. For Rust, see [its page](rust.md).

- A call that fails throws a \`CofactorError\`. An option that is not known is an error.
- An \`Input\` is text or a file's bytes. Any iterable will do for a list, and a \`Map\` for an object.
- Counts that can pass 2^53 are \`bigint\`. A result that is absent is \`null\`.
- What describes a netlist, a model or a word is a property. What takes work is a method.
`;

/** @param {import("./javascript.js").Item} item */
function entryOf({ code, doc, entry, members }) {
  const sentence = [doc, entry === "cofactor" ? "" : `From \`${entry}\`.`]
    .filter(Boolean)
    .join(" ");
  const line = (/** @type {import("./javascript.js").Member} */ own) =>
    `\`${own.code}\`${own.doc && `  \n  ${own.doc}`}`;
  return [
    `- ${line({ code, doc: sentence })}`,
    ...members.map((own) => `  - ${line(own).replace("\n", "\n  ")}`),
  ];
}

/** @param {import("./javascript.js").Item[]} items */
export function reference(items) {
  const known = Object.values(SECTIONS).join(" ").split(" ");
  for (const { module } of items)
    if (!known.includes(module)) fail(`js/${module}.ts is in no section of the reference`);
  const sections = Object.entries(SECTIONS).map(([title, modules]) => {
    const own = modules.split(" ").flatMap((name) => items.filter(({ module }) => module === name));
    const isType = (/** @type {{ code: string }} */ { code }) => /^(type|interface) /.test(code);
    const isClass = (/** @type {{ code: string }} */ { code }) => /^(abstract )?class /.test(code);
    const parts = [
      own
        .filter((item) => !isType(item) && !isClass(item))
        .flatMap(entryOf)
        .join("\n"),
      ...own.filter(isClass).map((item) => `### ${item.name}\n\n${entryOf(item).join("\n")}`),
      `### Types for ${title.toLowerCase()}\n\n${own.filter(isType).flatMap(entryOf).join("\n")}`,
    ];
    return `## ${title}\n\n${parts.filter(Boolean).join("\n\n")}\n`;
  });
  return [HEAD, ...sections].join("\n");
}
