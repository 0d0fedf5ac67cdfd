import { type DrawOptions, type Drawing } from "../node.js";
import { type Call, type Command, type Flag } from "./command.js";
export declare const drawFlags: Record<string, Flag>;
/** How to draw, if any picture is asked for. */
export declare function drawOptions(call: Call): DrawOptions | false;
export declare function writePictures(call: Call, drawing: Drawing | undefined): void;
export declare const fileFlags: Record<string, Flag>;
export declare const bddCommand: Command;
