// What each element holds: plain data, which a page can store and give back. docs/formats.md lists
// the fields.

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

/** @internal */
export const blank: States = {
  function: {
    text: "",
    from: "",
    file: "function.txt",
    earlier: [],
    to: "",
    side: "sop",
    sumForm: "sop",
    productForm: "pos",
    hazardFree: false,
    shareTerms: false,
    tie: 0,
    output: "",
    rows: [],
    other: "",
    panel: "steps",
  },
  diagram: {
    text: "",
    from: "",
    file: "function.txt",
    earlier: [],
    kind: "bdd",
    complement: false,
    order: [],
    sortVariables: true,
    ones: [],
    panel: "diagram",
  },
  circuit: {
    files: [],
    top: "",
    otherFiles: [],
    other: "",
    shown: "",
    showsOther: false,
    vectors: [],
    panel: "structure",
  },
  model: {
    text: "",
    file: "model.smv",
    engine: "bdd",
    bound: 10,
    trace: "",
    lines: [],
    panel: "properties",
  },
};

/** The lists that hold objects, each with the fields of those. Any other list holds strings. */
const ITEM_FIELDS: Record<string, string[] | undefined> = {
  earlier: ["text", "from"],
  files: ["name", "text"],
  otherFiles: ["name", "text"],
};

function fits(field: string, value: unknown, sample: unknown): boolean {
  if (typeof sample === "number") return Number.isSafeInteger(value) && (value as number) >= 0;
  if (!Array.isArray(sample)) return typeof value === typeof sample;
  if (!Array.isArray(value)) return false;
  const parts = (item: Record<string, unknown> | null): unknown[] =>
    ITEM_FIELDS[field]?.map((name) => item?.[name]) ?? [item];
  return value.flatMap(parts).every((part) => typeof part === "string");
}

/** @internal The fields that have the right type, and blank ones for the rest. */
export function checked<K extends Kind>(kind: K, fields: unknown): States[K] {
  const given = Object(fields) as Record<string, unknown>;
  const entries = Object.entries(blank[kind]).map(([field, sample]: [string, unknown]) => [
    field,
    fits(field, given[field], sample) ? given[field] : sample,
  ]);
  return Object.fromEntries(entries) as States[K];
}
