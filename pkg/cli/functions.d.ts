import { type Reading } from "../node.js";
import { type Command } from "./command.js";
export declare function readAs({ reading }: Reading): string;
export declare const tableCommand: Command;
export declare const convertCommand: Command;
export declare const canonicalCommand: Command;
export declare const solveCommand: Command;
export declare const compareCommand: Command;
export declare const anfCommand: Command;
