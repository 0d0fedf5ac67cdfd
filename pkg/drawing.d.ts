import type { Warning } from "./error.js";
export interface DrawOptions {
    /** Draw a BDD as it is stored, with one terminal, rather than in the textbook's form. */
    complementEdges?: boolean;
    /** Of a diagram with more decision nodes, only the top is drawn. 400 by default. */
    maxNodes?: number;
}
/** In pixels from the top left corner. */
export interface Point {
    x: number;
    y: number;
}
/** A node, with its centre. An `elided` one stands for all that is too much to draw. */
export interface DrawnNode extends Point {
    role: "root" | "decision" | "terminal" | "elided";
    label: string;
    width: number;
    height: number;
}
export interface DrawnEdge {
    /** Indices into `nodes`. */
    from: number;
    to: number;
    branch: "root" | "low" | "high";
    complemented: boolean;
    /** A chain of cubic Bézier curves: the start, then two control points and an end for each. */
    points: Point[];
}
/** Diagrams laid out with a row for each variable: as data, and as documents. */
export interface Drawing {
    width: number;
    height: number;
    rows: {
        variable: string;
        y: number;
    }[];
    nodes: DrawnNode[];
    edges: DrawnEdge[];
    /** One with the code `too-large` if only the top is drawn. */
    warnings: Warning[];
    svg: string;
    dot: string;
    tikz: string;
}
