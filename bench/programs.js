// Workloads as straight-line programs, so that every package performs exactly the same operations.
//
// The first line is `KIND VARIABLES REGISTERS`. Then come `OPERATION TARGET VARIABLE OPERANDS...`
// and `free REGISTER`, perhaps `sift`, which restarts the clock, and last `result REGISTERS...`.

class Program {
  /** @type {{ operation: string, variable: number, operands: number[] }[]} */
  #steps = [];

  /**
   * Adds a step and returns the register of its value.
   * @param {string} operation
   * @param {number[]} operands
   */
  step(operation, operands = [], variable = 0) {
    return this.#steps.push({ operation, variable, operands }) - 1;
  }

  /** @type {(index: number) => number} */
  variable = (index) => this.step("var", [], index);
  /** @type {(f: number) => number} */
  not = (f) => this.step("not", [f]);
  /** @type {(f: number, g: number) => number} */
  and = (f, g) => this.step("and", [f, g]);
  /** @type {(f: number, g: number) => number} */
  or = (f, g) => this.step("or", [f, g]);
  /** @type {(f: number, g: number) => number} */
  xor = (f, g) => this.step("xor", [f, g]);
  /** @type {(f: number, g: number, h: number) => number} */
  ite = (f, g, h) => this.step("ite", [f, g, h]);

  /**
   * The text, with each register freed after its last use.
   * @param {{ kind?: string, variables: number, results: number[], sift?: boolean }} shape
   */
  text({ kind = "bdd", variables, results, sift = false }) {
    const lastUse = this.#steps.map((_, at) => at);
    this.#steps.forEach(({ operands }, at) =>
      operands.forEach((operand) => (lastUse[operand] = at)),
    );
    results.forEach((result) => (lastUse[result] = -1));
    const lines = this.#steps.flatMap(({ operation, variable, operands }, at) => [
      [operation, at, variable, ...operands].join(" "),
      ...[...new Set([at, ...operands])]
        .filter((register) => lastUse[register] === at)
        .map((register) => `free ${register}`),
    ]);
    return [
      `${kind} ${variables} ${lastUse.length}`,
      ...lines,
      ...(sift ? ["sift"] : []),
      `result ${results.join(" ")}`,
    ].join("\n");
  }
}

/** @param {number} count */
const range = (count) => Array.from({ length: count }, (_, at) => at);

/**
 * The squares that a queen on a square attacks.
 * @param {number} size
 * @param {number} square
 */
function attacked(size, square) {
  return range(size * size).filter((other) => {
    const rows = Math.abs(Math.floor(other / size) - Math.floor(square / size));
    const columns = Math.abs((other % size) - (square % size));
    return other !== square && (rows === 0 || columns === 0 || rows === columns);
  });
}

/**
 * The placements of queens, built square by square and row by row.
 * @param {number} size
 */
export function queens(size, sift = false) {
  const p = new Program();
  const rows = range(size).map((row) => () => {
    const squares = range(size).map((column) => row * size + column);
    const alone = (/** @type {number} */ square) =>
      attacked(size, square).reduce(
        (f, other) => p.and(f, p.not(p.variable(other))),
        p.variable(square),
      );
    return squares.reduce((f, square) => p.or(f, alone(square)), p.step("false"));
  });
  const board = rows.reduce((f, row) => p.and(f, row()), p.step("true"));
  return p.text({ variables: size * size, results: [board], sift });
}

/**
 * Adds `addend`, shifted, to `sum` with a ripple of full adders.
 * @param {Program} p
 * @param {number[]} sum
 * @param {number[]} addend
 */
function add(p, sum, addend, shift = 0) {
  let carry = p.step("false");
  addend.forEach((bit, at) => {
    const old = sum[at + shift] ?? p.step("false");
    const half = p.xor(old, bit);
    sum[at + shift] = p.xor(half, carry);
    carry = p.or(p.and(old, bit), p.and(half, carry));
  });
  sum[addend.length + shift] = carry;
  return sum;
}

/**
 * All bits of a product, with the operands' bits interleaved.
 * @param {number} bits
 */
export function multiplier(bits, sift = false) {
  const p = new Program();
  const partial = (/** @type {number} */ row) =>
    range(bits).map((at) => p.and(p.variable(2 * at), p.variable(2 * row + 1)));
  const product = range(bits).reduce(
    (sum, row) => add(p, sum, partial(row), row),
    /** @type {number[]} */ ([]),
  );
  return p.text({ variables: 2 * bits, results: product, sift });
}

