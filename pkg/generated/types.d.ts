import type { CofactorError } from "../base/error.js";
import type { FileOptions } from "../base/files.js";
import type { Limits } from "../base/limits.js";
import type { Cube, Reordering } from "../dd/variables.js";
import type { Input, ReadOptions } from "../expr/input.js";
import type { FunctionTree, Tree } from "../expr/tree.js";
import type { NetlistOptions } from "../netlist/netlist.js";
import type { Trace, Valuation } from "../smv/trace.js";
/**
 * A way to turn a circuit into clauses.
 * - `tseitin`: A variable for each gate, equal to it. The clauses have as many models as the
 * circuit.
 * - `compact`: Variables only for gates that are shared or would multiply clauses, defined
 * only in the direction in which they are used.
 */
export type Conversion = "tseitin" | "compact";
/**
 * A way to write diagrams.
 * - `saved`: Cofactor's own, which a manager of every later release can load.
 * - `dddmp`: The text form that CUDD and OxiDD read.
 * - `blif`: A circuit of multiplexers.
 * - `order`: The variable order alone, as an order file.
 * - `factored`: A nested formula that follows the diagram.
 */
export type DiagramFormat = "saved" | "dddmp" | "blif" | "order" | "factored";
/**
 * A way to show a function as a decision diagram.
 * - `bdd`: A BDD for each output.
 * - `zdd`: A ZDD for each output: the family of its models, each as the variables that are 1.
 * - `add`: One ADD, named `value`, that reads the outputs as the bits of a number, the first
 * lowest.
 */
export type DiagramKind = "bdd" | "zdd" | "add";
/**
 * An operation on two values `f` and `g`. Comparisons and logic give 1 or 0; any comparison
 * with NaN is false, and every value but 0 is true.
 * - `plus`: `f + g`
 * - `minus`: `f - g`
 * - `times`: `f × g`
 * - `divide`: `f / g`
 * - `min`: The lesser; NaN if either is.
 * - `max`: The greater; NaN if either is.
 * - `threshold`: `f` where `f ≥ g`, otherwise 0.
 * - `agreement`: `f` where `f = g`, otherwise 0.
 * - `overlay`: `g` where that is not 0, otherwise `f`.
 * - `equal`: `f = g`
 * - `less`: `f < g`
 * - `at-most`: `f ≤ g`
 * - `and`: `f ∧ g`
 * - `or`: `f ∨ g`
 * - `xor`: `f ⊕ g`
 * - `nand`: `¬(f ∧ g)`
 * - `nor`: `¬(f ∨ g)`
 * - `xnor`: `¬(f ⊕ g)`
 */
export type Dyadic = Gathering | "minus" | "divide" | "threshold" | "agreement" | "overlay" | "equal" | "less" | "at-most" | "nand" | "nor" | "xnor";
/**
 * The kind of an error or a warning. Codes are stable; messages are not.
 * - `syntax`: The input does not follow the grammar of its notation or format.
 * - `ambiguous-notation`: The input can be read in two ways.
 * - `unknown-name`: A name that nothing declares.
 * - `conflict`: Two parts of the input contradict each other.
 * - `irregular`: Part of the input was passed over, or a gap in it was filled.
 * - `unsupported`: A valid construct that Cofactor does not implement.
 * - `invalid-argument`: An argument or option that the call cannot take.
 * - `invalid-handle`: A diagram that was disposed of, or that belongs to another manager.
 * - `busy`: A manager was used from inside its own callback.
 * - `too-large`: The input or the answer passes a fixed limit.
 * - `node-limit`: The budget's node limit was reached.
 * - `memory-limit`: The budget's memory limit was reached, or the host has no more memory.
 * - `step-limit`: The budget's step limit was reached.
 * - `cancelled`: The budget's callback asked to stop.
 * - `internal`: An answer failed its own check. This is a bug in Cofactor.
 * - `cycle`: Something is defined in terms of itself.
 * - `undriven`: A net that nothing drives.
 * - `file`: A file that the input refers to cannot be had.
 * - `type`: An operand or a value of the wrong type.
 * - `undefined`: An expression that has no value, or a value outside its variable's range, for
 * some valuation.
 * - `vacuous`: A verdict that holds only because there is no path to judge it on.
 * - `assumption`: What the answer takes for granted, such as that the atoms of a condition are
 * independent.
 * - `time-limit`: The budget's time limit was reached.
 */
export type ErrorCode = "syntax" | "ambiguous-notation" | "unknown-name" | "conflict" | "irregular" | "unsupported" | "invalid-argument" | "invalid-handle" | "busy" | "too-large" | "node-limit" | "memory-limit" | "step-limit" | "cancelled" | "internal" | "cycle" | "undriven" | "file" | "type" | "undefined" | "vacuous" | "assumption" | "time-limit";
/**
 * What a file holds, and so which reader is for it.
 * - `circuit`: BLIF, a KISS state table, AIGER or ABC's binary BLIF.
 * - `diagrams`: Saved diagrams, or a DDDMP file.
 * - `model`: A model in NuSMV's language.
 * - `function`: Anything else: a formula, a table, a PLA or clauses. The reader of functions
 * refuses the files of other tools by name.
 */
export type FileKind = "circuit" | "diagrams" | "model" | "function";
/**
 * The shape of the answer.
 * - `sop`: A sum of products.
 * - `pos`: A product of sums. Its cubes cover the zeros.
 * - `nand`: The sum of products in NAND gates alone.
 * - `nor`: The product of sums in NOR gates alone.
 * - `factored`: The sum of products with common factors taken out. It has few literals, but is
 * not proven to have the fewest.
 */
export type Form = "sop" | "pos" | "nand" | "nor" | "factored";
/**
 * What joins the operands of a formula.
 * - `and`: All of them.
 * - `or`: At least one.
 * - `xor`: An odd number.
 * - `nand`: Not all.
 * - `nor`: None.
 * - `xnor`: An even number.
 * - `implies`: Of two operands: the second, or not the first.
 * - `iff`: Of two operands: both or neither.
 * - `ite`: Of a condition and two choices: the first choice if the condition holds, otherwise
 * the second.
 */
