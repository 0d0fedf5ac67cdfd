// Which jobs a function's view needs, and with what. The view asks for them one after another. The
// worker follows the same plan for a small function, and sends all results with its reading, so that
// a keystroke is shown in one go.

import { type Form, type Minimized, type Target, targets } from "../../generated/types.js";
import type { Covers, Focus, Goal } from "../jobs/starters.js";
import type { FunctionState } from "../state.js";

export const SIDES = ["sop", "pos"] as const;
export type Side = (typeof SIDES)[number];

/** The ways to write each answer, with their titles. The first is the usual one. */
export const FORMS = {
  sop: [
    ["sop", "AND-OR"],
    ["nand", "NAND"],
    ["factored", "Factored"],
  ],
  pos: [
    ["pos", "OR-AND"],
    ["nor", "NOR"],
  ],
} as const;

export const FEWEST_MAP_VARIABLES = 2;
export const MOST_MAP_VARIABLES = 6;

/** An axis in Gray code has at most eight places. */
const AXIS_VARIABLES = 3;

export interface Plan extends Pick<FunctionState, "tie" | "output" | "rows"> {
  /** The answer that the map, the steps and the gates follow. */
  side: Side;
  /** Of each answer that is needed. */
  goals: Partial<Record<Side, Goal>>;
  showsMap: boolean;
  showsSteps: boolean;
}

export function formOf(state: FunctionState, side: Side): Form {
  const chosen = side === "sop" ? state.sumForm : state.productForm;
  return FORMS[side].find(([form]) => form === chosen)?.[0] ?? side;
}

export function planOf(state: FunctionState, shows: (panel: string) => boolean): Plan {
  const { tie, output, rows, hazardFree } = state;
  // With one answer on the page, everything follows that one.
  const [only, second] = SIDES.filter(shows);
  const chosen = state.side === "pos" ? "pos" : "sop";
  const side = only && !second ? only : chosen;
  const to = (state.to || undefined) as Target | undefined;
  const goals: Plan["goals"] = {};
  for (const which of SIDES.filter((other) => other === side || shows(other)))
    goals[which] = { form: formOf(state, which), to, separate: !state.shareTerms, hazardFree };
  const showsSteps = shows("steps") && (state.panel === "steps" || !shows(state.panel));
  return { side, goals, tie, output, rows, showsMap: shows("map"), showsSteps };
}

export function tieOf(plan: Plan, side: Side, covers: Covers | undefined): number {
  return side === plan.side && plan.tie < (covers?.tied.length ?? 0) ? plan.tie : 0;
}

export function cubesOf({ outputs, cubes }: Minimized, output: string): string[] {
  const at = outputs.indexOf(output);
  return cubes.filter((cube) => cube.outputs[at] === "1").map(({ inputs }) => inputs);
}

/** Notations that write a whole file or a table have no way to write one term. */
function writesTerms(to: Target | undefined): boolean {
  return to === undefined || targets.indexOf(to) < targets.indexOf("minterms") || to === "code";
}

/** One output's part of the answer that is shown for a side. An unknown output is the first. */
export function focusOn(plan: Plan, side: Side, covers: Covers, chosen: string): Focus {
  const cover = covers.tied[tieOf(plan, side, covers)] as Minimized;
  const at = Math.max(0, cover.outputs.indexOf(chosen));
  const output = cover.outputs[at] ?? "";
  const coversZeros = (side === "pos") !== cover.inverted[at];
  return {
    subject: covers.subject,
    output,
    form: coversZeros ? "pos" : "sop",
    cubes: cubesOf(cover, output),
    to: writesTerms(covers.goal.to) ? covers.goal.to : undefined,
  };
}

/** Whether a map can have some of these variables down its side, and the others along its top. */
export function isAxis(rows: string[], variables: string[]): boolean {
  const fits = (count: number): boolean => count >= 1 && count <= AXIS_VARIABLES;
  const others = variables.filter((name) => !rows.includes(name));
  return (
    fits(rows.length) && fits(others.length) && rows.length + others.length === variables.length
  );
}

/** Axes that were chosen for other variables give way to the usual ones. */
export function rowsFor(rows: string[], variables: string[]): string[] | undefined {
  return isAxis(rows, variables) ? rows : undefined;
}
