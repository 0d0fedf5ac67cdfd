import { Bdd } from "../dd/bdd.js";
import { Handle, Lazy } from "../dd/handle.js";
import type { Values } from "../dd/variables.js";
import { Word } from "./word.js";
/** A variable with finitely many values, held in bits `name[0]`, `name[1]` and so on. */
export declare class Domain<Value extends number | string = number | string> extends Handle {
    get kind(): "domain";
    /** The bits, the least significant first: what to quantify over. */
    variables(): string[];
    /** Where the variable has this value. */
    is(value: Value): Bdd;
    /** Where the bits stand for a value. Conjoin it before counting. */
    valid(): Bdd;
    /** Where both are valid and have the same value. */
    equalTo(other: Domain): Bdd;
    /** The same variable in the next state. */
    toNext(): Domain<Value>;
    /**
     * The integer, or a label's place, as a signed word: by default the narrowest that holds every
     * value.
     */
    word(width?: number): Word;
    /** The value at a point; `null` if the bits stand for none. */
    evaluate(values: Values): Value | null;
    /** The values that the variable has in some model of a function. */
    valuesIn(f: Bdd): Lazy<Value>;
}
