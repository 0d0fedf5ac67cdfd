import { type Command } from "./command.js";
export declare const checkCommand: Command;
export declare const reachCommand: Command;
export declare const modelCommand: Command;
export declare const walkCommand: Command;
