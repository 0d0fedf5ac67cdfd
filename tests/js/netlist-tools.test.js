// The circuits that we write, in the tools that they are written for.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Netlist, equiv, simulate } from "cofactor";
import { COUNTER, HALF, blif, dice, evaluate, list, randomDesign, vectors } from "../designs.js";
import { scratch } from "../install.js";

const folder = scratch();
const save = (file, content) => writeFileSync(join(folder, file), content);
const run = (...command) =>
  execFileSync(command[0], command.slice(1), { cwd: folder, encoding: "utf8" });
const abc = (script) => run("berkeley-abc", "-c", script);

/**
 * A bus and two nets in, and two nets and a bus out, under names that every language objects to.
 */
const NAMES = ["in[2]", "in[1]", "in[0]", "top^n~3", "signal", "Signal", "clock", "q[1]", "q[0]"];
const shape = (latches) => ({ inputs: 5, outputs: 4, latches, tables: 60 });

function abcVerdict(first, second, latches) {
  const answer = abc(`${latches ? "dsec" : "cec"} -n ${first} ${second}`);
  assert.match(answer, /Networks are (equivalent|NOT EQUIVALENT)/);
  return answer.includes("Networks are equivalent");
}

test("ABC proves our BLIF, AIGER and binary BLIF equal to the source, and we prove its own", () => {
  for (let seed = 1; seed <= 8; seed++) {
    const latches = (seed % 2) * 6;
    const text =
      seed === 1 ? COUNTER + HALF : blif(randomDesign(dice(seed), shape(latches)), NAMES);
    const circuit = Netlist.read(text);
    save("source.blif", text);
    for (const format of ["blif", "aig", ...(latches ? [] : ["bblif"])]) {
      for (const form of [circuit, circuit.minimize().sweep()]) {
        save(`ours.${format}`, form.write(format));
        abc(`read ours.${format}; write_blif back.blif`);
        assert.ok(abcVerdict("source.blif", "back.blif", latches), `${seed} as ${format}`);
      }
      abc(
        `read source.blif; strash; dc2; ${format === "aig" ? "" : "if -K 4; sop;"} write theirs.${format}`.replace(
          "write theirs.bblif",
          "write_bblif theirs.bblif",
        ),
      );
      assert.ok(
        equiv(text, readFileSync(join(folder, `theirs.${format}`)), { match: "position" })
          .equivalent,
      );
    }
  }
});

test("mutants of circuits too wide to simulate get ABC's verdict, and their counterexamples replay", () => {
  const verdicts = list(24, (seed) => {
    const [below, latches] = [dice(seed + 100), (seed % 2) * 8];
    const design = randomDesign(below, { inputs: 40, outputs: 3, latches, tables: 120 });
    const mutant = structuredClone(design);
    const { rows, nets } = mutant.tables[below(120)];
    rows[0] = nets.map((_, column) => (column ? below(2) : 1)).join("");
    save("source.blif", blif(design));
    save("mutant.blif", blif(mutant));
    abc("read mutant.blif; strash; dc2; write_blif mutant.blif");
    const { equivalent, counterexample } = equiv(
      blif(design),
      readFileSync(join(folder, "mutant.blif")),
    );
    assert.equal(equivalent, abcVerdict("source.blif", "mutant.blif", latches), `seed ${seed}`);
    if (counterexample)
      assert.notEqual(
        ...[design, mutant].map((own) => evaluate(own, counterexample.vectors).at(-1)),
      );
    return equivalent;
  });
  assert.deepEqual(new Set(verdicts), new Set([true, false]));
});

/**
 * Writes circuits with a test bench for some vectors, and compares what a command prints with the
 * simulator.
 */
function check(format, file, bench, commands) {
  for (const latches of [0, 7]) {
    const text = blif(randomDesign(dice(latches + 3), shape(latches)), NAMES);
    const steps = vectors(dice(9), 5, 60);
    save(file, Netlist.read(text).write(format) + bench(steps, latches > 0));
    const printed = commands.map((command) => run(...command)).at(-1);
    const { outputs } = simulate(text, steps);
    assert.deepEqual(printed.trim().split("\n"), outputs);
    assert.ok(new Set(outputs).size > 2);
  }
}

test("Icarus Verilog runs our Verilog as our simulator does", () => {
  const bench = (steps, isClocked) => `module bench; reg c = 0; reg [4:0] i; wire [3:0] o;
    random unit(${isClocked ? "c," : ""} i[4:2], i[1], i[0], o[3], o[2], o[1:0]);
    initial begin ${steps.map((step) => `i = 5'b${step}; #1 $display("%b", o); c = 1; #1 c = 0;`).join("\n")} end endmodule`;
  check("verilog", "unit.v", bench, [
    ["iverilog", "-o", "unit", "unit.v"],
    ["vvp", "unit"],
  ]);
});

test("GHDL runs our VHDL as our simulator does", () => {
  const bench = (
    steps,
    isClocked,
  ) => `library ieee; use ieee.std_logic_1164.all; use std.textio.all;
    entity bench is end; architecture run of bench is
    signal c : std_logic := '0'; signal i : std_logic_vector(4 downto 0); signal o : std_logic_vector(3 downto 0);
    begin unit : entity work.random port map (${isClocked ? "c," : ""} i(4 downto 2), i(1), i(0), o(3), o(2), o(1 downto 0));
    process variable text : line; begin
    ${steps.map((step) => `i <= "${step}"; wait for 1 ns; write(text, to_bitvector(o)); writeline(output, text); c <= '1'; wait for 1 ns; c <= '0';`).join("\n")}
    wait; end process; end;`;
  check("vhdl", "unit.vhd", bench, [
    ["ghdl", "-a", "unit.vhd"],
    ["ghdl", "--elab-run", "bench"],
  ]);
});

test("g++ runs our C++ as our simulator does", () => {
  const bench = (steps) => `extern "C" int printf(const char *, ...);
    int main() { random unit; const int steps[] = {${steps.map((step) => `0b${step}`).join(",")}}; for (int i : steps) {
      unit.in.in = i >> 2; unit.in.top_n_3 = i & 2; unit.in.signal = i & 1; unit.propagate();
      printf("%d%d%llu%llu\\n", unit.out.Signal, unit.out.clock, unit.out.q >> 1, unit.out.q & 1); unit.clock(); } }`;
  check("cpp", "unit.cpp", bench, [
    ["g++", "-Wall", "-Werror", "-o", "unit", "unit.cpp"],
    ["./unit"],
  ]);
});

test("minisat satisfies our clauses just when the counter has steps enough", () => {
  for (const conversion of ["tseitin", "compact"]) {
    const status = (steps) => {
      save(
        "problem.cnf",
        Netlist.read(COUNTER + HALF).toCnf({ outputs: ["count[1]"], steps, conversion }).dimacs,
      );
      return spawnSync("minisat", ["problem.cnf"], { cwd: folder }).status;
    };
    assert.deepEqual([1, 2, 3, 6].map(status), [20, 20, 10, 10]);
  }
});