export type Gate = "and" | "or" | "xor" | "nand" | "nor" | "xnor" | "implies" | "iff" | "ite";
/**
 * A gate with a name.
 * - `and`: 1 where all inputs are.
 * - `or`: 1 where any input is.
 * - `xor`: 1 where an odd number of inputs are.
 * - `nand`: The complement of AND.
 * - `nor`: The complement of OR.
 * - `xnor`: The complement of XOR.
 * - `not`: The complement of its one input.
 * - `buffer`: Its one input.
 * - `mux`: Its second input where the first is 1, and otherwise its third.
 */
export type GateKind = "and" | "or" | "xor" | "nand" | "nor" | "xnor" | "not" | "buffer" | "mux";
/** The operations that can combine any number of values. */
export type Gathering = "plus" | "times" | "min" | "max" | "and" | "or" | "xor";
/**
 * An operation on one value.
 * - `negate`: `-f`
 * - `abs`: `|f|`
 * - `reciprocal`: `1 / f`
 * - `sqrt`: The square root.
 * - `log`: The natural logarithm.
 * - `exp`: The exponential.
 * - `floor`: Rounds down.
 * - `ceil`: Rounds up.
 * - `round`: Rounds to the nearest whole number, halves away from 0.
 * - `not`: 1 for 0, otherwise 0.
 */
export type Monadic = "negate" | "abs" | "reciprocal" | "sqrt" | "log" | "exp" | "floor" | "ceil" | "round" | "not";
/** Every `NetlistFormat`. */
export declare const netlistFormats: readonly ["blif", "eblif", "aig", "aag", "bblif", "verilog", "vhdl", "cpp", "pla"];
/**
 * A file format for circuits. All but the two BLIFs are of the flat design.
 * - `blif`: BLIF as SIS and ABC read it, with every model.
 * - `eblif`: The same with the `.cname`, `.attr` and `.param` lines of Yosys and VTR, and with
 * state tables that only document their logic.
 * - `aig`: AIGER in binary.
 * - `aag`: AIGER as text.
 * - `bblif`: ABC's binary BLIF. It has no names and no latches: each latch becomes an input
 * and an output.
 * - `verilog`: A Verilog module.
 * - `vhdl`: A VHDL entity with its architecture.
 * - `cpp`: A C++ class that simulates the design and needs no header.
 * - `pla`: A PLA of `collapse`.
 */
export type NetlistFormat = (typeof netlistFormats)[number];
/** Every `Notation`. */
export declare const notations: readonly ["textbook", "logic", "ascii", "caret", "c", "python", "verilog", "vhdl", "pal", "latex", "keywords", "prefix", "minterms", "maxterms", "csv", "markdown", "pla", "dimacs", "code"];
/** The notations that can be read. */
export type Notation = (typeof notations)[number];
/**
 * A way to write a picture.
 * - `svg`: For a page.
 * - `dot`: For Graphviz.
 */
export type PictureFormat = "svg" | "dot";
/**
 * A kind of property. They are listed in this order.
 * - `ctl`: `SPEC` or `CTLSPEC`.
 * - `compute`: `COMPUTE`.
 * - `ltl`: `LTLSPEC`.
 * - `psl`: `PSLSPEC`.
 * - `invar`: `INVARSPEC`.
 */
export type PropertyKind = "ctl" | "compute" | "ltl" | "psl" | "invar";
/**
 * A way to decide whether a signal can be true.
 * - `auto`: The other three in turn, with growing effort.
 * - `simulation`: Random patterns, then all of them. That ends only for about 30 variables or
 * fewer.
 * - `bdd`: BDDs, with sifting.
 * - `sat`: SAT sweeping, then the solver on what is left. Needs the `sat` feature.
 */
export type Prover = "auto" | "simulation" | "bdd" | "sat";
/**
 * A way to search for a variable order. None ends with more nodes than it began with.
 * - `sift`: Moves each variable through the order and leaves it where the diagrams are
 * smallest.
 * - `symmetric`: Sifting in which symmetric neighbours also move as one.
 * - `group`: Sifting in which nearly symmetric neighbours also move as one.
 * - `window2`: Tries both orders of every two neighbours.
 * - `window3`: Tries all orders of every three neighbours.
 * - `window4`: Tries all orders of every four neighbours.
 * - `annealing`: Simulated annealing.
 * - `genetic`: A genetic search whose offspring are sifted.
 * - `exact`: The best order, for at most 16 variables or groups in use.
 * - `random`: Random moves, kept where they help.
 */
export type ReorderMethod = "sift" | "symmetric" | "group" | "window2" | "window3" | "window4" | "annealing" | "genetic" | "exact" | "random";
/**
 * A way to give states their codes. States are numbered as they appear, with the reset state
 * first.
 * - `given`: The table's `.code` lines if each state has one, and otherwise binary.
 * - `binary`: The state's number.
 * - `gray`: The Gray code of its number.
 * - `one-hot`: A latch for each state.
 */
export type StateEncoding = "given" | "binary" | "gray" | "one-hot";
/** Every `Target`. */
export declare const targets: readonly ["textbook", "logic", "ascii", "caret", "c", "python", "verilog", "vhdl", "pal", "latex", "keywords", "prefix", "minterms", "maxterms", "csv", "markdown", "pla", "dimacs", "blif", "verilog-module", "vhdl-entity", "c-function", "code"];
/**
 * A way to write a function.
 * - `textbook`: `A'B + AB'`
 * - `logic`: `(¬a ∧ b) ∨ c`
 * - `ascii`: `(~a /\ b) \/ c`
 * - `caret`: `(~a ^ b) v c`
 * - `c`: `(!a && b) || c`
 * - `python`: `(not a and b) or c`
 * - `verilog`: `assign y = (~a & b) | c;`
 * - `vhdl`: `y <= (not a and b) or c;`
 * - `pal`: `/A * B + C`
 * - `latex`: `\overline{A} B + C`
 * - `keywords`: `(NOT a AND b) OR c`
 * - `prefix`: `or(and(not(a), b), c)`
 * - `minterms`: `F(A, B) = Σm(1, 2)`
 * - `maxterms`: `F(A, B) = ΠM(0, 3)`
 * - `csv`: A truth table with separators between cells. Written with commas.
 * - `markdown`: A truth table in Markdown.
 * - `pla`: A Berkeley PLA file.
 * - `dimacs`: Clauses in DIMACS CNF.
 * - `blif`: A BLIF model. Only written.
 * - `verilog-module`: A whole Verilog module. Only written.
 * - `vhdl-entity`: A whole VHDL entity with its architecture. Only written.
 * - `c-function`: A whole C function. Only written.
 * - `code`: `user.isAdmin && size > 3`: a condition from a program, whose atoms are the
 * variables.
 */
