#!/usr/bin/env node
// The command line: picks the command, reads its flags and runs it.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { fromCore } from "../base/error.js";
import { targets } from "../node.js";
import { Call, usageError } from "./call.js";
import { checkCommand } from "./check.js";
import { cnfCommand, equivCommand, netlistCommand, simulateCommand, validateCommand, } from "./circuits.js";
import { withinTime } from "./deadline.js";
import { bddCommand, diagramCommand } from "./diagrams.js";
import { evalCommand } from "./eval.js";
import { commonFlags } from "./flags.js";
import { anfCommand, canonicalCommand, compareCommand, convertCommand, readCommand, solveCommand, tableCommand, } from "./functions.js";
import { cubeCommand, karnaughCommand, minimizeCommand, primesCommand, stepsCommand, } from "./minimize.js";
import { modelCommand, reachCommand, walkCommand } from "./models.js";
import { asJson, asText, print, printError } from "./output.js";
import { ProgressLine, columns } from "./print.js";
import { shellCommand } from "./shell.js";
/**
 * Milliseconds of work before Ctrl-C is listened for. That takes a thread, which a short command
 * should not pay for.
 */
const SHORT_WORK = 100;
const commands = new Map([
    ["minimize", minimizeCommand],
    ["primes", primesCommand],
    ["steps", stepsCommand],
    ["karnaugh", karnaughCommand],
    ["cube", cubeCommand],
    ["read", readCommand],
    ["table", tableCommand],
    ["canonical", canonicalCommand],
    ["anf", anfCommand],
    ["solve", solveCommand],
    ["compare", compareCommand],
    ["convert", convertCommand],
    ["bdd", bddCommand],
    ["diagram", diagramCommand],
    ["eval", evalCommand],
    ["netlist", netlistCommand],
    ["validate", validateCommand],
    ["simulate", simulateCommand],
    ["equiv", equivCommand],
    ["reach", reachCommand],
    ["cnf", cnfCommand],
    ["model", modelCommand],
    ["check", checkCommand],
    ["walk", walkCommand],
    ["shell", shellCommand],
]);
function overview() {
    const rows = [...commands].map(([name, { summary }]) => [`  ${name}`, summary]);
    return `Usage: cofactor COMMAND [INPUT] [FLAGS]

${columns(rows, "  ")}

INPUT is a function as text (after -- if it starts with -) or as a tree in JSON, or -f FILE.
The commands from netlist on take files.
\`cofactor COMMAND --help\` shows a command's flags and examples.
Exit status: 0 done, 1 the answer is no, 2 bad input or usage, 3 a limit was reached.`;
}
function help(name, { usage, summary, flags, examples }) {
    const rows = Object.entries({ ...flags, ...commonFlags }).map(([flag, { short, value, repeats, help }]) => [
        `  ${short ? `-${short}, ` : ""}--${flag} ${value ?? ""}`,
        repeats && flag !== "file" ? `${help}; may be repeated` : help,
    ]);
    const shown = examples.map((example) => `  cofactor ${name} ${example}`).join("\n");
    return `Usage: cofactor ${name} ${usage} [FLAGS]\n\n${summary}\n\n${columns(rows, "  ")}${"from" in flags ? `\n\nNotations: ${targets.join(", ")}` : ""}\n\nExamples:\n${shown}`;
}
/** The operands, and the values of each flag. */
function split(name, command, args) {
    const flags = { ...command.flags, ...commonFlags };
    const options = Object.entries(flags).map(([flag, { short, value }]) => [flag, { type: value ? "string" : "boolean", ...(short && { short }) }]);
    let tokens;
    try {
        tokens = parseArgs({
            args,
            options: Object.fromEntries(options),
            allowPositionals: true,
            tokens: true,
        }).tokens;
    }
    catch (error) {
        const message = error.message.split(/\.\s/)[0] ?? "";
        throw usageError(message, `see \`cofactor ${name} --help\`; an input that starts with - goes after --`);
    }
    const operands = [];
    const values = new Map();
    for (const token of tokens) {
        if (token.kind === "positional")
            operands.push({ value: token.value, isFile: false });
        if (token.kind !== "option")
            continue;
        const value = token.value ?? "";
        const earlier = values.get(token.name) ?? [];
        if (!flags[token.name]?.repeats && earlier.some((other) => other !== value)) {
            throw usageError(`--${token.name} is given twice, as \`${earlier[0]}\` and as \`${value}\``, "it takes one value");
        }
        values.set(token.name, [...earlier, value]);
        if (token.name === "file")
            operands.push({ value, isFile: true });
    }
    return [operands, values];
}
function parse(name, command, args, line) {
    const listenFrom = "run" in command && command.isInterruptible ? performance.now() + SHORT_WORK : Infinity;
    const call = new Call(...split(name, command, args), (progress) => {
        if (performance.now() > listenFrom)
            call.interrupt.listen();
        line?.update(progress);
    }, (news) => line?.announce(news));
    return call;
}
async function runCommand(command, call, json, progress) {
    call.awaitInput(command.usage.startsWith("FILE"));
    call.startClock();
    const printout = withinTime(command, call, () => {
        const answer = command.run(call);
        return json ? asJson(answer, call) : asText(answer, call);
    });
    progress?.clear();
    return print(printout, call);
}
async function main(args) {
    const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
    const json = flags.includes("--json");
    const progress = json ? null : new ProgressLine();
    let call;
    try {
        const [name = "help", ...rest] = args[0] === "--json" ? args.slice(1) : args;
        if (name === "--version") {
            const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
            console.log(JSON.parse(manifest).version);
            return 0;
        }
        if (["help", "--help", "-h"].includes(name)) {
            const command = commands.get(rest[0] ?? "");
            console.log(command ? help(rest[0] ?? "", command) : overview());
            return args.length ? 0 : 2;
        }
        const command = commands.get(name);
        if (!command)
            throw usageError(`unknown command \`${name}\``, `choose from ${[...commands.keys()].join(", ")}`);
        call = parse(name, command, rest, progress);
        if (call.has("help")) {
            console.log(help(name, command));
            return 0;
        }
        if ("converse" in command)
            return await command.converse(call, progress);
        return await runCommand(command, call, json, progress);
    }
    catch (error) {
        progress?.clear();
        return printError(fromCore(error), call, json);
    }
}
// A reader that has seen enough, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error) => {
        if (error.code !== "EPIPE")
            throw error;
        if (stream === process.stdout)
            process.exit();
    });
}
process.exitCode = await main(process.argv.slice(2));
