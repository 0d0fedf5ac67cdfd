import { type DrawOptions, type Drawing } from "../node.js";
import { type Call } from "./call.js";
import type { Command } from "./command.js";
import { type Flags, type Setting } from "./flags.js";
/** How to draw, if any picture is asked for. */
export declare const drawing: Setting<DrawOptions | false>;
export declare function writePictures(call: Call, picture: Drawing | undefined): void;
export declare const fileFlags: Flags;
export declare const bddCommand: Command;
export declare const diagramCommand: Command;
