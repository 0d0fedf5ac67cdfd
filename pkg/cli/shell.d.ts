import type { Dialogue } from "./command.js";
export declare const shellCommand: Dialogue;
