// Turns an answer or an error into output and an exit status.
import { once } from "node:events";
import { CofactorError, recognize } from "../node.js";
import { INTERRUPTED } from "./interrupt.js";
import { notice, warningNotice } from "./print.js";
const NEGATIVE = 1;
const BAD_INPUT = 2;
const LIMIT = 3;
function toJson(data) {
    return JSON.stringify(data, (_, value) => typeof value === "bigint" ? String(value) : value);
}
/** Writes no faster than the reader takes it, so that a long text is never held whole. */
async function printPieces(pieces, call) {
    for (const piece of pieces) {
        if (call.timeLeft() < 0)
            throw call.outOfTime("printing the answer");
        if (!process.stdout.write(piece))
            await once(process.stdout, "drain");
    }
}
/** The warnings about flags that had no effect. */
export function flagWarnings(call) {
    return call
        .idleFlags()
        .map((message) => ({ code: "irregular", message, line: 1, column: 1, alternative: null }));
}
function statusOf({ negative, shortfall }) {
    if (negative)
        return NEGATIVE;
    if (!shortfall)
        return 0;
    return shortfall.code === "cancelled" ? INTERRUPTED : LIMIT;
}
function warningsOf({ data }) {
    return data.warnings ?? [];
}
export function asJson(answer, call) {
    const named = warningsOf(answer).map((warning) => ({
        ...warning,
        file: call.sources.nameOf(warning.file),
    }));
    const warnings = [...named, ...flagWarnings(call)];
    const text = toJson({
        ...answer.data,
        ...(warnings.length > 0 && { warnings }),
        error: answer.shortfall?.toJSON(),
    });
    return { before: [], text, after: [], status: statusOf(answer) };
}
export function asText(answer, call) {
    const text = answer.text();
    const before = [
        ...(answer.remarks ?? []),
        ...warningsOf(answer).map((warning) => warningNotice(warning, call.sources.find(warning.file))),
        ...flagWarnings(call).map((warning) => warningNotice(warning, undefined)),
    ];
    const after = answer.shortfall ? [notice("error", answer.shortfall, undefined)] : [];
    return { before, text, after, status: statusOf(answer) };
}
/** Prints an answer, and gives the exit status. */
export async function print({ before, text, after, status }, call) {
    for (const line of before)
        console.error(line);
    if (typeof text === "string")
        console.log(text);
    else
        await printPieces(text, call);
    for (const line of after)
        console.error(line);
    return status;
}
/** The error with a hint, if `--from` has made a circuit be read as a function. */
function withCause(error, call) {
    const source = call?.sources.find(error.file);
    if (!call?.has("from") ||
        error.line === null ||
        !source ||
        recognize(source.content) !== "circuit")
        return error;
    const hint = `this looks like a circuit, which --from ${call.string("from")} does not read: leave the flag out`;
    return call.string("from") === "blif" ? error : new CofactorError({ ...error.toJSON(), hint });
}
/** Prints an error, with the others of its pass, and gives the exit status. */
export function printError(thrown, call, json) {
    const error = withCause(thrown, call);
    const named = (fault) => ({
        ...fault.toJSON(),
        file: call?.sources.find(fault.file)?.file ?? null,
        others: fault.others.length ? fault.others.map(named) : undefined,
    });
    if (json)
        console.log(toJson({ error: named(error) }));
    else
        for (const fault of [error, ...error.others])
            console.error(notice("error", fault, call?.sources.find(fault.file)));
    if (call?.interrupt.isRaised)
        return INTERRUPTED;
    return error.isLimit ? LIMIT : BAD_INPUT;
}