/**
 * All bits of a sum, under the worst order: one operand, then the other.
 * @param {number} bits
 */
export function adder(bits, sift = false) {
  const p = new Program();
  const sum = add(
    p,
    range(bits).map(p.variable),
    range(bits).map((at) => p.variable(bits + at)),
  );
  return p.text({ variables: 2 * bits, results: sum, sift });
}

/**
 * The input whose number is the count of inputs that are 1.
 * @param {number} width
 */
export function hiddenWeightedBit(width, sift = false) {
  const p = new Program();
  let exactly = [p.step("true")];
  for (const at of range(width).reverse()) {
    const [x, none, fewer] = [p.variable(at), p.step("false"), exactly];
    exactly = range(fewer.length + 1).map((count) =>
      p.ite(x, fewer[count - 1] ?? none, fewer[count] ?? none),
    );
  }
  const result = exactly
    .slice(1)
    .reduce((f, weight, at) => p.or(f, p.and(weight, p.variable(at))), p.step("false"));
  return p.text({ variables: width, results: [result], sift });
}

/**
 * Several formulas of random three-literal clauses, each over a random part of the variables.
 * @param {number} variables
 */
export function randomClauses(variables, sift = false) {
  const p = new Program();
  let state = 1;
  const below = (/** @type {number} */ bound) => (state = (state * 48271) % 2147483647) % bound;
  const results = range(12).map(() => {
    const chosen = range(26).map(() => below(variables));
    const literal = () =>
      (below(2) ? (/** @type {number} */ f) => f : p.not)(
        p.variable(chosen[below(chosen.length)] ?? 0),
      );
    return range(30).reduce(
      (f) => p.and(f, p.or(p.or(literal(), literal()), literal())),
      p.step("true"),
    );
  });
  return p.text({ variables, results, sift });
}

/**
 * The placements of queens as a family of sets of squares, a row at a time.
 * @param {number} size
 */
export function queensFamily(size) {
  const p = new Program();
  let placements = p.step("unit");
  for (const row of range(size)) {
    const extended = range(size).map((column) => {
      const square = row * size + column;
      const threats = attacked(size, square).filter((other) => other < row * size);
      const safe = threats.reduce(
        (family, other) => p.step("subset0", [family], other),
        placements,
      );
      return p.step("change", [safe], square);
    });
    placements = extended.reduce((all, more) => p.step("union", [all, more]));
  }
  return p.text({ kind: "zdd", variables: size * size, results: [placements] });
}

/**
 * The outputs and next states of a flat BLIF model as we write it, table by table and row by row,
 * as nanotrav builds them. Tables that nothing needs are left out.
 * @param {string} blif
 */
export function tables(blif) {
  const statements = (blif.split("\n.exdc")[0] ?? "").replaceAll("\\\n", "").split(/\n(?=\.)/);
  const parsed = statements.map((text) =>
    text
      .trim()
      .split("\n")
      .map((line) => line.split(/ +/)),
  );
  const lines = (/** @type {string} */ head) => parsed.filter(([first]) => first?.[0] === head);
  const words = (/** @type {string} */ head) => lines(head).map(([first = []]) => first.slice(1));
  const sources = [...words(".inputs").flat(), ...words(".latch").map((latch) => latch[1])];
  const program = new Program();
  const values = new Map(sources.map((name, at) => [name, program.variable(at)]));
  const drivers = new Map(lines(".names").map((table) => [table[0]?.at(-1), table]));
  /** @type {(net: string | undefined) => number} */
  const value = (net) => {
    const known = values.get(net);
    if (known !== undefined) return known;
    const [head = [], ...rows] = drivers.get(net) ?? [];
    const inputs = head.slice(1, -1).map(value);
    const product = (/** @type {string[]} */ [cells = ""]) =>
      inputs.reduce(
        (all, input, at) =>
          cells[at] === "-"
            ? all
            : program.and(all, cells[at] === "1" ? input : program.not(input)),
        program.step("true"),
      );
    const sum = rows.reduce((any, row) => program.or(any, product(row)), program.step("false"));
    values.set(net, rows[0]?.at(-1) === "0" ? program.not(sum) : sum);
    return value(net);
  };
  const results = [...words(".outputs").flat(), ...words(".latch").map((latch) => latch[0])].map(
    value,
  );
  return program.text({ variables: sources.length, results });
}
