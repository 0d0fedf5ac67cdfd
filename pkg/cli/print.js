// Text for a person.
import { CofactorError } from "../node.js";
export function counted(count, noun, plural = `${noun}s`) {
    return `${count} ${Number(count) === 1 ? noun : plural}`;
}
export function values(cube, order) {
    const given = order.filter((name) => Object.hasOwn(cube, name));
    return given.map((name) => `${name} = ${Number(cube[name])}`).join(", ") || "every input";
}
/** Rows of cells in columns of even width. */
export function columns(rows, gap = " ") {
    const widths = [];
    for (const row of rows)
        row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
    return rows
        .map((row) => row
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join(gap)
        .trimEnd())
        .join("\n");
}
/** An error or a warning, with the line that it points at. */
export function notice(level, { message, line, column, hint }, source) {
    const place = line === null ? [] : [source?.file, line, column].filter((part) => part != null);
    const lines = [`${place.length ? `${place.join(":")}: ` : ""}${level}: ${message}`];
    const text = typeof source?.content === "object"
        ? new TextDecoder().decode(source.content)
        : source?.content;
    const quoted = line === null ? undefined : text?.split(/\r\n|\r|\n/)[line - 1];
    // A file in another encoding would be quoted wrongly.
    if (quoted && column !== null && !/[\0\uFFFD]/.test(text ?? "")) {
        const start = Math.max(0, column - 60);
        const shown = [...quoted.replace(/\p{Cc}/gu, " ")].slice(start, start + 100);
        const before = shown
            .slice(0, column - 1 - start)
            .filter((character) => !/\p{M}/u.test(character));
        lines.push(`  ${shown.join("")}`, `  ${" ".repeat(before.length)}^`);
    }
    if (hint)
        lines.push(`  hint: ${hint}`);
    return lines.join("\n");
}
/** A warning. One about a limit or a flag has no place in the input. */
export function warningNotice(warning, source) {
    const isLocated = source !== undefined && !new CofactorError(warning).isLimit;
    return notice("warning", isLocated ? warning : { ...warning, line: null }, source);
}
/** The milliseconds after which a person begins to wait, and is told how the work goes. */
const LONG_WORK = 1000;
/**
 * Reports long work on standard error: in place on a terminal, and otherwise a line every few
 * seconds.
 */
export class ProgressLine {
    #start = performance.now();
    #next = this.#start + LONG_WORK;
    #isShown = false;
    #news = [];
    /** Has a line shown that stays, once the work has turned out to be long. */
    announce(line) {
        this.#news.push(line);
    }
    update = ({ task, size }) => {
        const now = performance.now();
        if (this.#news.length && now >= this.#start + LONG_WORK) {
            this.clear();
            process.stderr.write(`${this.#news.splice(0).join("\n")}\n`);
        }
        if (now < this.#next)
            return;
        const text = `${((now - this.#start) / 1000).toFixed(0)} s: ${task} (size ${size})`;
        this.#isShown = process.stderr.isTTY;
        process.stderr.write(this.#isShown ? `\r\x1b[K${text}` : `${text}\n`);
        this.#next = now + (this.#isShown ? 250 : 5000);
    };
    /** Begins to count the time anew. */
    restart() {
        this.#start = performance.now();
        this.#next = this.#start + LONG_WORK;
    }
    clear() {
        if (this.#isShown)
            process.stderr.write("\r\x1b[K");
        this.#isShown = false;
    }
}
