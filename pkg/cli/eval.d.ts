import type { Command } from "./command.js";
export declare const evalCommand: Command;
