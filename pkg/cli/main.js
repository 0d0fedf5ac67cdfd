#!/usr/bin/env node
// The command line: picks the command, and turns its answer or error into output and an exit status.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { fromCore } from "../error.js";
import { CofactorError, targets } from "../node.js";
import { cnfCommand, equivCommand, netlistCommand, simulateCommand, validateCommand } from "./circuits.js";
import { Call, commonFlags, usageError } from "./command.js";
import { bddCommand } from "./diagrams.js";
import { evalCommand } from "./eval.js";
import { anfCommand, canonicalCommand, compareCommand, convertCommand, solveCommand, tableCommand, } from "./functions.js";
import { cubeCommand, karnaughCommand, minimizeCommand, primesCommand, stepsCommand } from "./minimize.js";
import { checkCommand, modelCommand, reachCommand, walkCommand } from "./models.js";
import { ProgressLine, columns, notice } from "./print.js";
import { shellCommand } from "./shell.js";
const commands = new Map([
    ["minimize", minimizeCommand],
    ["primes", primesCommand],
    ["steps", stepsCommand],
    ["karnaugh", karnaughCommand],
    ["cube", cubeCommand],
    ["table", tableCommand],
    ["canonical", canonicalCommand],
    ["anf", anfCommand],
    ["solve", solveCommand],
    ["compare", compareCommand],
    ["convert", convertCommand],
    ["bdd", bddCommand],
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

INPUT is a function as text (after -- if it starts with -), or -f FILE. The commands from netlist on take files.
\`cofactor COMMAND --help\` shows a command's flags and examples.
Exit status: 0 done, 1 the answer is no, 2 bad input or usage, 3 a limit was reached.`;
}
function help(name, { usage, summary, flags, examples }) {
    const rows = Object.entries({ ...flags, ...commonFlags }).map(([flag, { short, value, help }]) => [
        `  ${short ? `-${short}, ` : ""}--${flag} ${value ?? ""}`,
        help,
    ]);
    const shown = examples.map((example) => `  cofactor ${name} ${example}`).join("\n");
    return `Usage: cofactor ${name} ${usage} [FLAGS]\n\n${summary}\n\n${columns(rows, "  ")}${"from" in flags ? `\n\nNotations: ${targets.join(", ")}` : ""}\n\nExamples:\n${shown}`;
}
function parse(name, command, args, progress) {
    const options = Object.entries({ ...command.flags, ...commonFlags }).map(([flag, { short, value }]) => [flag, { type: value ? "string" : "boolean", ...(short && { short }) }]);
    try {
        const { values, tokens } = parseArgs({
            args,
            options: Object.fromEntries(options),
            allowPositionals: true,
            tokens: true,
        });
        const operands = tokens.flatMap((token) => {
            const isFile = token.kind === "option" && token.name === "file";
            return isFile || token.kind === "positional" ? [{ value: token.value ?? "", isFile }] : [];
        });
        return new Call(operands, values, progress?.update);
    }
    catch (error) {
        const message = error.message.split(/\.\s/)[0] ?? "";
        throw usageError(message, `see \`cofactor ${name} --help\`; an input that starts with - goes after --`);
    }
}
function printJson(data) {
    console.log(JSON.stringify(data, (_, value) => (typeof value === "bigint" ? String(value) : value)));
}
/** Prints an error, with the others of its pass, and gives the exit status. */
function report(thrown, call, json) {
    const message = thrown.message.replace("stopped", `the time limit of ${call?.string("time-limit")} s was reached`);
    const error = call?.isOutOfTime ? new CofactorError({ code: "time-limit", message }) : thrown;
    const source = (own) => call?.sourceOf(own.file);
    if (json)
        printJson({ error: { ...error.toJSON(), file: source(error)?.file ?? null } });
    else
        for (const own of [error, ...error.others])
            console.error(notice("error", own, source(own)));
    return error.isLimit ? 3 : 2;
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
            return await command.converse(call, () => progress?.clear());
        const { data, text, remarks = [], negative } = command.run(call);
        progress?.clear();
        if (json) {
            printJson(data);
        }
        else {
            for (const remark of remarks)
                console.error(remark);
            for (const warning of data.warnings ?? []) {
                const isLocated = !new CofactorError(warning).isLimit;
                console.error(notice("warning", isLocated ? warning : { ...warning, line: null }, call.sourceOf(warning.file)));
            }
            console.log(text());
        }
        return negative ? 1 : 0;
    }
    catch (error) {
        progress?.clear();
        return report(fromCore(error), call, json);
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
