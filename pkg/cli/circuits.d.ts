import type { Command } from "./command.js";
import { type Flags } from "./flags.js";
export declare const designFlags: Flags;
export declare const netlistCommand: Command;
export declare const validateCommand: Command;
export declare const simulateCommand: Command;
export declare const equivCommand: Command;
export declare const cnfCommand: Command;
