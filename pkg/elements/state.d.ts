/** A file of a circuit's design. */
export interface DesignFile {
    name: string;
    text: string;
}
/** A function's text, with its notation if that was chosen. */
export interface Source {
    text: string;
    from: string;
}
export interface FunctionState extends Source {
    /** The name that the text is saved under. */
    file: string;
    /** What Undo goes back to, the latest last. */
    earlier: Source[];
    /** The notation of the answers. */
    to: string;
    /** The answer that the map, the steps and the gates are of: `sop` or `pos`. */
    side: string;
    /** How the sum of products is written: `sop`, `nand` or `factored`. */
    sumForm: string;
    /** How the product of sums is written: `pos` or `nor`. */
    productForm: string;
    hazardFree: boolean;
    /** Whether outputs share terms. Otherwise each is minimized alone. */
    shareTerms: boolean;
    /** Which of the tied covers is shown for `side`, from 0. */
    tie: number;
    /** The output that the map and the steps are of. */
    output: string;
    /** The variables down the side of the map. */
    rows: string[];
    /** The function to compare with. */
    other: string;
    /** The tab that is open. */
    panel: string;
}
export interface DiagramState extends Source {
    file: string;
    earlier: Source[];
    /** `bdd`, `zdd` or `add`. */
    kind: string;
    complement: boolean;
    order: string[];
    /** Whether variables that nothing puts in order go by the alphabet, or as they appear. */
    sortVariables: boolean;
    /** The inputs that are 1. */
    ones: string[];
    panel: string;
}
export interface CircuitState {
    files: DesignFile[];
    /** The file that is read first. By default, the one that includes the others. */
    top: string;
    /** The files of the design to compare with. */
    otherFiles: DesignFile[];
    /** That design's top file: one of `otherFiles` or, if there are none, of `files`. */
    other: string;
    /** The file in the editor, and whether it is one of `otherFiles`. */
    shown: string;
    showsOther: boolean;
    /** The inputs of each cycle so far. */
    vectors: string[];
    panel: string;
}
export interface ModelState {
    text: string;
    /** The name that the model is saved under, and that the console knows it by. */
    file: string;
    engine: string;
    bound: number;
    /** The simulation, as JSON. */
    trace: string;
    /** The commands that the console has run. */
    lines: string[];
    panel: string;
}
export interface States {
    function: FunctionState;
    diagram: DiagramState;
    circuit: CircuitState;
    model: ModelState;
}
export type Kind = keyof States;
