// What is assumed or lost on the way to a verdict or a file reaches the user, and exported clocks
// run as written.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  Netlist,
  anf,
  canonical,
  check,
  convert,
  equiv,
  minimize,
  reach,
  simulate,
} from "cofactor";
import { dice } from "../designs.js";
import { scratch } from "../install.js";

const folder = scratch();
const run = (...command) =>
  execFileSync(command[0], command.slice(1), { cwd: folder, encoding: "utf8" });
const told = ({ warnings }) => warnings.map(({ message }) => message).join("\n");
const latch = (rest) => `.model m\n.inputs clk en d\n.outputs q\n.latch d q ${rest}\n.end\n`;

function save(file, content) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), content);
}

function cofactor(...args) {
  const main = fileURLToPath(new URL("../../pkg/cli/main.js", import.meta.url));
  return JSON.parse(
    spawnSync(process.execPath, [main, ...args, "--json"], { cwd: folder, encoding: "utf8" })
      .stdout,
  );
}

test("checking nothing, or on no path, gives a warning", () => {
  assert.match(told(check("MODULE main\nVAR p : boolean;")), /no property/);
  save("empty.smv", "MODULE main\nVAR p : boolean;");
  assert.match(told(cofactor("check", "empty.smv")), /no property/);
  for (const engine of ["bdd", "bmc", "induction"]) {
    const { warnings } = check("MODULE main\nVAR x : boolean;\nINIT x & !x\nINVARSPEC FALSE", {
      engine,
    });
    assert.equal(warnings[0].code, "vacuous");
  }
});

test("every job that writes a function tells of a changed name", () => {
  for (const job of [convert, canonical, anf, minimize]) {
    assert.match(told(job('y = "größe" & b', { to: "c" })), /`größe` as `gr__e`/);
    assert.equal(told(job('y = "größe" & b', { to: "logic" })), "");
  }
});

test("every job by cycles tells of a level latch, and a simulation of an assumed start", () => {
  const level = latch("ah clk 0");
  for (const answer of [simulate(level, ["101"]), reach(level), check(level), minimize(level)]) {
    assert.match(told(answer), /level-sensitive/);
  }
  assert.match(told(simulate(latch("3"), ["101"])), /start at 0/);
  assert.equal(equiv(level, latch("re clk 0")).counterexample.sampledClocks, true);
});

test("the command line replays a counterexample on sampled clocks, and tells what an export loses", () => {
  save("level.blif", latch("ah clk 0"));
  save("edge.blif", latch("re clk 0"));
  assert.equal(
    cofactor("equiv", "level.blif", "edge.blif", "--counterexample", "steps.txt").equivalent,
    false,
  );
  const last = (file) =>
    cofactor("simulate", file, "--vectors", "steps.txt", "--sample-clocks").outputs.at(-1);
  assert.notEqual(last("level.blif"), last("edge.blif"));
  assert.deepEqual(cofactor("netlist", "level.blif", "--to", "verilog").warnings, []);
  assert.match(told(cofactor("netlist", "level.blif", "--to", "cpp")), /level-sensitive/);
  assert.deepEqual(
    cofactor("netlist", "level.blif", "--sample-clocks", "--to", "cpp").warnings,
    [],
  );
});

test("the command line searches from the working folder", () => {
  save(
    "design/top.blif",
    ".model top\n.inputs a\n.outputs y\n.subckt inv i=a o=y\n.search library/inv.blif\n",
  );
  save("library/inv.blif", ".model inv\n.inputs i\n.outputs o\n.names i o\n0 1\n");
  assert.equal(cofactor("netlist", "design/top.blif").gates, 1);
});

/**
 * Every kind of latch, on a declared clock, its complement, an input and a gated clock. Logic reads
 * the clock too.
 */
const CLOCKED = `.model clocked
.clock c
.inputs e d
.outputs rise fall high low gated piped pulse
.names c n
0 1
.names c e g
11 1
.latch d rise re c 0
.latch d fall re n 1
.latch d high ah e 1
.latch d low al c 0
.latch d gated re g 0
.latch rise piped fe n 1
.names c rise pulse
11 1
`;

/** Values of `c`, `e` and `d`, of which one changes at a time, since simulators race otherwise. */
const steps = ["100"];
for (let below = dice(5); steps.length < 200;) {
  steps.push((parseInt(steps.at(-1), 2) ^ (1 << below(3))).toString(2).padStart(3, "0"));
}

function assertRunsAsSampled(printed) {
  const design = Netlist.read(CLOCKED);
  assert.deepEqual(printed.trim().split("\n"), design.sampleClocks().simulator().run(steps));
}

test("Icarus Verilog runs every kind of latch as we do on sampled clocks", () => {
  const bench = `module bench; reg [2:0] i = 3'b${steps[0]}; wire [6:0] o;
    clocked unit(i[2], i[1], i[0], o[6], o[5], o[4], o[3], o[2], o[1], o[0]);
    initial begin ${steps.map((step) => `i = 3'b${step}; #1 $display("%b", o);`).join("\n")} end endmodule`;
  save("clocked.v", Netlist.read(CLOCKED).write("verilog") + bench);
  run("iverilog", "-g2012", "-o", "clocked.vvp", "clocked.v");
  assertRunsAsSampled(run("vvp", "clocked.vvp"));
});

test("GHDL runs every kind of latch as we do on sampled clocks", () => {
  const bench = `library ieee; use ieee.std_logic_1164.all; use std.textio.all;
    entity bench is end; architecture run of bench is
    signal i : std_logic_vector(2 downto 0) := "${steps[0]}"; signal o : std_logic_vector(6 downto 0);
    begin unit : entity work.clocked port map (i(2), i(1), i(0), o(6), o(5), o(4), o(3), o(2), o(1), o(0));
    process variable text : line; begin
    ${steps.map((step) => `i <= "${step}"; wait for 1 ns; write(text, to_bitvector(o)); writeline(output, text);`).join("\n")}
    wait; end process; end;`;
  save("clocked.vhd", Netlist.read(CLOCKED).write("vhdl") + bench);
  run("ghdl", "-a", "clocked.vhd");
  assertRunsAsSampled(run("ghdl", "--elab-run", "bench"));
});

test("compilers take ports and units that are named by their reserved words", () => {
  const words = `always_ff always_comb covergroup endclass join_any shortreal timeunit unique0 wone private view inherit
    _Bool __LINE__ __asm _Pragma BUFSIZ EIO SEEK_SET linux requires std main in state g1 bool work ieee größe grüße 输入`;
  const names = words.split(/\s+/);
  const circuit = (model) =>
    Netlist.read(
      `.model ${model}\n.inputs ${names.join(" ")}\n.outputs y\n.names ${names.join(" ")} y\n${"1".repeat(names.length)} 1\n`,
    );
  const units = (format) => names.map((name) => circuit(name).write(format));
  save("words.v", circuit("always_latch").write("verilog"));
  run("iverilog", "-g2012", "-o", "words.vvp", "words.v");
  save("words.vhd", units("vhdl").join(""));
  run("ghdl", "-s", "--std=08", "words.vhd");
  const classes = units("cpp").map((unit, at) => `namespace unit${at} {\n${unit}}\n`);
  save(
    "words.cpp",
    `#include <cerrno>\n#include <cstdio>\n${classes.join("")}${circuit("std").write("cpp")}`,
  );
  run("g++", "-std=gnu++20", "-fsyntax-only", "words.cpp");
});
