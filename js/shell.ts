// NuSMV's interactive commands.

import { bytesOf, checkOptions } from "./arguments.js";
import { CofactorError, type ErrorFields, type Warning, invalidArgument } from "./error.js";
import { type Files, lookUp } from "./files.js";
import { type Limits, watchOf } from "./limits.js";
import type { Input } from "./notation.js";
import { Resource } from "./resource.js";
import { core } from "./whole.js";

export interface ShellOptions extends Limits {
  /** The files that commands can read. */
  files?: Files;
  /** Stores a file. Without it, what commands write is kept in the shell's `written`. */
  write?: (path: string, text: string) => void;
}

export interface Reply {
  /** What NuSMV would print on standard output. */
  text: string;
  warnings: Warning[];
  /** What ended the line, and any script that it began. */
  error: CofactorError | null;
  /** Whether the line has run `quit`. */
  quit: boolean;
}

/** A line goes in, and text comes out. The limits hold for each line. */
export class Shell extends Resource {
  /**
   * The files that commands have written, unless `write` has taken them. Commands can read them.
   */
  readonly written: Map<string, string>;

  constructor(options?: ShellOptions) {
    const { files = {}, write, ...limits } = checkOptions(options);
    const watch = watchOf(limits);
    if (write !== undefined && typeof write !== "function")
      throw invalidArgument("`write` needs a function");
    const [find, written] = [lookUp(files), new Map<string, string>()];
    const access = (path: string, text: string | null): unknown => {
      try {
        if (text !== null) return write ? write(path, text) : written.set(path, text);
        const content = written.get(path) ?? find(path);
        if (content == null) throw new Error("there is no such file");
        return bytesOf(content) ?? content;
      } catch (cause) {
        const reason =
          cause instanceof Error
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
  get prompt(): string {
    return this.ask("shell.prompt");
  }

  /** Runs a line, or several. A command's error is part of the reply, and is not thrown. */
  run(line: Input): Reply {
    const reply = this.ask<Omit<Reply, "error"> & { error: ErrorFields | null }>("shell.run", line);
    return {
      ...reply,
      warnings: reply.warnings.map((warning) => this.watch.explain(warning)),
      error: reply.error && new CofactorError(this.watch.explain(reply.error)),
    };
  }
}
