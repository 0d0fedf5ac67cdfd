// `npm run types` writes this file from the Rust types.
/** Every `NetlistFormat`. */
export const netlistFormats = [
    "blif",
    "eblif",
    "aig",
    "aag",
    "bblif",
    "verilog",
    "vhdl",
    "cpp",
    "pla",
];
/** Every `Notation`. */
export const notations = [
    "textbook",
    "logic",
    "ascii",
    "caret",
    "c",
    "python",
    "verilog",
    "vhdl",
    "pal",
    "latex",
    "keywords",
    "prefix",
    "minterms",
    "maxterms",
    "csv",
    "markdown",
    "pla",
    "dimacs",
    "code",
];
/** Every `Target`. */
export const targets = [
    "textbook",
    "logic",
    "ascii",
    "caret",
    "c",
    "python",
    "verilog",
    "vhdl",
    "pal",
    "latex",
    "keywords",
    "prefix",
    "minterms",
    "maxterms",
    "csv",
    "markdown",
    "pla",
    "dimacs",
    "blif",
    "verilog-module",
    "vhdl-entity",
    "c-function",
    "code",
];
/** Every `TraceFormat`. */
export const traceFormats = ["text", "verbose", "xml", "csv", "vcd"];
