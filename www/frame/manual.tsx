// The manual: the pages of docs/, which the build has turned into HTML.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { contents } from "virtual:manual";

const pages = import.meta.glob<string>("../../docs/*.md", { import: "default" });

export default function Manual({
  page,
  section,
}: {
  page?: string;
  section?: string;
}): JSX.Element {
  const name = contents.find((entry) => entry.name === page)?.name ?? "workbench";
  const [html, setHtml] = useState("");
  useEffect(() => {
    let isWanted = true;
    const show = (text: string): void => void (isWanted && setHtml(text));
    pages[`../../docs/${name}.md`]?.().then(show, () =>
      show("<p>This page could not be loaded.</p>"),
    );
    return () => void (isWanted = false);
  }, [name]);
  useLayoutEffect(() => {
    const heading = section && document.getElementById(`section-${section}`);
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
  }, [html, section]);
  return (
    <div class="manual">
      <nav aria-label="Pages">
        {contents.map((entry) => (
          <a href={`#manual/${entry.name}`} aria-current={entry.name === name ? "page" : undefined}>
            {entry.title}
          </a>
        ))}
      </nav>
      <article dangerouslySetInnerHTML={{ __html: html }} />
    </div>
  );
}
