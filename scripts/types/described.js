// The types as Rust has printed them, and their text in the package's manner.

import ts from "typescript";
import { fail } from "../shell.js";
import { INTERFACES, UNIONS } from "./names.js";

/** @typedef {{ name: string, doc: string, isOptional: boolean, type: string }} Member */

/** @param {string} name */
function kebabCase(name) {
  return name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase();
}

/**
 * A node's comment in the words of JavaScript: one line, and one for each item of a list.
 * @param {ts.Node} node
 */
export function docOf(node) {
  const leading = node.getSourceFile().text.slice(node.getFullStart(), node.getStart());
  const lines = (/\/\*\*(.*)\*\//s.exec(leading)?.[1] ?? "").replace(/^\s*\*(?!\/)/gm, "");
  return lines
    .replace(/```.*?```/gs, "")
    .replace(/\[`\w+::([A-Z]\w*)`\](\(.*?\))?/g, (_, member) => `\`"${kebabCase(member)}"\``)
    .replace(/\[`(?:\w+::)*(\w+)`\](\(.*?\))?/g, "`$1`")
    .replace(/`None`/g, "`null`")
    .replace(/`[a-z]+(_[a-z]+)+`/g, (name) => name.replace(/_(.)/g, (_, c) => c.toUpperCase()))
    .split(/^ *(?=- `)/m)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim())
    .join("\n");
}

export class Described {
  /** @type {Map<string, ts.TypeAliasDeclaration>} */
  #aliases = new Map();
  /** @type {Set<string>} */
  #options;
  /** @type {readonly ts.TypeElement[]} */
  calls = [];

  /** @param {string} text */
  constructor(text) {
    const source = ts.createSourceFile("described.ts", text, ts.ScriptTarget.Latest, true);
    for (const node of source.statements) {
      if (ts.isTypeAliasDeclaration(node)) this.#aliases.set(node.name.text, node);
      if (ts.isInterfaceDeclaration(node)) this.calls = node.members;
    }
    this.#options = new Set(this.alias("OptionTypes").type.getText().match(/\w+/g));
  }

  /** @param {string} name */
  alias(name) {
    return this.#aliases.get(name) ?? fail(`no call has a Rust type named ${name}`);
  }

  /**
   * The members of a struct. In options, each can be left out.
   * @param {string} name
   * @returns {Member[]}
   */
  members(name) {
    const { type } = this.alias(name);
    const isOptions = this.#options.has(name);
    const parts = ts.isIntersectionTypeNode(type) ? type.types : [type];
    const properties = parts.flatMap((part) => (ts.isTypeLiteralNode(part) ? part.members : []));
    return properties.filter(ts.isPropertySignature).map((property) => {
      const node = property.type ?? fail(`a member of ${name} has no type`);
      const text = this.text(node, isOptions);
      return {
        name: property.name.getText().replaceAll('"', ""),
        doc: [docOf(property), this.#meanings(node)].join("").trim(),
        isOptional: isOptions || property.questionToken !== undefined,
        type: isOptions ? text.replace(/ \| null$/, "") : text,
      };
    });
  }

  /**
   * What each word of a nameless union means, since it has no comment of its own to say so.
   * @param {ts.TypeNode} node
   */
  #meanings(node) {
    const name = node.getText().replace(/ \| null$/, "");
    const alias = name in UNIONS ? undefined : this.#aliases.get(name);
    if (!alias || !ts.isUnionTypeNode(alias.type)) return "";
    return /\n.*/s.exec(docOf(alias))?.[0] ?? "";
  }

  /**
   * A type's text, with the nameless types written out. The lists in options are not changed.
   * @param {ts.Node} node
   * @param {boolean} isOptions
   * @returns {string}
   */
  text(node, isOptions) {
    const item = itemOf(node);
    if (item) {
      const text = this.text(item, isOptions);
      return `${isOptions ? "readonly " : ""}(${text})[]`;
    }
    const name = ts.isTypeReferenceNode(node) ? node.getText() : "";
    if (this.#aliases.has(name) && !(name in INTERFACES) && !(name in UNIONS)) {
      const { type } = this.alias(name);
      if (ts.isUnionTypeNode(type)) return type.getText();
      return `{ ${this.members(name).map(memberText).join("; ")} }`;
    }
    const source = node.getSourceFile().text;
    let text = "";
    let end = node.getStart();
    node.forEachChild((child) => {
      text += source.slice(end, child.getStart()) + this.text(child, isOptions);
      end = child.end;
    });
    return text + source.slice(end, node.end);
  }
}

/**
 * The type of the items, if a type is a list.
 * @param {ts.Node} node
 */
function itemOf(node) {
  if (ts.isArrayTypeNode(node) && !ts.isTypeOperatorNode(node.parent)) return node.elementType;
  const isArray = ts.isTypeReferenceNode(node) && node.typeName.getText() === "Array";
  return isArray ? node.typeArguments?.[0] : undefined;
}

/** @param {Member} member */
export function memberText({ name, isOptional, type }) {
  return `${name}${isOptional ? "?" : ""}: ${type}`;
}
