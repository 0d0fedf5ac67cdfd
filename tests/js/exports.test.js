// What is written for other tools, run by those tools.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { convert, minimize, table } from "cofactor";
import { scratch } from "../install.js";

const FUNCTION = `sum(a, "in", "x<0>") = a ⊕ "in" ⊕ "x<0>"
"end; --"(a, "in", "x<0>") = (a → sum) ↑ ("in" ? a : "x<0>")
A(a, "in", "x<0>") = a ∨ ¬a
a(a, "in", "x<0>") = a ↔ "in"`;

const columns = table(FUNCTION).outputs.map(({ column }) => column);
const expected = Array.from({ length: 8 }, (_, row) =>
  columns.map((column) => column[row]).join(""),
).join("\n");

/** The function as it stands, and minimized in several ways. */
const versions = (to) =>
  [
    convert(FUNCTION, { to }),
    ...[{}, { form: "pos" }, { form: "nand", invert: "auto" }].map((options) =>
      minimize(FUNCTION, { to, ...options }),
    ),
  ].map(({ text }) => text);

/**
 * Writes each version with a test bench, runs some commands on it, and compares what the last one
 * prints.
 */
function check(to, file, bench, commands) {
  const folder = scratch();
  for (const text of versions(to)) {
    writeFileSync(join(folder, file), `${text}\n${bench}`);
    const printed = commands
      .map(([program, ...args]) => execFileSync(program, args, { cwd: folder, encoding: "utf8" }))
      .at(-1);
    assert.equal(printed.trim(), expected, text);
  }
}

test("a C compiler runs the C function", () => {
  const bench = `#include <stdio.h>
    int main(void) {
      for (int row = 0; row < 8; row++) {
        bool y[4];
        circuit(row & 4, row & 2, row & 1, y, y + 1, y + 2, y + 3);
        printf("%d%d%d%d\\n", y[0], y[1], y[2], y[3]);
      }
    }`;
  check("c-function", "main.c", bench, [["cc", "main.c", "-o", "main"], ["./main"]]);
});

test("Icarus Verilog runs the module", () => {
  const bench = `module bench;
    reg [3:0] row;
    wire [0:3] y;
    circuit unit(row[2], row[1], row[0], y[0], y[1], y[2], y[3]);
    initial for (row = 0; row < 8; row = row + 1) #1 $display("%b", y);
    endmodule`;
  check("verilog-module", "main.v", bench, [
    ["iverilog", "main.v", "-o", "main"],
    ["vvp", "main"],
  ]);
});

test("GHDL runs the entity", () => {
  const bench = `library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;
    entity bench is end;
    architecture run of bench is
      signal x : std_logic_vector(0 to 2);
      signal y : std_logic_vector(0 to 3);
    begin
      unit : entity work.circuit port map (x(0), x(1), x(2), y(0), y(1), y(2), y(3));
      process variable shown : line; begin
        for row in 0 to 7 loop
          x <= std_logic_vector(to_unsigned(row, 3));
          wait for 1 ns;
          write(shown, to_bitvector(y));
          writeline(output, shown);
        end loop;
        wait;
      end process;
    end;`;
  check("vhdl-entity", "main.vhd", bench, [
    ["ghdl", "-a", "main.vhd"],
    ["ghdl", "--elab-run", "bench"],
  ]);
});

test("ABC reads the BLIF model", () => {
  const folder = scratch();
  for (const text of versions("blif")) {
    writeFileSync(join(folder, "main.blif"), `${text}\n`);
    execFileSync("berkeley-abc", ["-c", "read_blif main.blif; collapse; write_pla main.pla"], {
      cwd: folder,
    });
    const pla = readFileSync(join(folder, "main.pla"));
    assert.deepEqual(
      table(pla).outputs.map(({ column }) => column),
      columns,
      text,
    );
  }
});
