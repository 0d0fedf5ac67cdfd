// An order of a module's functions in which it compresses well. Gzip can refer only to the last
// 32 KB, so each function should closely follow those that have the same runs of instructions.

/** Shorter runs match by chance, and save gzip little. */
const RUN_BYTES = 6;

/** Less than gzip's window, so that most of the next function still has all of this in reach. */
const WINDOW_BYTES = 24_000;

/** A run that is in more functions than this is within reach in any order. */
const MAX_SHARERS = 40;

/** Added to a function's count of runs, so that a tiny one does not win by a single match. */
const SMOOTHING = 50;

/** A call takes one byte less for an index below this. */
const SHORT_INDICES = 128;

/** @typedef {import("./binary.js").Defined} Defined */
/** @typedef {{ defined: Defined, runs: Run[], score: number }} Candidate */
/** @typedef {{ sharers: Candidate[], timesInWindow: number }} Run */

/**
 * Each function with the runs that it shares with a few others.
 * @param {Defined[]} functions
 */
function candidatesOf(functions) {
  /** @type {Candidate[]} */
  const candidates = functions.map((defined) => ({ defined, runs: [], score: 0 }));
  /** @type {Map<number, Run>} */
  const runs = new Map();
  for (const candidate of candidates) {
    const { body } = candidate.defined;
    for (let at = 0; at + RUN_BYTES <= body.length; at++) {
      const key = body.readUIntLE(at, RUN_BYTES);
      const run = runs.get(key);
      if (!run) runs.set(key, { sharers: [candidate], timesInWindow: 0 });
      else if (run.sharers.at(-1) !== candidate) run.sharers.push(candidate);
    }
  }
  for (const run of runs.values()) {
    if (run.sharers.length === 1 || run.sharers.length > MAX_SHARERS) continue;
    for (const sharer of run.sharers) sharer.runs.push(run);
  }
  return candidates;
}

/**
 * Updates the scores as a function enters or leaves the window. A rare run counts for more.
 * @param {Candidate} candidate
 * @param {1 | -1} change
 */
function moveWindow(candidate, change) {
  for (const run of candidate.runs) {
    const wasInWindow = run.timesInWindow > 0;
    run.timesInWindow += change;
    if (wasInWindow && run.timesInWindow > 0) continue;
    for (const sharer of run.sharers)
      sharer.score += change / run.sharers.length / (sharer.runs.length + SMOOTHING);
  }
}

/**
 * Greedy: the next function is the one with the greatest share of its runs in the window.
 * @param {Defined[]} functions The most often called first. Those keep their short indices.
 */
export function compressibleOrder(functions) {
  const order = functions.filter(({ index }) => index < SHORT_INDICES);
  const waiting = candidatesOf(functions.slice(order.length));
  const window = [];
  let windowBytes = 0;
  while (waiting.length > 0) {
    const next = waiting.reduce((best, other) => (other.score > best.score ? other : best));
    waiting.splice(waiting.indexOf(next), 1);
    order.push(next.defined);
    window.push(next);
    windowBytes += next.defined.body.length;
    moveWindow(next, 1);
    while (windowBytes > WINDOW_BYTES && window.length > 1) {
      const oldest = /** @type {Candidate} */ (window.shift());
      windowBytes -= oldest.defined.body.length;
      moveWindow(oldest, -1);
    }
  }
  return order;
}
