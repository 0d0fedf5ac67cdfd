// Turns the pages of docs/ into HTML for the site. The README's table gives their order and titles.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Marked } from "marked";
import type { Plugin } from "vite";

const CONTENTS = "virtual:manual";

function contents(): { name: string; title: string }[] {
  const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  const rows = readme.matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+)\.md\)/gm);
  return Array.from(rows, ([, title = "", name = ""]) => ({ name, title }));
}

/** A heading's anchor, as GitHub makes it, so that the pages' links work in both places. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function pageAsHtml(name: string, markdown: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        const level = depth + 1; // The site's name is the first.
        return `<h${level} id="section-${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${level}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (href.startsWith("https:")) return `<a href="${href}">${text}</a>`;
        const found = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href);
        // The site does not hold the repository's other files.
        if (!found) return text;
        return `<a href="#manual/${found[1] ?? name}${found[2] ? `/${found[2]}` : ""}">${text}</a>`;
      },
    },
  });
  // What scrolls sideways must be reached by the keyboard.
  return marked.parse(markdown, { async: false }).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}

export const manual: Plugin = {
  name: "manual",
  resolveId: (id) => (id === CONTENTS ? `\0${id}` : null),
  load(id) {
    if (id === `\0${CONTENTS}`) return `export const contents = ${JSON.stringify(contents())};`;
    if (!id.endsWith(".md")) return null;
    const html = pageAsHtml(basename(id, ".md"), readFileSync(id, "utf8"));
    return { code: `export default ${JSON.stringify(html)};`, moduleType: "js" };
  },
};
