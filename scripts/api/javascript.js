// The JavaScript API as the package's declarations give it.

import { join, relative, sep } from "node:path";
import ts from "typescript";
import { root } from "../shell.js";

/** @typedef {{ code: string, doc: string }} Member */
/** @typedef {Member & { name: string, entry: string, module: string, members: Member[] }} Item */

const ENTRIES = {
  cofactor: "index",
  "cofactor/manual": "manual",
  "cofactor/lite": "lite/index",
  "cofactor/worker": "worker/index",
};

/** @param {string} code */
function oneLine(code) {
  const bare = code.replace(/\/\*\*.*?\*\//gs, "").replace(/\b(export|declare) /g, "");
  return bare.replace(/\s+/g, " ").replace(/;( })/g, "$1").replace(/[;,]$/, "").trim();
}

/** @param {ts.Node} node */
function docOf(node) {
  const comment = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc).at(-1)?.comment;
  // Only the items of a list keep their lines.
  return ts.getTextOfJSDocComment(comment)?.replace(/\s*\n(?!- )\s*/g, " ") ?? "";
}

/**
 * @param {ts.Declaration} node
 * @returns {Member & { members: Member[] }}
 */
function described(node) {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
    const code = oneLine(node.getText());
    return {
      code: ts.isVariableDeclaration(node) ? `const ${code}` : code,
      doc: docOf(node),
      members: [],
    };
  }
  const members = [...node.members].map((member) => ({
    code: oneLine(member.getText()),
    doc: docOf(member),
  }));
  const head = node.getSourceFile().text.slice(node.getStart(), node.members.pos - 1);
  return {
    code: oneLine(head),
    doc: docOf(node),
    members: members.filter(({ code }) => code !== "#private"),
  };
}

/**
 * Every export, under the first entry that has it.
 * @returns {Item[]}
 */
export function items() {
  const files = Object.values(ENTRIES).map((file) => join(root, `pkg/${file}.d.ts`));
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const [checker, seen] = [program.getTypeChecker(), new Set()];
  /** @type {(owner: ts.Symbol | undefined, entry: string, prefix: string) => Item[]} */
  const exportsOf = (owner, entry, prefix) =>
    (owner ? checker.getExportsOfModule(owner) : []).flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (seen.has(symbol)) return [];
      seen.add(symbol);
      if (symbol.flags & ts.SymbolFlags.ValueModule)
        return exportsOf(symbol, entry, `${exported.name}.`);
      return (symbol.declarations ?? []).map((node) => {
        const { code, ...rest } = described(node);
        const name = prefix + exported.name;
        const file = relative(join(root, "pkg"), node.getSourceFile().fileName);
        const module = file.replaceAll(sep, "/").replace(".d.ts", "");
        return {
          ...rest,
          code: code.replace(` ${exported.name}`, ` ${name}`),
          name,
          entry,
          module,
        };
      });
    });
  return Object.keys(ENTRIES).flatMap((entry, at) => {
    const source = program.getSourceFile(files[at] ?? "");
    return exportsOf(source && checker.getSymbolAtLocation(source), entry, "");
  });
}

/**
 * One line for each thing that a program can depend on. Each string of a list or a union has its
 * exported.
 * @param {Item[]} all
 */
export function record(all) {
  return all.flatMap(({ entry, name, code, members }) => {
    const words = /^(type|const) /.test(code) ? (code.match(/"[\w-]+"/g) ?? []) : [];
    const rest = words.length ? code.replace(/"[\w-]+"( \| |, )?/g, "") : code;
    const parts = [...words, ...members.map((member) => member.code)];
    return [`${entry}: ${rest}`.trim(), ...parts.map((part) => `${entry}: ${name}: ${part}`)];
  });
}
