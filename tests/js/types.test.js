// The package's types, as the scripts make them from Rust's.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Described, memberText } from "../../scripts/types/described.js";

const PRINTED = `
/**
 * How hard to try.
 * - \`quick\`: No proof.
 * - \`exact\`: A proof.
 */
type Care = "quick" | "exact";
type Pair = { left: number, rights: Array<string | null> };
type Cost = { terms: number };
type Given = {
/**
 * [\`Care::Quick\`] by default, or \`None\` with \`hazard_free\`.
 */
care: Care, names: Array<string> | null };
type Answer = { pairs: Array<Pair>, cost: Cost | null, care?: Care };
type OptionTypes = [Given, Care];
`;

const types = new Described(PRINTED);
const members = (name) => types.members(name).map(memberText).join("; ");

test("every option can be left out, and its lists are only read", () => {
  assert.equal(members("Given"), 'care?: "quick" | "exact"; names?: readonly (string)[]');
});

test("a type without a released name is written out", () => {
  const pair = "{ left: number; rights: (string | null)[] }";
  assert.equal(
    members("Answer"),
    `pairs: (${pair})[]; cost: Cost | null; care?: "quick" | "exact"`,
  );
});

test("a comment speaks JavaScript, and says what each word means", () => {
  const lines = [
    '`"quick"` by default, or `null` with `hazardFree`.',
    "- `quick`: No proof.",
    "- `exact`: A proof.",
  ];
  assert.equal(types.members("Given")[0].doc, lines.join("\n"));
});
