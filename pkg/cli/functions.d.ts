import type { Command } from "./command.js";
export declare const readCommand: Command;
export declare const tableCommand: Command;
export declare const convertCommand: Command;
export declare const canonicalCommand: Command;
export declare const solveCommand: Command;
export declare const compareCommand: Command;
export declare const anfCommand: Command;
