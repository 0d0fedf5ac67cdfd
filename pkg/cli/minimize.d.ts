import type { Command } from "./command.js";
export declare const minimizeCommand: Command;
export declare const primesCommand: Command;
export declare const stepsCommand: Command;
export declare const karnaughCommand: Command;
export declare const cubeCommand: Command;
