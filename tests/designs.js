// Random circuits as BLIF, with their own evaluator.

/** A seeded source of whole numbers below a bound. */
export function dice(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const list = (count, item) => Array.from({ length: count }, (_, at) => item(at));

export const vectors = (below, width, steps) =>
  list(steps, () => list(width, () => below(2)).join(""));

/** Nets are numbered: the inputs, the latches, then the tables. The last tables are the outputs. */
export function randomDesign(below, { inputs, latches, tables, outputs }) {
  const sources = inputs + latches;
  const table = (at) => {
    const nets = list(2 + below(3), () =>
      below(4) ? sources + at - 1 - below(Math.min(sources + at, 40)) : below(sources),
    );
    // Half of them pass a change of their first input on, so that deep logic stays alive. ABC takes
    // no tautology.
    const rest = list(nets.length - 1, () => below(2)).join("");
    const rows = below(2)
      ? [
          `1${rest}`,
          ...[...rest].map((cell, column) =>
            `0${"-".repeat(column)}${1 - cell}`.padEnd(nets.length, "-"),
          ),
        ]
      : list(1 + below(3), () =>
          nets.map((_, column) => (column ? "01-"[below(3)] : "1")).join(""),
        );
    return { nets, rows, value: below(2) };
  };
  const latch = () => ({ input: sources + below(tables), initial: below(2) });
  return { inputs, outputs, latches: list(latches, latch), tables: list(tables, table) };
}

/** `names` are those of the inputs, then of the outputs. */
export function blif({ inputs, outputs, latches, tables }, names = []) {
  const [sources, first] = [
    inputs + latches.length,
    inputs + latches.length + tables.length - outputs,
  ];
  const name = (net) =>
    (net < inputs ? names[net] : net >= first ? names[inputs + net - first] : null) ?? `n${net}`;
  return [
    ".model random",
    `.inputs ${list(inputs, name).join(" ")}`,
    `.outputs ${list(outputs, (at) => name(first + at)).join(" ")}`,
    ...latches.map(
      ({ input, initial }, at) => `.latch ${name(input)} ${name(inputs + at)} ${initial}`,
    ),
    ...tables.flatMap(({ nets, rows, value }, at) => [
      `.names ${[...nets, sources + at].map(name).join(" ")}`,
      ...rows.map((row) => `${row} ${value}`),
    ]),
    ".end\n",
  ].join("\n");
}

export function evaluate({ outputs, latches, tables }, steps) {
  let state = latches.map(({ initial }) => initial);
  return steps.map((vector) => {
    const values = [...[...vector].map(Number), ...state];
    for (const { nets, rows, value } of tables) {
      const matches = rows.some((row) =>
        nets.every((net, at) => row[at] !== String(1 - values[net])),
      );
      values.push(matches ? value : 1 - value);
    }
    state = latches.map(({ input }) => values[input]);
    return values.slice(-outputs).join("");
  });
}

/** A counter of two bits, as a model that holds two half adders. */
export const COUNTER = `.model counter
.inputs enable
.outputs count[1] count[0]
.subckt half a=count[0] b=enable sum=d0 carry=c
.subckt half a=count[1] b=c sum=d1
.latch d0 count[0] 0
.latch d1 count[1] 0
.end
`;

export const HALF =
  ".model half\n.inputs a b\n.outputs sum carry\n.names a b sum\n01 1\n10 1\n.names a b carry\n11 1\n";

export const LIGHT = `MODULE main
IVAR button : boolean;
VAR light : {red, green};
ASSIGN init(light) := red; next(light) := light = red & button ? green : red;
SPEC AG EF light = green
`;
