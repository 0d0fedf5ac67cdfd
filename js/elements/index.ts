// The entry: defines the elements. It holds only their state, and brings their views when one comes
// near the window. The build makes it one file that is a classic script and a module alike.

import { lastPart } from "../base/files.js";
import { UNNAMED, designOf, withText } from "./design.js";
import { fieldsByAttribute, filesOf, fromAttribute, textOf } from "./markup.js";
import { type Kind, type States, blank, checked } from "./state.js";
import type { Host } from "./views.js";

/** How far outside the window an element begins to load, so that it is ready when it is reached. */
const LOOK_AHEAD = "300px";

/** Until the view comes, the element shows its text, and takes about the room that it will need. */
const WAITING = `:host { display: block } :host([hidden]) { display: none }
  .waiting { min-height: 20em; white-space: pre-wrap; font-family: monospace }`;

type State = States[Kind];

function valueOf(state: State): string {
  if ("text" in state) return state.text;
  const { files, top } = designOf(state.files, state.top);
  return files.find(({ name }) => name === top)?.text ?? "";
}

function withValue(state: State, text: string): Partial<State> {
  if ("text" in state) return { text };
  return { files: withText(state.files, designOf(state.files, state.top).top || UNNAMED, text) };
}

function elementClass(kind: Kind): CustomElementConstructor {
  const fields = fieldsByAttribute(kind);

  return class extends HTMLElement {
    static observedAttributes = ["value", "src", "panels", "readonly", "fill", ...fields.keys()];

    #state: State = blank[kind];
    /** Counts the times that the state was replaced whole. The view begins anew at each. */
    #generation = 0;
    /** Whether the input is still the element's text. Any other input takes its place for good. */
    #followsText = true;
    /** What the user's openings have displaced, the latest last, in a page that keeps no documents. */
    readonly #displaced: State[] = [];
    #problem = "";
    #isRenderDue = false;
    #views: typeof import("./views.js") | undefined;
    readonly #root = this.attachShadow({ mode: "open" });
    readonly #children = new MutationObserver(() => this.#readText());
    readonly #nearness = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) void this.#load();
      },
      { rootMargin: LOOK_AHEAD },
    );

    constructor() {
      super();
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(WAITING);
      this.#root.adoptedStyleSheets = [sheet];
      this.#root.innerHTML = `<div class="waiting"><slot></slot></div>`;
    }

    get value(): string {
      return valueOf(this.state);
    }

    set value(text: unknown) {
      this.#followsText = false;
      this.#update(withValue(this.#state, typeof text === "string" ? text : ""));
    }

    get state(): State {
      if (this.#children.takeRecords().length > 0) this.#readText();
      return this.#state;
    }

    set state(given: unknown) {
      this.#followsText = false;
      this.#generation++;
      this.#state = checked(kind, given);
      this.#render();
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides the accessor.
      for (const name of ["state", "value"] as const) {
        if (!Object.hasOwn(this, name)) continue;
        const early = this[name];
        delete this[name];
        this[name] = early;
      }
      this.#readText();
      this.#children.observe(this, { childList: true, characterData: true, subtree: true });
      if (this.#views) this.#render();
      else this.#nearness.observe(this);
    }

    disconnectedCallback(): void {
      this.#children.disconnect();
      this.#nearness.disconnect();
      this.#views?.hide(this.#root);
    }

    attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
      const field = fields.get(name) as keyof State | undefined;
      if (field) this.#update({ [field]: fromAttribute(text, blank[kind][field]) });
      else if (name === "value" && text !== null) this.value = text;
      else if (name === "src" && this.#views) void this.#fetch();
      else this.#render();
    }

    #readText(): void {
      if (!this.#followsText) return;
      const files = kind === "circuit" ? filesOf(this) : [];
      const text = textOf(this);
      if (files.length > 0) this.#update({ files });
      else if (text !== valueOf(this.#state)) this.#update(withValue(this.#state, text));
    }

    #update(changed: object): void {
      this.#state = checked(kind, { ...this.#state, ...changed });
      this.#render();
    }

    async #load(): Promise<void> {
      this.#nearness.disconnect();
      try {
        const views = await import("./views.js");
        await Promise.all([views.prepare(kind), this.#fetch(views)]);
        if (!this.#views) this.#root.replaceChildren();
        this.#views = views;
        this.#render();
      } catch (error) {
        this.#root.append("Cofactor could not be loaded. Reload the page to try again.");
        reportError(error);
      }
    }

    async #fetch(views = this.#views): Promise<void> {
      const address = this.getAttribute("src");
      if (!address || !views) return;
      const text = await views.fetchText(address).catch((error: Error) => error);
      if (address !== this.getAttribute("src")) return;
      this.#problem = text instanceof Error ? `cannot open \`${address}\`: ${text.message}` : "";
      if (text instanceof Error) return this.#render();
      const file = lastPart(address.replace(/[?#].*/, ""));
      this.#followsText = false;
      this.#update(kind === "circuit" ? { files: [{ name: file, text }] } : { text, file });
    }

    #fire(type: string, detail?: unknown): boolean {
      const init = { detail, bubbles: true, composed: true, cancelable: type === "open" };
      return this.dispatchEvent(new CustomEvent(type, init));
    }

    /** Makes a change of the user's, and tells the page. */
    #edit(change: () => void): void {
      const before = this.value;
      change();
      const isNewValue = this.value !== before;
      this.#followsText &&= !isNewValue;
      if (isNewValue) this.#fire("input");
      this.#fire("change");
    }

    #displace(state: unknown): void {
      this.#displaced.push(this.#state);
      this.#edit(() => (this.state = state));
    }

    /** The present state goes to the far end, so that going back comes round to it again. */
    #goBack(): void {
      this.#displaced.unshift(this.#state);
      this.#edit(() => (this.state = this.#displaced.pop()));
    }

    /** Changes that come together are shown together, and never in the middle of a rendering. */
    #render(): void {
      if (this.#isRenderDue) return;
      this.#isRenderDue = true;
      queueMicrotask(() => {
        this.#isRenderDue = false;
        if (this.isConnected) this.#views?.show(this.#root, kind, this.#host(), this.#generation);
      });
    }

    #host(): Host<Kind> {
      return {
        state: this.#state,
        latest: () => this.#state,
        panels: this.getAttribute("panels")
          ?.split(/[\s,]+/)
          .filter(Boolean),
        isReadOnly: this.hasAttribute("readonly"),
        problem: this.#problem,
        change: (changed) => this.#edit(() => this.#update(changed)),
        open: (opening) => {
          if (this.#fire("open", opening)) this.#displace(opening.state);
        },
        goBack: this.#displaced.length > 0 ? () => this.#goBack() : undefined,
        report: (result) => this.#fire("result", result),
      };
    }
  };
}

/**
 * A classic script from another origin may import nothing by a relative address, unless it has the
 * attribute `crossorigin`. So such a one loads itself again, as a module.
 */
function handsOverToModule(): boolean {
  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement) || script.crossOrigin !== null) return false;
  if (!script.src.endsWith("/pkg/elements.js") || new URL(script.src).origin === self.origin)
    return false;
  const module = document.createElement("script");
  module.type = "module";
  module.src = script.src;
  document.head.append(module);
  return true;
}

// A server that renders a page has no elements to define, and a page may have the script twice.
if (typeof customElements !== "undefined" && !handsOverToModule()) {
  for (const kind of Object.keys(blank) as Kind[]) {
    const tag = `cofactor-${kind}`;
    if (!customElements.get(tag)) customElements.define(tag, elementClass(kind));
  }
}
