import type { DrawOptions, Drawing } from "../generated/types.js";
import { Handle } from "./handle.js";
/** What every kind of diagram can do. No operation uses up or changes its operands. */
export declare abstract class Diagram extends Handle {
    /** Which kind this is. */
    abstract get kind(): "bdd" | "zdd" | "cube-set" | "add";
    /** Whether the two are the same. Takes constant time. */
    equals(other: this): boolean;
    /** Another handle, to be freed on its own. */
    clone(): this;
    /** The number of nodes, terminals included. A BDD has complement edges, and so one terminal. */
    nodeCount(): number;
    /** The variables that occur in the diagram, in the order of declaration. */
    support(): string[];
    /** The diagram laid out, as data and as documents. */
    draw(options?: DrawOptions): Drawing;
}