export type Target = (typeof targets)[number];
/** Every `TraceFormat`. */
export declare const traceFormats: readonly ["text", "verbose", "xml", "csv", "vcd"];
/**
 * A way to write a `Trace`.
 * - `text`: As NuSMV prints it: after the first state, only what changes.
 * - `verbose`: The same with every value in every state.
 * - `xml`: As NuSMV's `readTrace` takes it.
 * - `csv`: A row for each state, with the inputs that leave it.
 * - `vcd`: A Value Change Dump. Symbols are strings.
 */
export type TraceFormat = (typeof traceFormats)[number];
/** The one exclusive or of products of plain variables that a function is. */
export interface AlgebraicNormalForm extends Reading {
    /** The formulas as trees, on request. */
    tree?: FunctionTree;
    /** The products of each output. */
    outputs: {
        name: string;
        monomials: string[][];
    }[];
    /** All outputs as formulas. */
    text: string;
}
/** One side of a map. */
export interface Axis {
    /** Its variables. */
    variables: string[];
    /** Their values at each place, in Gray code. */
    labels: string[];
}
/** How to build diagrams, and what to give besides their counts. */
export interface BddOptions extends ReadOptions, TreeOption {
    /** The order to begin with. It stays unless `reorder` is given too. */
    order?: "declared" | "dfs" | readonly string[];
    /**
     * The same as a file: names from the top down, with `{` and `}` round those that reordering
     * keeps together.
     */
    orderFile?: Input;
    /** How to search for a better order. By default there is no search. */
    reorder?: Reordering;
    /** Also lay the diagram out. */
    draw?: boolean | DrawOptions;
    /** Also write the diagram in these formats. */
    export?: readonly DiagramFormat[];
}
/** The result of `bdd`. */
export interface BddResult extends Reading {
    /** The variables from the top down. */
    order: string[];
    /** Shared by all outputs and next states, with complement edges, the one constant included. */
    nodes: number;
    /** The count of each output. */
    outputs: {
        name: string;
        minterms: bigint;
    }[];
    /** Those of a circuit's latches, as `q'`. */
    nextStates: {
        name: string;
        minterms: bigint;
    }[];
    /** The texts that `export` has asked for, by format. */
    exported: Partial<Record<DiagramFormat, string>>;
    /** Those of the manager that built the diagrams. */
    statistics: Statistics;
    /** The picture, on request. */
    drawing?: Drawing;
}
/** The canonical forms. */
export interface Canonical extends Reading {
    /** The formulas as trees, on request. */
    tree?: {
        sumOfMinterms: FunctionTree;
        productOfMaxterms: FunctionTree;
    };
    /** The rows of each output. */
    outputs: {
        name: string;
        minterms: number[];
        maxterms: number[];
        dontCares: number[];
    }[];
    /** One product for each row that is 1. */
    sumOfMinterms: string;
    /** One sum for each row that is 0. */
    productOfMaxterms: string;
}
/** A line of the prime implicant chart. */
export interface ChartLine {
    /** `P1`, `P2` and so on. */
    label: string;
    /** `0`, `1` or `-` for each variable. */
    cube: string;
    /** The term, in the notation asked for or else the input's. */
    text: string;
    /** Its number of literals. */
    literals: number;
    /** The rows to be covered that it holds. */
    covers: number[];
}
/** How to check. */
export interface CheckOptions {
    /**
     * `"bdd"` by default.
     * - `bdd`: BDDs decide every kind of property.
     * - `bmc`: A SAT solver searches for counterexamples to invariants and LTL, up to a bound. It
     * proves nothing.
     * - `induction`: The same, and it tries to prove invariants, `AG p` and `G p` by k-induction.
     * - `simulation`: Random paths, up to a bound, search for counterexamples to invariants. One
     * that they find need not be a shortest. They prove nothing.
     * - `correspondence`: Merges the latches that induction shows to be equal, opposite or
     * constant, and proves an invariant if no state that is left breaks it. It refutes nothing.
     * - `sweeping`: Unrolls to twice the depth each time, up to a bound, and searches all frames
     * at once for a counterexample to an invariant, with SAT sweeping. One that it finds need not
     * be a shortest. It proves nothing.
     * - `ic3`: IC3 proves or refutes invariants, `AG p` and `G p`, with no bound. A counterexample
     * that it finds need not be a shortest.
     */
    engine?: "bdd" | "bmc" | "induction" | "simulation" | "correspondence" | "sweeping" | "ic3";
    /** The most steps that the engines with a bound try. 10 by default. */
    bound?: number;
    /** Whether they try only paths of just that many steps. No by default. */
    onlyBound?: boolean;
    /**
     * Which lassos a bounded search tries. `"all"` by default. A number is the state where the
     * loop starts or, if it is negative, that many before the last.
     */
    loops?: "all" | "none" | number;
    /**
     * `"forward"` by default.
     * - `forward`: From the initial states.
     * - `backward`: From the bad states.
     * - `both`: From whichever side has the smaller frontier.
     */
    strategy?: "forward" | "backward" | "both";
    /** Whether to leave out the variables that cannot bear on the property. Yes by default. */
    coneOfInfluence?: boolean;
}
/** The result of `check`. */
export interface Checked {
    /**
     * In NuSMV's order: by kind, then as written. A circuit has its bad states and then its
     * justice properties.
     */
    specs: Spec[];
    /** The model's, and those of the `specs`. */
    warnings: Warning[];
}
/** The initial states, or the steps from a state. */
export interface Choices {
    /** How many there are. Steps that differ only in their inputs count apart. */
    count: bigint;
    /**
     * The first of them: each an initial state, or the trace's last state with one step from it.
     */
    first: Trace[];
}
/** Clauses. Variables are numbered from 1, and a negative number is a negated one. */
export interface Cnf {
    /** The same as a file. */
    dimacs: string;
    /** How many variables there are. */
    variables: number;
    /** The circuit's own variables, which are the first ones. `x@2` is `x` at step 2. */
    names: string[];
    /** The clauses. */
    clauses: number[][];
}
/** Which question about a circuit to write as clauses. */
export interface CnfOptions {
    /** One of these must be 1. By default, any output. */
    outputs?: readonly string[];
    /** Within this many steps from an initial state. 1 by default. */
    steps?: number;
    /** `"compact"` by default. */
    conversion?: Conversion;
}
/** How to read two functions, and what to compare. */
export interface CompareOptions extends ReadOptions, ComparisonOptions {
    /**
     * The notation of the second input, where it is not that of `from`. With `"auto"` it is worked
     * out.
     */
    secondFrom?: Notation | "auto";
}
/** The result of `compare`. */
export interface Comparison {
    /** Whether the two agree wherever both care. */
    equivalent: boolean;
    /** Those of both functions. */
    variables: string[];
    /** Otherwise, where they differ. */
    counterexample: {
        output: string;
        inputs: Cube;
        first: boolean;
        second: boolean;
    } | null;
    /** How the first input was read. */
    first: Reading;
    /** How the second was. */
    second: Reading;
    /** What was guessed in matching the two. Each reading has its own warnings. */
    warnings: Warning[];
}
/** What to compare. */
export interface ComparisonOptions {
    /**
     * Compare only this output of the first function: with the second's output of that name, or
     * with its only one.
     */
    output?: string;
}
/** Conditions on a choice. */
export interface Conditions {
    /** A condition on the state that is reached. */
    state?: string;
    /** A condition on the step. It may read the inputs and `next`. */
    transition?: string;
}
/** The result of `convert`. */
export interface Converted extends Reading {
    /** The function in the other notation. */
    text: string;
}
/** The size of a cover. */
export interface Cost {
    /** A term counts once, however many outputs share it. Separate outputs share none. */
    terms: number;
    /** The literals in all terms. */
    literals: number;
}
/** Inputs from the initial state on, at whose last step an output differs. */
export interface Counterexample {
    /** The first design's inputs. */
    inputs: string[];
    /** Their values at each step, as a simulator takes them. */
    vectors: string[];
    /** The same steps in the order of the second design's inputs. */
    secondVectors: string[];
    /**
     * The output or property, by its name in the first design; or `constraints`, if only one
     * design meets its own.
     */
    output: string;
    /** Its value in the first design. */
    first: boolean;
    /** Its value in the second. */
    second: boolean;
    /** Whether the inputs and steps are those of the designs after `sampleClocks`. */
    sampledClocks: boolean;
}
/** Whether every state has a successor. */
export interface Deadlocks {
    /** Whether each does, reachable or not. */
    total: boolean;
    /** How many reachable states have none. */
    reachable: bigint;
    /** A shortest path to one of those. */
    trace: Trace | null;
    /** If only unreachable states have none, one of them. */
    unreachable: Valuation | null;
}
/** Which diagram to draw, and how. */
export interface DiagramOptions extends ReadOptions {
    /** A BDD by default. */
    kind?: DiagramKind;
    /**
     * The variables from the top down. Names that the function lacks are passed over, and its
     * other variables follow as they were read.
     */
    order?: readonly string[];
    /**
     * Whether to show a BDD as it is stored, with complement edges and one terminal. By default it
     * has two terminals and plain edges, as in a textbook.
     */
    complementEdges?: boolean;
    /** Of a diagram with more decision nodes than this, only the top is drawn. 400 by default. */
    maxNodes?: number;
    /**
     * How to search for an order with fewer `nodes`. If it finds none, the order stays.
     * - `sift`: Sifts until that gains nothing.
     * - `exact`: Finds the best order, for at most 16 variables in use.
     */
    reorder?: "sift" | "exact";
    /**
     * An input, as the variables that are 1. The paths that it takes are lit. Names that the
     * function lacks are passed over.
     */
    path?: readonly string[];
}
/** The result of `diagram`. */
export interface DiagramResult extends Reading {
    /** The variables from the top down. */
    order: string[];
    /** The decision nodes and terminals in the form that is shown, also those that are cut off. */
    nodes: number;
    /** The picture. It has a warning of its own if only the top is drawn. */
    drawing: Drawing;
    /** Each diagram's value at `path`. Empty without one. */
    values: {
        name: string;
        value: string;
    }[];
    /** Each diagram's decision tree. Empty for more than 5 variables. */
    trees: {
        name: string;
        leaves: number[];
    }[];
}
/** How to declare a variable with finitely many values. */
export interface DomainOptions {
    /** Give each bit a next-state variable. */
    next?: boolean;
}
/** How to draw a diagram. */
export interface DrawOptions {
    /**
     * Whether to draw a BDD as it is stored, with complement edges and one terminal. By default it
     * is drawn as in a textbook, with two terminals and plain edges.
     */
    complementEdges?: boolean;
    /** Of a diagram with more decision nodes than this, only the top is drawn. 400 by default. */
    maxNodes?: number;
}
/** Diagrams laid out with a row for each variable: as data, and as documents. */
export interface Drawing {
    /** For a page. */
    svg: string;
    /** For Graphviz. */
    dot: string;
    /** For LaTeX. */
    tikz: string;
    /** The width in pixels. */
    width: number;
    /** The height in pixels. */
    height: number;
    /** The variables that are tested, from the top down. */
    rows: {
        variable: string;
        y: number;
    }[];
    /** The nodes. */
    nodes: DrawnNode[];
    /** The edges. */
    edges: DrawnEdge[];
    /** One with the code `too-large` if only the top is drawn. */
    warnings: Warning[];
}
/** An edge of a `Drawing`. */
export interface DrawnEdge {
    /** The index of its upper node. */
    from: number;
    /** The index of its lower node. */
    to: number;
    /**
     * Which way it leaves.
     * - `root`: From a name to its diagram.
     * - `low`: Where the variable is 0. Dashed.
     * - `high`: Where the variable is 1. Solid.
     */
    branch: "root" | "low" | "high";
    /** Whether it negates the function below it. */
    complemented: boolean;
    /** Whether it is on a path that is shown for an input. */
    lit: boolean;
    /** A chain of cubic Bézier curves: the start, then two control points and an end for each. */
    points: Point[];
}
/** A node of a `Drawing`. */
export interface DrawnNode extends Point {
    /**
     * What it stands for.
     * - `root`: The name of a diagram, above its top node.
     * - `decision`: A test of a variable.
     * - `terminal`: A terminal.
     * - `elided`: The part of a large diagram that is left out.
     */
    role: "root" | "decision" | "terminal" | "elided";
    /** Its text. */
    label: string;
    /** Its width. */
    width: number;
    /** Its height. */
    height: number;
}
/** The options of `equiv` that name its second input. */
export interface EquivOptions extends NetlistOptions, EquivalenceOptions {
    /**
     * What `file` is for the first circuit. Without a name, its errors have the `file` `"second"`.
     */
    secondFile?: string;
    /** What `model` is for the first circuit. */
    secondModel?: string;
}
/** The result of `equivalent`. */
export interface Equivalence {
    /** Whether they are proven equal. */
    equivalent: boolean;
    /** Otherwise, where they differ. It has been replayed on both. */
    counterexample: Counterexample | null;
    /** Those of both designs, and what was assumed. */
    warnings: Warning[];
}
/** How to compare two designs. */
export interface EquivalenceOptions {
    /**
     * By default by name or, where the names do not fit, by position with a warning.
     * - `name`: By name. An input that only one design has must be unused.
     * - `position`: In declared order.
     */
    match?: "name" | "position";
    /**
     * `"auto"` by default. With latches, `"bdd"` is a search of the reachable states alone, and
     * the others add simulation, induction and unrolling to it.
     */
    prover?: Prover;
    /**
     * One engine to run alone, with latches or without, and with no bound. One that proves nothing
     * goes on until it finds a difference or the budget ends. By default they all take turns.
     * - `bdd`: BDDs decide every kind of property.
     * - `bmc`: A SAT solver searches for counterexamples to invariants and LTL, up to a bound. It
     * proves nothing.
     * - `induction`: The same, and it tries to prove invariants, `AG p` and `G p` by k-induction.
     * - `simulation`: Random paths, up to a bound, search for counterexamples to invariants. One
     * that they find need not be a shortest. They prove nothing.
     * - `correspondence`: Merges the latches that induction shows to be equal, opposite or
     * constant, and proves an invariant if no state that is left breaks it. It refutes nothing.
     * - `sweeping`: Unrolls to twice the depth each time, up to a bound, and searches all frames
     * at once for a counterexample to an invariant, with SAT sweeping. One that it finds need not
     * be a shortest. It proves nothing.
     * - `ic3`: IC3 proves or refutes invariants, `AG p` and `G p`, with no bound. A counterexample
     * that it finds need not be a shortest.
     */
    engine?: "bdd" | "bmc" | "induction" | "simulation" | "correspondence" | "sweeping" | "ic3";
    /**
     * Whether the designs may differ where the `.exdc` network of either frees an output, and from
     * the step on at which it frees a next state. No by default.
     */
    dontCares?: boolean;
}
/** What the option `tree` adds to `bdd`. */
export interface FactoredTree {
    /** A nested formula that follows the diagram, on request. */
    tree?: FunctionTree;
}
/**
 * The options of high-density traversal. Under all of them, a search that ends has found every
 * reachable state.
 */
