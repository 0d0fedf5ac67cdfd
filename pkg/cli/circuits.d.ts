import { type Command, type Flag } from "./command.js";
export declare const designFlags: Record<string, Flag>;
export declare const netlistCommand: Command;
export declare const validateCommand: Command;
export declare const simulateCommand: Command;
export declare const equivCommand: Command;
export declare const cnfCommand: Command;
