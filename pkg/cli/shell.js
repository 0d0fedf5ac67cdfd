// The shell on standard input and output.
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Transform } from "node:stream";
import { Shell } from "../node.js";
import { usageError } from "./call.js";
import { flagWarnings } from "./output.js";
import { notice, warningNotice } from "./print.js";
import { withReason } from "./sources.js";
const quoted = (word) => `"${word.replaceAll('"', '\\"')}"`;
/** Text as it arrives: UTF-16 if it begins as that, and otherwise UTF-8. */
function decoding() {
    let decoder;
    return new Transform({
        transform(chunk, _, done) {
            const [first, second] = chunk;
            decoder ??= new TextDecoder(first === 0xff || second === 0
                ? "utf-16le"
                : first === 0xfe || first === 0
                    ? "utf-16be"
                    : "utf-8");
            done(null, decoder.decode(chunk, { stream: true }));
        },
    });
}
/**
 * Runs a line so that Ctrl-C stops it. While a line is edited the terminal is raw, and sends no
 * signal for that key.
 */
function runOnTerminal(shell, line, call) {
    const wasRaw = process.stdin.isRaw;
    call.interrupt.listen();
    call.interrupt.lower();
    process.stdin.setRawMode(false);
    try {
        return shell.run(line);
    }
    finally {
        process.stdin.setRawMode(wasRaw);
        call.interrupt.lower();
    }
}
async function converse(call, progress) {
    const [model, extra] = call.operands;
    if (extra)
        throw usageError(`expected at most 1 file, but got ${call.operands.length}`);
    const read = new Map();
    const shell = new Shell({
        ...call.separateLimits(),
        files: (path) => withReason(() => read.set(path, readFileSync(path)).get(path)),
        write: (path, text) => withReason(() => writeFileSync(path, text)),
    });
    const isTerminal = process.stdin.isTTY;
    let status = 0;
    const goesOn = (line) => {
        progress?.restart();
        const { text, warnings, error, quit } = isTerminal
            ? runOnTerminal(shell, line, call)
            : shell.run(line);
        progress?.clear();
        process.stdout.write(text);
        for (const problem of [...warnings, ...(error ? [error] : [])]) {
            const source = problem.file
                ? { file: problem.file, key: problem.file, content: read.get(problem.file) ?? "" }
                : undefined;
            console.error(notice(problem === error ? "error" : "warning", problem, source));
        }
        if (error && !isTerminal)
            status = error.isLimit ? 3 : 2;
        return !quit;
    };
    const scripts = call.all("source");
    call.ignore(["json"], "on the shell, which prints what NuSMV does");
    for (const warning of flagWarnings(call))
        console.error(warningNotice(warning, undefined));
    if (model)
        goesOn(`set -- input_file ${quoted(model.value)}`);
    for (const script of scripts) {
        if (!goesOn(`source -- ${quoted(script)}`))
            return status;
    }
    const lines = createInterface({
        input: isTerminal ? process.stdin : process.stdin.pipe(decoding()),
        output: isTerminal ? process.stdout : undefined,
    });
    const prompt = () => {
        lines.setPrompt(shell.prompt);
        if (isTerminal)
            lines.prompt();
    };
    // At the prompt, Ctrl-C drops what has been typed, as in other shells. Ctrl-D and `quit` end the
    // session.
    lines.on("SIGINT", () => {
        lines.write(null, { ctrl: true, name: "e" });
        process.stdout.write("^C\n");
        lines.write(null, { ctrl: true, name: "u" });
    });
    prompt();
    for await (const line of lines) {
        if (!goesOn(line))
            break;
        prompt();
    }
    lines.close();
    process.stdin.destroy();
    return status;
}
export const shellCommand = {
    usage: "[FILE]",
    summary: "run NuSMV's interactive commands, from a script and then from standard input",
    flags: { source: { value: "SCRIPT", repeats: true, help: "run this script first" } },
    examples: ["light.smv --source commands.txt"],
    converse,
};
