// NuSMV's interactive commands.
import { bytesOf, checkOptions } from "../base/arguments.js";
import { CofactorError, invalidArgument } from "../base/error.js";
import { lookUp } from "../base/files.js";
import { watchOf } from "../base/limits.js";
import { Resource } from "../base/resource.js";
import { core } from "../base/whole.js";
/** A line goes in, and text comes out. The limits hold for each line. */
export class Shell extends Resource {
    /**
     * The files that commands have written, unless `write` has taken them. Commands can read them.
     */
    written;
    constructor(options) {
        const { files = {}, write, ...limits } = checkOptions(options);
        const watch = watchOf(limits);
        if (write !== undefined && typeof write !== "function")
            throw invalidArgument("`write` needs a function");
        const [find, written] = [lookUp(files), new Map()];
        const access = (path, text) => {
            try {
                if (text !== null)
                    return write ? write(path, text) : written.set(path, text);
                const content = written.get(path) ?? find(path);
                if (content == null)
                    throw new Error("there is no such file");
                return bytesOf(content) ?? content;
            }
            catch (cause) {
                const reason = cause instanceof Error
                    ? cause.message
                    : typeof cause === "string"
                        ? cause
                        : "the callback threw";
                throw new Error(`cannot ${text === null ? "read" : "write"} \`${path}\`: ${reason}`, {
                    cause,
                });
            }
        };
        super(core.call(watch, "shell.new", access), watch);
        this.written = written;
    }
    /** What to show before the next line: the prompt, or the question that the line will answer. */
    get prompt() {
        return this.ask("shell.prompt");
    }
    /** Runs a line, or several. A command's error is part of the reply, and is not thrown. */
    run(line) {
        const reply = this.ask("shell.run", line);
        return { ...reply, error: reply.error && new CofactorError(reply.error) };
    }
}
