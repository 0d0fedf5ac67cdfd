// The shell on standard input and output.
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Transform } from "node:stream";
import { Shell } from "../node.js";
import { usageError, withReason } from "./command.js";
import { notice } from "./print.js";
const quoted = (word) => `"${word.replaceAll('"', '\\"')}"`;
/** Text as it arrives: UTF-16 if it begins as that, and otherwise UTF-8. */
function decoding() {
    let decoder;
    return new Transform({
        transform(chunk, _, done) {
            const [first, second] = chunk;
            decoder ??= new TextDecoder(first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8");
            done(null, decoder.decode(chunk, { stream: true }));
        },
    });
}
async function converse(call, beforePrinting) {
    const [model, extra] = call.operands;
    if (extra)
        throw usageError(`expected at most 1 file, but got ${call.operands.length}`);
    const read = new Map();
    const shell = new Shell({
        ...call.limits(),
        files: (path) => withReason(() => read.set(path, readFileSync(path)).get(path)),
        write: (path, text) => withReason(() => writeFileSync(path, text)),
    });
    const isTerminal = process.stdin.isTTY;
    let status = 0;
    const goesOn = (line) => {
        const { text, warnings, error, quit } = shell.run(line);
        beforePrinting();
        process.stdout.write(text);
        for (const own of [...warnings, ...(error ? [error] : [])]) {
            const source = own.file ? { file: own.file, content: read.get(own.file) ?? "" } : undefined;
            console.error(notice(own === error ? "error" : "warning", own, source));
        }
        if (error && !isTerminal)
            status = error.isLimit ? 3 : 2;
        return !quit;
    };
    const script = call.string("source");
    if (model)
        goesOn(`set -- input_file ${quoted(model.value)}`);
    if (script !== undefined && !goesOn(`source -- ${quoted(script)}`))
        return status;
    const lines = createInterface({
        input: isTerminal ? process.stdin : process.stdin.pipe(decoding()),
        output: isTerminal ? process.stdout : undefined,
    });
    const prompt = () => {
        lines.setPrompt(shell.prompt);
        if (isTerminal)
            lines.prompt();
    };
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
    flags: { source: { value: "SCRIPT", help: "run this script first" } },
    examples: ["light.smv --source commands.txt"],
    converse,
};
