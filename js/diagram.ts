import type { DrawOptions, Drawing } from "./drawing.js";
import { Handle, type HandleClass } from "./handle.js";

/** What every kind of diagram can do. No operation uses up or changes its operands. */
export abstract class Diagram extends Handle {
  /** Which kind this is. */
  abstract get kind(): "bdd" | "zdd" | "cube-set" | "add";

  /** @internal */
  protected ask<T>(method: string, ...values: unknown[]): T {
    return this.link.call(`${this.kind}.${method}`, this, ...values);
  }

  /** @internal */
  protected make<T>(type: HandleClass<T>, method: string, ...values: unknown[]): T {
    return new type(this.link, this.ask(method, ...values));
  }

  /** @internal A diagram of the same kind. */
  protected derive(method: string, ...values: unknown[]): this {
    return this.make(this.constructor as HandleClass<this>, method, ...values);
  }

  /** Whether the two are the same. Takes constant time. */
  equals(other: this): boolean {
    return this.ask("equals", other);
  }

  /** Another handle, to be freed on its own. */
  clone(): this {
    return this.derive("clone");
  }

  /** The number of nodes, terminals included. A BDD has complement edges, and so one terminal. */
  nodeCount(): number {
    return this.ask("nodeCount");
  }

  /** The variables that occur in the diagram, in the order of declaration. */
  support(): string[] {
    return this.ask("support");
  }

  /** The diagram laid out, as data and as documents. */
  draw(options?: DrawOptions): Drawing {
    return this.link.call("manager.draw", [this], [], options);
  }
}
