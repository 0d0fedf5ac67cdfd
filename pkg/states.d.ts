export type PictureFormat = "svg" | "dot";
export interface State {
    /** Its name, or its values. */
    label: string;
    initial: boolean;
    /** The outputs that are 1 in it whatever the inputs. */
    outputs: string[];
}
export interface Transition {
    /** Indices into `states`. */
    from: number;
    to: number;
    /** The inputs that take it, as a formula. Empty for any inputs; a long one ends in `…`. */
    condition: string;
    /** The further outputs that are 1 whenever it is taken. */
    outputs: string[];
}
/** The reachable states, in the order of a breadth-first search. */
export interface StateGraph {
    states: State[];
    transitions: Transition[];
}
