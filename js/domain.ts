import { Bdd } from "./bdd.js";
import { Handle, Lazy } from "./handle.js";
import type { Values } from "./variables.js";
import { Word } from "./word.js";

export interface DomainOptions {
  /** Give each bit a next-state variable. */
  next?: boolean;
}

/** A variable with finitely many values, held in bits `name[0]`, `name[1]` and so on. */
export class Domain<Value extends number | string = number | string> extends Handle {
  get kind(): "domain" {
    return "domain";
  }

  /** The bits, the least significant first: what to quantify over. */
  variables(): string[] {
    return this.ask("variables");
  }

  /** Where the variable has this value. */
  is(value: Value): Bdd {
    return this.make(Bdd, "is", value);
  }

  /** Where the bits stand for a value. Conjoin it before counting. */
  valid(): Bdd {
    return this.make(Bdd, "valid");
  }

  /** Where both are valid and have the same value. */
  equalTo(other: Domain): Bdd {
    return this.make(Bdd, "equalTo", other);
  }

  /** The same variable in the next state. */
  toNext(): Domain<Value> {
    return this.derive("toNext");
  }

  /**
   * The integer, or a label's place, as a signed word: by default the narrowest that holds every
   * value.
   */
  word(width?: number): Word {
    return this.make(Word, "word", width);
  }

  /** The value at a point; `null` if the bits stand for none. */
  evaluate(values: Values): Value | null {
    return this.ask("evaluate", values);
  }

  /** The values that the variable has in some model of a function. */
  valuesIn(f: Bdd): Lazy<Value> {
    return this.make(Lazy<Value>, "valuesIn", f);
  }
}