export interface HighDensity {
    /**
     * How a frontier is made smaller. Remapping by default.
     * - `heavy-branch`: Drops the child with fewer models, from the top down, until at most
     * `threshold` nodes are left.
     * - `short-paths`: Keeps the shortest paths that fit in `threshold` nodes.
     * - `under-approximation`: Replaces nodes by false where that saves enough nodes for the
     * models it loses.
     * - `remap`: The same, but a node may also be replaced by a child or grandchild that it
     * contains.
     * - `compress`: Short paths, then remapping, then as many of the lost models as cost no node.
     */
    method?: "heavy-branch" | "short-paths" | "under-approximation" | "remap" | "compress";
    /**
     * A frontier is made smaller above this many nodes. 2,000 by default. It can rise after a dead
     * end.
     */
    threshold?: number;
    /**
     * By what factor a replacement must raise the states per node. 1 by default; less cuts more.
     */
    quality?: number;
    /**
     * Hybrid by default.
     * - `brute-force`: Takes the image of them all.
     * - `by-parts`: Splits them, and takes the images of small parts until one has a new state.
     * - `hybrid`: Tries them all, and goes by parts once a product passes the image threshold.
     */
    deadEnd?: "brute-force" | "by-parts" | "hybrid";
    /**
     * Whether new states that are left out of the frontier still count as reached. Yes by default.
     */
    scrapStates?: boolean;
    /**
     * Whether the frontier is taken from the new states alone, rather than from the whole image.
     * No by default.
     */
    newOnly?: boolean;
    /**
     * None by default.
     * - `none`: Nothing.
     * - `approximate`: It is approximated as a frontier is.
     * - `clip`: The conjunctions after it are clipped.
     */
    partialImage?: "none" | "approximate" | "clip";
    /** 200,000 nodes by default. */
    imageThreshold?: number;
}
/** A line of a merge table. */
export interface Implicant {
    /** `0`, `1` or `-` for each variable. */
    cube: string;
    /** Its number of ones, by which a table is grouped. */
    ones: number;
    /** The rows of the truth table that it holds, don't-cares included. */
    rows: number[];
    /** Whether it merges with another into a line of the next table. If not, it is prime. */
    merged: boolean;
}
/** A Karnaugh map, as data and as a picture. */
export interface KarnaughMap extends Reading {
    /** The picture. */
    svg: string;
    /** The same for LaTeX, with the legend in its notation. */
    tikz: string;
    /** All groups together as a tree, on request. */
    tree?: Tree;
    /** The output. */
    output: string;
    /** The side. */
    rows: Axis;
    /** The top. */
    columns: Axis;
    /** The squares, line by line. */
    cells: {
        row: number;
        value: "0" | "1" | "-";
    }[][];
    /** The terms. */
    groups: {
        cube: string;
        text: string;
        color: string;
        rows: number[];
        columns: number[];
    }[];
}
/** How to draw a map. */
export interface KarnaughOptions extends StepsOptions {
    /**
     * The variables down the side. By default the first half, rounded down, of those that
     * `columns` leaves.
     */
    rows?: readonly string[];
    /** The variables along the top. By default all the others. */
    columns?: readonly string[];
    /** The groups to draw. By default the cover that `minimize` gives this output alone. */
    groups?: readonly string[];
}
/** How to minimize. */
export interface MinimizeOptions extends ReadOptions, TreeOption {
    /**
     * `"auto"` by default.
     * - `auto`: Proves what it can within a fixed effort, and otherwise gives the best cover that
     * it found.
     * - `exact`: Goes on until the number of terms is proven or the budget ends. Literals get a
     * fixed effort.
     * - `heuristic`: Expands, reduces and drops cubes until that gains nothing. The quickest.
     */
    mode?: "auto" | "exact" | "heuristic";
    /** `"sop"` by default. */
    form?: Form;
    /**
     * `"literals"` by default.
     * - `literals`: Fewest terms, then fewest literals.
     * - `terms`: Fewest terms.
     * - `gate-inputs`: The least sum of terms and literals.
     */
    objective?: "literals" | "terms" | "gate-inputs";
    /**
     * Which outputs to build as their complements: a flag for each, or whichever give the smallest
     * cover. By default those that a PLA's `.phase` line names.
     */
    invert?: "auto" | readonly boolean[];
    /**
     * A factor on every fixed effort. 1 by default, which is a few seconds on the hardest inputs.
     */
    effort?: number;
    /**
     * Whether each two neighbouring points that are both 1 must share a term, so that no change of
     * one input can make an output glitch.
     */
    hazardFree?: boolean;
    /**
     * Whether each output is minimized alone. Then each term feeds one output, and one that two
     * outputs happen to have counts twice. By default outputs share terms, which can make an
     * output longer than it need be.
     */
    separate?: boolean;
    /**
     * The notation of the text. By default that of the input, or the textbook's for a table or a
     * list of rows.
     */
    to?: Target;
}
/** A minimized function. */
export interface Minimized extends Reading {
    /** The text as trees, on request. */
    tree?: FunctionTree;
    /** The names of the outputs, in the order in which a `Term` has them. */
    outputs: string[];
    /** The form of the text. Cost and proofs refer to the two-level cover behind it. */
    form: Form;
    /** By output: whether the cover is that of its complement. */
    inverted: boolean[];
    /**
     * Whether each output was minimized alone. Cost and proofs are then among covers that share no
     * term.
     */
    separate: boolean;
    /** The cover. */
    cubes: Term[];
    /** Its size. */
    cost: Cost;
    /** What is proven. */
    optimal: {
        terms: boolean;
        literals: boolean;
    };
    /** Whether it is proven best by the objective that was asked for. */
    proven: boolean;
    /** No cover has fewer terms than this. */
    lowerBound: number;
    /** The cover as text. */
    text: string;
}
/** How to order the BDDs of a model. */
export interface ModelOptions extends FileOptions, Limits {
    /**
     * The order that BDDs begin with: variables, or bits such as `x.0`. By default it comes from
     * the structure.
     */
    order?: "declared" | readonly string[];
    /** The same as an order file, which may have groups. */
    orderFile?: Input;
    /** How BDDs are reordered as they grow. By sifting, unless this says otherwise. */
    reorder?: boolean | ReorderMethod;
}
/** One model as it was written. */
export interface ModelSummary {
    /** Its name. */
    name: string;
    /** The file that defines it. */
    file: string | null;
    /** The line where it begins. */
    line: number;
    /** Its inputs. */
    inputs: string[];
    /** Its outputs. */
    outputs: string[];
    /** Its own latches. */
    latches: number;
    /** Its own tables. */
    gates: number;
    /** The models that it holds, each with its number of instances. */
    subcircuits: [model: string, count: number][];
    /** The states of its state table, if it has one. */
    states: string[];
    /** Whether only its ports are known. */
    blackBox: boolean;
}
/** A variable of a `Model`. */
export interface ModelVariable {
    /** Its full name. */
    name: string;
    /**
     * What it is to the model.
     * - `state`: A part of the state.
     * - `input`: Chosen anew for each step, and no part of a state.
     * - `frozen`: A part of the state that keeps its initial value.
     */
    role: "state" | "input" | "frozen";
    /** Its type, as SMV writes it. */
    type: string;
    /** How many bits encode it. */
    bits: number;
    /** Its values as an expression spells them, if there are at most 64. */
    values: string[] | null;
}
/**
 * How to choose. By default the first is taken, in the order of the values, with the variables
 * as declared.
 */
