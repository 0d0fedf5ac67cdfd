import { Bdd } from "../dd/bdd.js";
import { Handle, Lazy } from "../dd/handle.js";
import { Word } from "./word.js";
/** A variable with finitely many values, held in bits `name[0]`, `name[1]` and so on. */
export class Domain extends Handle {
    get kind() {
        return "domain";
    }
    /** The bits, the least significant first: what to quantify over. */
    variables() {
        return this.ask("domain.variables");
    }
    /** Where the variable has this value. */
    is(value) {
        return this.make(Bdd, "domain.is", value);
    }
    /** Where the bits stand for a value. Conjoin it before counting. */
    valid() {
        return this.make(Bdd, "domain.valid");
    }
    /** Where both are valid and have the same value. */
    equalTo(other) {
        return this.make(Bdd, "domain.equalTo", other);
    }
    /** The same variable in the next state. */
    toNext() {
        return this.derive("domain.toNext");
    }
    /**
     * The integer, or a label's place, as a signed word: by default the narrowest that holds every
     * value.
     */
    word(width) {
        return this.make(Word, "domain.word", width);
    }
    /** The value at a point; `null` if the bits stand for none. */
    evaluate(values) {
        return this.ask("domain.evaluate", values);
    }
    /** The values that the variable has in some model of a function. */
    valuesIn(f) {
        return new Lazy(this.link, this.ask("domain.valuesIn", f));
    }
}
