// Inputs on which each command has far more to do than a small limit allows.

import { blif, dice, list, randomDesign, vectors } from "./designs.js";

const bitsOf = (row, width) => row.toString(2).padStart(width, "0");

/** The exclusive or of some variables: a small BDD, with no small table or cover. */
export const parity = (width) => list(width, (at) => `x${at}`).join(" ^ ");

/** One random function in each of the four ways to give it row by row. */
export function randomRows(width) {
  const below = dice(width);
  const column = list(2 ** width, () => below(2));
  const names = list(width, (at) => `x${at}`);
  const ones = column.flatMap((value, row) => (value ? [row] : []));
  return {
    csv: [`${names},y`, ...column.map((value, row) => `${[...bitsOf(row, width)]},${value}`)].join(
      "\n",
    ),
    pla: [
      `.i ${width}`,
      ".o 1",
      ".type fr",
      ...column.map((value, row) => `${bitsOf(row, width)} ${value}`),
    ].join("\n"),
    column: column.join(""),
    minterms: `y(${names}) = m(${ones})`,
  };
}

/** Random clauses of three literals. Their BDD is large in every order. */
export function randomClauses(variables, clauses) {
  const below = dice(variables);
  const literal = () => (1 + below(variables)) * (below(2) ? 1 : -1);
  return [
    `p cnf ${variables} ${clauses}`,
    ...list(clauses, () => `${list(3, literal).join(" ")} 0`),
  ].join("\n");
}

/**
 * An array multiplier. With its operands swapped it is the same function, which is hard to prove.
 */
export function multiplier(width, [left, right] = "ab") {
  const ports = [..."ab"].flatMap((name) => list(width, (at) => name + at));
  const lines = [
    ".model product",
    `.inputs ${ports.join(" ")}`,
    `.outputs s${width - 1}_${width - 1}`,
    ".names zero",
  ];
  const sums = list(width, () => "zero");
  for (let row = 0; row < width; row++) {
    let carry = "zero";
    for (let place = row; place < width; place++) {
      const id = `${row}_${place}`;
      lines.push(`.names ${left}${row} ${right}${place - row} p${id}\n11 1`);
      lines.push(`.names p${id} ${sums[place]} ${carry} s${id}\n100 1\n010 1\n001 1\n111 1`);
      lines.push(`.names p${id} ${sums[place]} ${carry} c${id}\n11- 1\n1-1 1\n-11 1`);
      sums[place] = `s${id}`;
      carry = `c${id}`;
    }
  }
  return `${lines.join("\n")}\n`;
}

export const randomCircuit = (tables) =>
  blif(randomDesign(dice(1), { inputs: 40, latches: 200, tables, outputs: 20 }));

export const randomVectors = (steps) => vectors(dice(2), 40, steps).join("\n");

/** A few lines that flatten to a chain of 2^depth gates. */
export function nested(depth) {
  const level = (at) => `.model m${at}\n.inputs a b\n.outputs y
.subckt m${at + 1} a=a b=b y=t\n.subckt m${at + 1} a=b b=t y=y\n.end\n`;
  return `${list(depth, level).join("")}.model m${depth}\n.inputs a b\n.outputs y\n.names a b y\n01 1\n10 1\n.end\n`;
}

/** A counter whose search takes 2^40 steps. */
export const ENDLESS = `MODULE main
VAR n : unsigned word[40];
ASSIGN init(n) := 0ud40_0; next(n) := n + 0ud40_1;
INVARSPEC n != 0ud40_1099511627775
`;

/** A model whose transition relation has no small BDD. */
export const PRODUCT = `MODULE main
VAR a : unsigned word[32]; b : unsigned word[32]; c : unsigned word[32];
ASSIGN next(c) := a * b; init(c) := 0ud32_0;
TRANS next(a) * next(b) != c
INVARSPEC c != 0ud32_77 | a * b = b * a + c
`;

/** The truth table of a cover with one output. */
export function columnOf(cubes) {
  const column = Array(2 ** cubes[0].inputs.length).fill(0);
  const paint = (cube) => {
    if (cube.includes("-")) for (const bit of "01") paint(cube.replace("-", bit));
    else column[parseInt(cube, 2)] = 1;
  };
  for (const { inputs } of cubes) paint(inputs);
  return column.join("");
}
