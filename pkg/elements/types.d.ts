import type { ErrorFields } from "../base/error.js";
import type { DiagramResult, Minimized, NetlistSummary, Spec } from "../generated/types.js";
import type { Kind, States } from "./state.js";
export type { CircuitState, DesignFile, DiagramState, FunctionState, Kind, ModelState, Source, States, } from "./state.js";
/** What each element works out. */
export interface Answers {
    function: Minimized;
    diagram: DiagramResult;
    circuit: NetlistSummary;
    model: Spec[];
}
export type Result<K extends Kind> = {
    answer: Answers[K];
} | {
    error: ErrorFields;
};
/** Something new that the user opens: a file, or a blank table. */
export interface Opening<K extends Kind> {
    name: string;
    state: Partial<States[K]>;
}
export interface CofactorEvents<K extends Kind> {
    /** The user has changed the `value`. */
    input: Event;
    /** The user has changed the `state`. */
    change: Event;
    /** The answer for the present input is known, or why there is none. */
    result: CustomEvent<Result<K>>;
    /** Unless this is cancelled, what is opened takes the place of the `state`. */
    open: CustomEvent<Opening<K>>;
}
export interface CofactorElement<K extends Kind> extends HTMLElement {
    /** The input's text. For a circuit, that of its top file. */
    value: string;
    /** All that the user has made and chosen. A field that is left out in setting it is blank. */
    get state(): States[K];
    set state(fields: Partial<States[K]>);
    addEventListener<T extends keyof CofactorEvents<K>>(type: T, listener: (event: CofactorEvents<K>[T]) => void, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
}
declare global {
    interface HTMLElementTagNameMap {
        "cofactor-function": CofactorElement<"function">;
        "cofactor-diagram": CofactorElement<"diagram">;
        "cofactor-circuit": CofactorElement<"circuit">;
        "cofactor-model": CofactorElement<"model">;
    }
}