export interface Move extends Conditions {
    /** Choose at random, each with the same chance. */
    seed?: number;
    /** Take the one at this place among the `choices`. */
    index?: number | bigint;
    /**
     * Let a SAT solver make the random choice. That needs no BDD, but the chances are not equal.
     */
    sat?: boolean;
}
/** The size of a design once it is flat. */
export interface NetlistSummary {
    /** What was passed over or filled in when it was read. */
    warnings: Warning[];
    /** The top model's name. */
    name: string;
    /** Its inputs. */
    inputs: string[];
    /** Its outputs. */
    outputs: string[];
    /** Its bad states, constraints, justice and fairness, with those of its instances. */
    properties: PropertyNames;
    /** The nets. */
    nets: number;
    /** The latches. */
    latches: number;
    /** The tables, constants and buffers included. */
    gates: number;
    /** The 0s and 1s in their input parts. */
    literals: number;
    /** The most tables on a path between ports, latches, properties and black boxes. */
    levels: number;
    /** Each number of inputs that tables have, with how many have it. */
    gatesByFanIn: [fanIn: number, count: number][];
    /** The instances at all depths, those of black boxes included. */
    subcircuits: number;
    /** The models, the top one first. */
    models: ModelSummary[];
}
/** What to take as given when reading a function. */
export interface ParseOptions {
    /** The notation. By default it is worked out from the whole input. */
    from?: Notation;
    /**
     * The variables in their order, as a head `F(A, B, C) =` would declare them. They also name
     * the columns of a table or a PLA.
     */
    variables?: readonly string[];
    /**
     * Whether variables that nothing declares go in the order of the alphabet, with `x2` before
     * `x10`, and not in that of their first appearance.
     */
    sortVariables?: boolean;
}
/** A place in a drawing, in pixels from its top left corner. */
export interface Point {
    /** To the right. */
    x: number;
    /** Downwards. */
    y: number;
}
/** A prime implicant or implicate. */
export interface Prime extends Term {
    /** The term, in the input's notation. */
    text: string;
    /** The same as a tree, on request. */
    tree?: Tree;
}
/** The result of `primes`. */
export interface Primes extends Reading {
    /** The names of the outputs. */
    outputs: string[];
    /** How many primes there are. */
    count: bigint;
    /** At most `limit` of them. With several outputs, each feeds all that it can. */
    primes: Prime[];
    /** Those that alone cover some point that must be covered. */
    essential: Prime[];
}
/** How far a job has come, as told to a `Budget`'s callback. */
export interface Progress {
    /** What is being done, in words for a status line. */
    task: string;
    /** The size of what the task works on: diagram nodes, or the terms of the best cover so far. */
    size: number;
}
/** A property of a `Model`. */
export interface Property {
    /** Its logic. */
    kind: PropertyKind;
    /** As it was written, on one line, with `IN` and its instance if that is not `main`. */
    text: string;
    /** Its `NAME`, behind the path of its instance; or a circuit's symbol for it. */
    name: string | null;
    /** The line of its keyword, or 0 if it was added later. */
    line: number;
    /** The column of its keyword. */
    column: number;
}
/** The properties of a circuit, by name. Each list is in the order of the file. */
export interface PropertyNames {
    /** The bad states: each must never be 1. */
    bad: string[];
    /** The constraints: only paths on which all are 1 at every step count. */
    constraints: string[];
    /** The justice properties: the nets of each must not all be 1 infinitely often. */
    justice: string[];
    /**
     * The fairness constraints: for justice, only paths on which each is 1 infinitely often count.
     */
    fairness: string[];
}
/** How to search the reachable states. */
export interface ReachOptions {
    /** Search by high density, rather than breadth first. */
    highDensity?: boolean | HighDensity;
    /** Whether a limit gives a lower bound rather than an error. High density always does. */
    lowerBound?: boolean;
}
/** The result of `reach`. */
export interface Reached {
    /** How many states can be reached or, unless the search is `complete`, at least how many. */
    reachable: bigint;
    /**
     * The greatest shortest distance from an initial state, if a breadth-first search is complete.
     */
    depth: number | null;
    /** Whether the search has ended by itself. */
    complete: boolean;
    /** Those of the reading, and the limit that ended the search. */
    warnings: Warning[];
}
/** The result of `read`. */
export interface ReadResult extends Reading {
    /** The names of the outputs. */
    outputs: string[];
    /**
     * The formulas as they were typed, with the place of each part. It is `null` for a table, a
     * file or too large a formula. The option `tree` insists on one, or with `false` saves the
     * work.
     */
    tree: FunctionTree | null;
}
/** How an input was read. Every answer about a function has these fields. */
export interface Reading {
    /** Those declared, then the others as they first appear. */
    variables: string[];
    /** The input as understood, with brackets. */
    reading: string;
    /** `blif` for any circuit. */
    notation: Notation | "blif";
    /** What was guessed in reading, and what writing the answer has changed. */
    warnings: Warning[];
}
/** One use of a `Rule`. */
export interface Reduction {
    /**
     * The rule.
     * - `essential`: Only this prime covers the row, so it is chosen.
     * - `dominated-prime`: The prime is dropped: another covers all that it does, and has no more
     * literals.
     * - `dominated-row`: The row is dropped: whatever covers another row covers it too.
     */
    rule: "essential" | "dominated-prime" | "dominated-row";
    /**
     * The prime, by its place in the chart, that is chosen or dropped; or the row that is dropped.
     */
    subject: number;
    /** The row that makes the prime essential, or the prime or row that dominates. */
    reason: number;
}
/** How to reorder. A bare `Method` converts into one. */
export interface ReorderOptions {
    /** The search. Sifting by default. */
    method?: ReorderMethod;
    /** Whether to repeat the search until it gains nothing. No by default. */
    converge?: boolean;
    /** A variable stops moving once the diagrams have grown by this factor. 1.2 by default. */
    maxGrowth?: number;
    /** The seed of the random methods. */
    seed?: number;
}
/** What a line has done. */
export interface Reply {
    /** What NuSMV would print on standard output. */
    text: string;
    /** What it would print on standard error, short of an error. */
    warnings: Warning[];
    /** What ended the line, and any script that it began. */
    error: CofactorError | null;
    /** Whether the line has run `quit`. */
    quit: boolean;
}
/** What to keep of a simulation. */
export interface SimulateOptions extends NetlistOptions, SimulatorOptions {
    /** Also give the waveform: of some nets and buses, or of the ports and the latches. */
    record?: boolean | readonly string[];
}
/** The result of `simulate`. */
export interface Simulation {
    /** One string of bits for each step, read before the latches load. */
    outputs: string[];
    /** What the option `record` has asked for. */
    waveform?: Waveform;
    /** The same as a Value Change Dump. */
    vcd?: string;
    /** Those of the reading, and what the simulation has assumed. */
    warnings: Warning[];
}
/** How to run a simulator's logic. */
export interface SimulatorOptions {
    /**
     * `false` keeps the interpreter. By default the logic is compiled to WebAssembly where the
     * host allows it.
     */
    compile?: boolean;
}
/** The result of `solve`. */
export interface Solved extends Reading {
    /** A verdict on each output. */
    outputs: Verdict[];
}
/** A property, and what checking it has shown. */
export interface Spec extends Property {
    /** A number, `infinity` or `undefined` for `COMPUTE`; `null` if it is not decided. */
    result: boolean | number | "infinity" | "undefined" | null;
    /**
     * For a false one, a counterexample that has been replayed. For a vacuous one, a path to a
     * dead end if it has one.
     */
    trace: Trace | null;
    /**
     * The index of the state of a counterexample at which an invariant, or the `p` of `AG p` or `G
     * p`, is first seen to be false. For a condition on a step, it is the state that the step
     * leaves. `null` if no one state is to blame, or it is not known.
     */
    failsAt: number | null;
    /** It is true only because the model has no path to judge it on. */
    vacuous: boolean;
    /** Why it is vacuous or undecided. */
    reason: string | null;
    /** What a user should be told beside the result. */
    warnings: Warning[];
}
/** A state of a `StateGraph`. */
export interface State {
    /** Its name, or its values. */
    label: string;
    /** Whether the system can start in it. */
    initial: boolean;
    /** The outputs that are 1 in it whatever the inputs. */
    outputs: string[];
}
/** The reachable states of a system, in the order of a breadth-first search. */
export interface StateGraph {
    /** The states. */
    states: State[];
    /** At most one from each state to each. */
    transitions: Transition[];
}
/** A manager's figures since it was made. */
export interface Statistics {
    /** Declared variables. */
    variables: number;
    /** Handles in use. */
    handles: number;
    /** Stored nodes, whether in use or waiting to be collected. */
    nodes: number;
    /** The most nodes stored at once. */
    peakNodes: number;
    /** Bytes reserved for nodes, the unique table and the cache. */
    bytes: number;
    /** The most bytes reserved at once. */
    peakBytes: number;
    /** The share of cache look-ups that found a result. */
    cacheHitRate: number;
    /** Garbage collections. */
    collections: number;
    /** Reorderings, automatic or requested. */
    reorderings: number;
}
/** What to show the working for. */
export interface StepsOptions extends ReadOptions, TreeOption {
    /** The output to work on. By default the first. */
    output?: string;
    /** With `"pos"` or `"nor"`, the zeros are covered. */
    form?: Form;
    /**
     * The cubes to end in, such as `0--1`: any one of the minimum covers. By default the one that
     * `minimize` gives this output alone.
     */
    cover?: readonly string[];
    /** The notation of the terms and the result. By default the input's own. */
    to?: Target;
}
/** A truth table. */
export interface Table extends Reading {
    /** Each column has `0`, `1` or `-` for each row, with the first variable most significant. */
    outputs: {
        name: string;
        column: string;
    }[];
}
/** One term of a cover. */
export interface Term {
    /** `0`, `1` or `-` for each variable. */
    inputs: string;
    /** `1` for each output that has the term, otherwise `0`. */
    outputs: string;
}
/** A step of a `StateGraph`. */
export interface Transition {
    /** The index of the state that it leaves. */
    from: number;
    /** The index of the state that it leads to. */
    to: number;
    /** The inputs that take it, as a formula. Empty for any inputs; a long one ends in `…`. */
    condition: string;
    /** The further outputs that are 1 whenever it is taken. */
    outputs: string[];
}
/** For a result that holds formulas. */
export interface TreeOption {
    /** Also give the result as a `tree`. */
    tree?: boolean;
}
/** Every error and warning about a design. */
export interface Validation {
    /** Whether there is no error. */
    valid: boolean;
    /** What stands in the way of using it. */
    errors: CofactorError[];
    /** What does not. */
    warnings: Warning[];
}
/** What one output does. Don't-cares count neither way. */
export interface Verdict {
    /** The output. */
    name: string;
    /** Whether it is 1 on some input. */
    satisfiable: boolean;
    /** Whether it is 0 on none. */
    tautology: boolean;
    /** On how many inputs it is 1. */
    minterms: bigint;
    /** An input on which it is 1. */
    trueAt: Cube | null;
    /** An input on which it is 0. */
    falseAt: Cube | null;
}
/** Something the user should know about an answer that was still given. */
export interface Warning {
    /** The kind of warning. */
    code: ErrorCode;
    /** What was noticed, and what was done about it. */
    message: string;
    /** The file, if the input came from a named one. */
    file?: string;
    /** The line, from 1. */
    line: number;
    /** The column in Unicode code points, from 1. */
    column: number;
    /** For a guess between two readings: a whole input that has the other reading. */
    alternative: string | null;
}
/** What a simulator has recorded. */
export interface Waveform {
    /** That of the circuit. */
    name: string;
    /** Each with a value for each step. */
    signals: {
        name: string;
        width: number;
        values: bigint[];
    }[];
}
/** How to declare words. */
export interface WordOptions {
    /** Whether they are in two's complement. */
    signed?: boolean;
    /** Whether each bit gets a next-state variable. */
    next?: boolean;
}
/** Minimization as it is done by hand. */
export interface Working extends Reading {
    /** The result as a tree, on request. */
    tree?: Tree;
    /** The output that is minimized. */
    output: string;
    /** The rows to cover: the ones or, for a product of sums, the zeros. */
    rows: number[];
    /** The rows that may be covered. */
    dontCares: number[];
    /** The merge tables, from single rows to the largest cubes. */
    tables: Implicant[][];
    /** The primes. */
    chart: ChartLine[];
    /** How the chart shrinks. */
    reductions: Reduction[];
    /** `null` if the reductions cover every row. */
    petrick: {
        sums: number[][];
        products: number[][];
    } | null;
    /** The chosen primes, by their places in the chart. */
    cover: number[];
    /** The minimal form. */
    result: string;
    /** All of it, to read. */
    text: string;
}
