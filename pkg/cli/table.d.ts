import type { Table } from "../node.js";
import type { Call } from "./call.js";
/** The lines of a table, in pieces. */
export declare function tableText(call: Call, table: Table): Iterable<string>;
