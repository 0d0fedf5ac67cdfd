import type { ReadOptions, Reading, TreeOption } from "../node.js";
import type { Call } from "./call.js";
import { type Flags } from "./flags.js";
export declare const readFlags: Flags;
export declare const treeFlag: Flags;
export declare const target: import("./flags.js").Setting<"csv" | "blif" | "verilog" | "vhdl" | "pla" | "textbook" | "logic" | "ascii" | "caret" | "c" | "python" | "pal" | "latex" | "keywords" | "prefix" | "minterms" | "maxterms" | "markdown" | "dimacs" | "verilog-module" | "vhdl-entity" | "c-function" | "code">;
/** The options for the input, which must have been read. */
export declare function readOptions(call: Call): ReadOptions;
/** The same, and whether the result is wanted as a tree too. */
export declare function treeOptions(call: Call): ReadOptions & TreeOption;
/** Says how an input was read, and warns of the flags that such an input has no use for. */
export declare function readAs(call: Call, { reading, notation }: Reading): string;
