// The modules of `js/generated`.

import { fail } from "../shell.js";
import { Described, docOf, memberText } from "./described.js";
import { EXCERPTS, HANDWRITTEN, INTERFACES, UNIONS } from "./names.js";

/** @typedef {import("./described.js").Member} Member */
/** @typedef {{ of: string, members: string[], doc: string }} Excerpt */

const HEAD = "// `npm run types` writes this file from the Rust types.\n";

/** The room for words in a comment of a member, within 100 columns. */
const COMMENT_WIDTH = 92;

const excerpts = new Map(/** @type {[string, Excerpt][]} */ (Object.entries(EXCERPTS)));

/** @param {string} doc */
function comment(doc) {
  if (!doc) return "";
  if (doc.length + " */".length <= COMMENT_WIDTH && !doc.includes("\n")) return `/** ${doc} */\n`;
  const lines = doc.match(new RegExp(`\\S.{0,${COMMENT_WIDTH - 1}}(?= |$)`, "gm")) ?? [];
  return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

/**
 * The members of an interface, with those that it inherits from the generated ones.
 * @param {Described} types
 * @param {string} name
 * @returns {Member[]}
 */
function allMembers(types, name) {
  const excerpt = excerpts.get(name);
  if (!excerpt) return name in INTERFACES ? types.members(name) : [];
  return types.members(excerpt.of).filter((member) => excerpt.members.includes(member.name));
}

/**
 * @param {Described} types
 * @param {string} name
 * @param {string[]} bases
 */
function interfaceOf(types, name, bases) {
  const members = allMembers(types, name);
  const inherited = bases.flatMap((base) => allMembers(types, base));
  for (const member of inherited) {
    const twin = members.find((other) => other.name === member.name);
    if (twin ? twin.type !== member.type : !member.isOptional) {
      fail(`${name} cannot extend ${bases.join(", ")}: it lacks \`${memberText(member)}\``);
    }
  }
  const elsewhere = [
    ...inherited.map((member) => member.name),
    ...[...excerpts.values()].flatMap(({ of, members }) => (of === name ? members : [])),
  ];
  const lines = members
    .filter((member) => !elsewhere.includes(member.name))
    .map((member) => `${comment(member.doc)}${memberText(member)};\n`);
  const doc = excerpts.get(name)?.doc ?? docOf(types.alias(name));
  const heritage = bases.length ? ` extends ${bases.join(", ")}` : "";
  return `${comment(doc)}export interface ${name}${heritage} {\n${lines.join("")}}\n`;
}

/**
 * @param {Described} types
 * @param {string} name
 * @param {{ list?: string, subset?: string }} form
 */
function unionOf(types, name, { list, subset }) {
  const wordsOf = (/** @type {string} */ union) => types.alias(union).type.getText().split(" | ");
  const doc = comment(docOf(types.alias(name)));
  const words = wordsOf(name);
  if (list) {
    const constant = `/** Every \`${name}\`. */\nexport const ${list} = [${words.join(", ")}] as const;`;
    return `${constant}\n\n${doc}export type ${name} = (typeof ${list})[number];\n`;
  }
  const parts = subset
    ? [subset, ...words.filter((word) => !wordsOf(subset).includes(word))]
    : words;
  return `${doc}export type ${name} = ${parts.join(" | ")};\n`;
}

/**
 * The code, after the imports of the types that it uses.
 * @param {string} code
 * @param {Record<string, string[]>} sources
 */
function withImports(code, sources) {
  const words = new Set(code.replace(/\/\*\*.*?\*\/|".*?"/gs, "").match(/\w+/g));
  const imports = Object.entries(sources).flatMap(([module, names]) => {
    const used = names.filter((name) => words.has(name));
    const path = module.includes("/") ? `../${module}` : `./${module}`;
    return used.length ? [`import type { ${used.join(", ")} } from "${path}.js";\n`] : [];
  });
  return `${HEAD}\n${imports.join("")}\n${code}`;
}

/**
 * The code of each file, from what Rust has printed.
 * @param {string} text
 */
export function modules(text) {
  const types = new Described(text);
  const declarations = [
    ...Object.entries(UNIONS).map(([name, form]) => unionOf(types, name, form)),
    ...Object.entries(INTERFACES).map(([name, bases]) => interfaceOf(types, name, bases)),
  ];
  const calls = types.calls.map((call) => `${types.text(call, false)}\n`).join("");
  const named = [...Object.keys(UNIONS), ...Object.keys(INTERFACES)].sort();
  return {
    "types.ts": withImports(declarations.join("\n"), HANDWRITTEN),
    "calls.ts": withImports(
      `/** @internal Every call into the module. */\nexport interface Calls {\n${calls}}\n`,
      { ...HANDWRITTEN, types: named },
    ),
  };
}
