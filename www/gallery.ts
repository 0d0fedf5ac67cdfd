// The examples. Each tool opens on its first.

import type { StateOf, Tool } from "./tools.js";

type Example<T extends Tool> = [name: string, state: StateOf<T>];

const SEGMENTS = {
  a: [0, 2, 3, 5, 6, 7, 8, 9],
  b: [0, 1, 2, 3, 4, 7, 8, 9],
  c: [0, 1, 3, 4, 5, 6, 7, 8, 9],
  d: [0, 2, 3, 5, 6, 8, 9],
  e: [0, 2, 6, 8],
  f: [0, 4, 5, 6, 8, 9],
  g: [2, 3, 4, 5, 6, 8, 9],
};

const decoder = Object.entries(SEGMENTS).map(
  ([name, digits]) => `${name}(W, X, Y, Z) = Σm(${digits.join(", ")}) + d(10, 11, 12, 13, 14, 15)`,
);

const functionExamples: Example<"minimize">[] = [
  ["Minterms", { text: "F(A, B, C, D) = Σm(0, 2, 5, 7, 8, 10, 14, 15) + d(13)" }],
  ["Majority", { text: "F = A'BC + AB'C + ABC' + ABC", other: "F = AB + C(A ⊕ B)" }],
  ["Seven-segment decoder", { text: decoder.join("\n") }],
  ["Logic", { text: "(p → q) ∧ (q → r)", other: "p → r", panel: "compare" }],
  ["Code", { text: "if (job.ok && !(n > 3 || busy()) || job.ok && id != 0 && !busy())" }],
  ["Table", { text: "a b c | y\n0 0 X | 0\n0 1 0 | 1\n0 1 1 | X\n1 X 0 | 1\n1 X 1 | 0" }],
];

const CARRY = "carry = a3 b3 + (a3 + b3)(a2 b2 + (a2 + b2)(a1 b1 + (a1 + b1) a0 b0))";

const diagramExamples: Example<"diagrams">[] = [
  ["Majority", { text: "F = AB + AC + BC", ones: ["A", "C"] }],
  ["Adder, good order", { text: CARRY, order: "a3 b3 a2 b2 a1 b1 a0 b0".split(" ") }],
  ["Adder, bad order", { text: CARRY, order: "a3 a2 a1 a0 b3 b2 b1 b0".split(" ") }],
  ["Parity", { text: "P = A ⊕ B ⊕ C ⊕ D", complement: true }],
  ["One of four", { text: "F(A, B, C, D) = Σm(1, 2, 4, 8)", kind: "zdd" }],
  ["Count of ones", { text: "Sum = A ⊕ B ⊕ C\nCarry = AB + C(A ⊕ B)", kind: "add" }],
];

const COUNTER = `# Counts from 0 to 3 while it is enabled.
.model counter
.inputs enable
.outputs q1 q0
.subckt half a=q0 b=enable sum=d0 carry=c
.subckt half a=q1 b=c sum=d1
.latch d0 q0 0
.latch d1 q1 0
.end

.search half.blif
`;

const HALF =
  ".model half\n.inputs a b\n.outputs sum carry\n.names a b sum\n01 1\n10 1\n.names a b carry\n11 1\n.end\n";

const FAULTY = `# The same counter by hand. Is it right?
.model faulty
.inputs enable
.outputs q1 q0
.names q0 enable d0
01 1
10 1
.names q1 q0 enable d1
1-- 1
-11 1
.latch d0 q0 0
.latch d1 q1 0
.end
`;

const LIGHT = `# A traffic light as a state table. It stays green until a car waits on the side road.
.model light
.inputs waiting
.outputs red amber green
.start_kiss
.i 1
.o 3
.r Green
0 Green Green 001
1 Green Amber 001
- Amber Red 010
1 Red Red 100
0 Red Green 100
.end_kiss
.end
`;

const circuitExamples: Example<"circuits">[] = [
  [
    "Counter",
    {
      files: [
        { name: "counter.blif", text: COUNTER },
        { name: "half.blif", text: HALF },
      ],
      otherFiles: [{ name: "faulty.blif", text: FAULTY }],
      other: "faulty.blif",
      vectors: [..."1101101"],
    },
  ],
  [
    "Traffic light",
    { files: [{ name: "light.blif", text: LIGHT }], vectors: [..."0011100"], panel: "states" },
  ],
];

const CROSSING = `-- Pedestrians ask for green with a button.
MODULE main
IVAR button : boolean;
VAR
  cars : {green, amber, red};
  asked : boolean;
DEFINE walk := cars = red;
ASSIGN
  init(cars) := green;
  next(cars) := case
    cars = green & asked : amber;
    cars = amber : red;
    TRUE : green;
  esac;
  init(asked) := FALSE;
  next(asked) := !walk & (asked | button);

CTLSPEC AG (asked -> AF walk)
LTLSPEC G (walk -> Y cars = amber)
LTLSPEC F G cars = green
`;

const EXCLUSION = `-- Each raises a flag, then waits until the other's is down.
MODULE main
VAR
  p : process worker(q.flag);
  q : process worker(p.flag);

INVARSPEC !(p.at = inside & q.at = inside)
LTLSPEC G (p.at = waiting -> F p.at = inside)

MODULE worker(other)
VAR at : {idle, waiting, inside};
DEFINE flag := at != idle;
ASSIGN
  init(at) := idle;
  next(at) := case
    at = idle : {idle, waiting};
    at = waiting & !other : inside;
    at = inside : idle;
    TRUE : at;
  esac;
FAIRNESS running
`;

const RIVER = `-- TRUE is the far bank. The counterexample is the solution.
MODULE main
IVAR cargo : {nothing, the_wolf, the_goat, the_cabbage};
VAR
  farmer : boolean;
  wolf : boolean;
  goat : boolean;
  cabbage : boolean;
INIT !farmer & !wolf & !goat & !cabbage
ASSIGN
  next(farmer) := !farmer;
  next(wolf) := wolf xor cargo = the_wolf;
  next(goat) := goat xor cargo = the_goat;
  next(cabbage) := cabbage xor cargo = the_cabbage;
TRANS cargo = the_wolf -> wolf = farmer
TRANS cargo = the_goat -> goat = farmer
TRANS cargo = the_cabbage -> cabbage = farmer
INVAR goat = wolf | goat = cabbage -> goat = farmer

INVARSPEC !(wolf & goat & cabbage)
`;

const modelExamples: Example<"models">[] = [
  ["Traffic light", { text: CROSSING, file: "crossing.smv" }],
  ["Mutual exclusion", { text: EXCLUSION, file: "exclusion.smv" }],
  ["River crossing", { text: RIVER, file: "river.smv" }],
];

export const examples: { [T in Tool]: Example<T>[] } = {
  minimize: functionExamples,
  diagrams: diagramExamples,
  circuits: circuitExamples,
  models: modelExamples,
};
