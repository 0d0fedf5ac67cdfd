// The Rust API as rustdoc's pages give it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../shell.js";

/** @param {string} html */
function text(html) {
  const entities = /** @type {Record<string, string>} */ ({
    lt: "<",
    gt: ">",
    amp: "&",
    quot: '"',
  });
  const plain = html.replace(/<div/g, " <div").replace(/<[^>]*>/g, "");
  const decoded = plain.replace(/&(\w+);|&#39;/g, (_, name) => entities[name] ?? "'");
  return decoded
    .replace(/ⓘ/g, "")
    .replace(/\s+/g, " ")
    .replace(/\( /g, "(")
    .replace(/,? \)/g, ")")
    .trim();
}

/**
 * @param {string} html
 * @param {RegExp} pattern
 */
function all(html, pattern) {
  return [...html.matchAll(pattern)].map((match) => text(match[1] ?? ""));
}

/** One line for each item, field, variant, method and implemented trait. */
export function record() {
  const target = join(root, "target");
  run(["cargo", "doc", "--quiet", "--locked", "--no-deps", "--target-dir", target], {
    env: { RUSTDOCFLAGS: "-D warnings" },
  });
  const page = (/** @type {string} */ name) =>
    readFileSync(join(target, "doc/cofactor", name), "utf8");
  const listed = [...page("all.html").matchAll(/<li><a href="([^"#]*\.html)">(.*?)<\/a>/g)];
  const items = listed.flatMap(([, file = "", path]) => {
    const html =
      page(file).split(
        /<h2 id="(?:synthetic-implementations|blanket-implementations|implementors)"/,
      )[0] ?? "";
    const [inherent = "", traits = ""] = html.split('<h2 id="trait-implementations"');
    const parts = [
      ...all(inherent, /<pre class="rust item-decl">(.*?)<\/pre>/gs).map((head) =>
        head.replace(/ ?\{.*/, ""),
      ),
      ...all(inherent, /<span id="structfield\.[^"]*".*?<code>(.*?)<\/code>/gs),
      ...all(
        inherent,
        /<section id="(?:variant|method|tymethod|associated\w+)\.[^"]*".*?class="code-header">(.*?)<\/h/gs,
      ),
      ...all(traits, /<h3 class="code-header">(.*?)<\/h3>/gs).filter(
        (head) => !head.includes("StructuralPartialEq"),
      ),
    ];
    return parts.map((part) => `${path}: ${part}`);
  });
  return [...all(page("index.html"), /<code>(pub use .*?);<\/code>/g), ...items];
}
