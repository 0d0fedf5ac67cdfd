import { Handle } from "./handle.js";
/** What every kind of diagram can do. No operation uses up or changes its operands. */
export class Diagram extends Handle {
    /** Whether the two are the same. Takes constant time. */
    equals(other) {
        return this.ask("diagram.equals", other);
    }
    /** Another handle, to be freed on its own. */
    clone() {
        return this.derive("diagram.clone");
    }
    /** The number of nodes, terminals included. A BDD has complement edges, and so one terminal. */
    nodeCount() {
        return this.ask("diagram.nodeCount");
    }
    /** The variables that occur in the diagram, in the order of declaration. */
    support() {
        return this.ask("diagram.support");
    }
    /** The diagram laid out, as data and as documents. */
    draw(options) {
        return this.link.call("manager.draw", [this], [], options);
    }
}
