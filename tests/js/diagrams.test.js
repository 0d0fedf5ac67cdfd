// Every method of the diagram classes, once: the Rust tests check the algorithms, and these the way
// to them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Manager } from "cofactor";

function abc() {
  const m = new Manager();
  const [a, b, c] = ["a", "b", "c"].map((name) => m.variable(name));
  const same = (f, text) =>
    assert.ok(f.equals(m.parse(text, { from: "c" })), `${f.write("c")} is not ${text}`);
  return { m, a, b, c, same, f: m.parse("a & b | c") };
}

const sorted = (family) =>
  [...family.members()]
    .map((member) => (Array.isArray(member) ? member.join("") : JSON.stringify(member)))
    .sort();

test("functions from functions", () => {
  const { m, a, b, c, f, same } = abc();
  same(a.ite(b, c), "a & b | !a & c");
  same(a.iff(b), "!(a ^ b)");
  same(a.implies(b), "!a | b");
  same(a.andNot(b).xor(c).not(), "!(a & !b ^ c)");
  same(m.and([a, b, c]).or(m.or(new Set([]))), "a & b & c");
  same(m.cube({ a: true, c: 0 }), "a & !c");
  same(f.exists([a]), "b | c");
  same(f.forall(new Set(["a"])), "c");
  same(f.andExists(c.not(), ["b"]), "a & !c");
  same(f.xorExists(c, ["a"]), "b & !c");
  same(f.booleanDifference("c"), "!(a & b)");
  same(f.cofactor({ c: false }), "a & b");
  same(f.compose("a", c.not()), "b | c");
  same(f.substitute({ a: c, c: a }), "c & b | a");
  same(f.rename({ a: "c" }), "c");
  same(f.swap({ a: c }), "c & b | a");
  for (const method of ["constrain", "restrict", "simplify"]) same(f[method](c.not()), "a & b");
  same(a.and(b).squeeze(a.or(c)), "a");
  same(f.branch().high, "b | c");
  same(f.clone(), "a & b | c");
  same(m.parse(f.factored()), "a & b | c");
  same(f.clippedAnd(b, { depth: 0, direction: "superset" }), "1");
  same(f.clippedAnd(b, { depth: 3, exists: ["c"] }), "b");
  assert.ok(
    f.subset({ method: "short-paths", threshold: 3 }).nodeCount() === 3 &&
      f.entails(f.superset({ quality: 0.5, bias: a, qualityOutside: 0 })),
  );
  same(m.and(f.conjuncts()), "a & b | c");
  same(m.or(f.disjuncts()), "a & b | c");
  const { condition, values } = a.xor(b).and(c).solveFor(["a"]);
  same(condition, "c");
  same(values.a.and(c), "!b & c");
});

test("facts about functions", () => {
  const { m, a, b, c, f } = abc();
  assert.deepEqual(
    [c.entails(f), f.intersects(f.not()), f.equalsUnless(c, a), f.evaluate({ a: 1, b: 1, c: 0 })],
    [true, false, true, true],
  );
  assert.deepEqual(
    [f.satCount(), a.satCount(["a", "b"]), f.pathCount(), f.density(), f.support()],
    [5n, 2n, 3n, 5 / 4, ["a", "b", "c"]],
  );
  assert.deepEqual([f.probability({ c: 0 }), f.correlation(c)], [0.25, 7 / 8]);
  assert.deepEqual(
    [...a.models(["a", "b"])],
    [
      { a: true, b: false },
      { a: true, b: true },
    ],
  );
  assert.ok(
    f
      .randomModels({ seed: 3 })
      .take(20)
      .every((model) => f.evaluate(model)),
  );
  assert.deepEqual(
    [f.largestCube(), f.shortestPath({ c: 9, a: [5, 1] })],
    [{ c: true }, { cube: { a: true, b: true }, cost: 2 }],
  );
  assert.deepEqual(a.and(b).closestCube(m.parse("!a & !b")), {
    cube: { a: true, b: true },
    distance: 2,
  });
  assert.deepEqual(
    [f.and(c.not()).essentialLiterals(), f.twoLiteralClauses()],
    [
      { a: true, b: true, c: false },
      [
        { a: true, c: true },
        { b: true, c: true },
      ],
    ],
  );
  assert.deepEqual(
    [f.not().unateness("a"), f.isSymmetric("a", "c"), f.symmetries()],
    ["negative", false, [["a", "b"], ["c"]]],
  );
  assert.deepEqual([m.false.anyCube(), m.true.branch(), m.nodeCount([f, c])], [null, null, 4]);
  assert.deepEqual(sorted(f.monomials()), ["ab", "abc", "c"]);
});

test("families", () => {
  const { m, f, same } = abc();
  const [p, q] = [m.family([["a"], ["a", "b"], ["b", "c"]]), m.family([["a"], ["c"]])];
  const cases = [
    [p.union(q), "a ab bc c"],
    [p.intersection(q), "a"],
    [p.difference(q), "ab bc"],
    [p.product(q), "a ab abc ac bc"],
    [p.quotient(q), "b"],
    [p.remainder(q), "a"],
    [p.supersetsOf(q), "a ab bc"],
    [q.subsetsOf(p), "a c"],
    [p.minimal(), "a bc"],
    [p.maximal(), "ab bc"],
    [p.change("c"), "abc ac b"],
    [p.subset0("a"), "bc"],
    [p.subset1("b"), "a c"],
    [m.powerSet(["a", "b"]), " a ab b"],
    [m.combinations(["a", "b", "c"], 2), "ab ac bc"],
    [f.toZdd(), "ab abc ac bc c"],
  ];
  for (const [family, members] of cases) assert.equal(sorted(family).join(" "), members);
  assert.deepEqual(
    [p.count(), p.isEmpty(), p.contains(["b", "a"]), p.kind],
    [3n, false, true, "zdd"],
  );
  same(q.toBdd(["a", "c"]), "a ^ c");
  const cubes = m.cubeSet([{ a: true, b: true }, { c: true }]);
  assert.ok(
    f.primes().equals(cubes) &&
      f.isop().equals(cubes) &&
      cubes.contains({ c: true }) &&
      f.isop(m.true).count() === 1n,
  );
  assert.deepEqual(
    [sorted(cubes.subset1("a", true)), sorted(cubes.subset0("a", true))],
    [['{"b":true}'], ['{"c":true}']],
  );
  same(cubes.complement().toBdd(), "!(a & b | c)");
});

test("functions to numbers", () => {
  const { m, a, b, c, same } = abc();
  const n = m.residue(["a", "b", "c"], 8);
  assert.deepEqual(
    [n.leaves().length, n.least(), n.greatest(), n.evaluate({ a: 1, b: 0, c: 1 })],
    [8, 0, 7, 5],
  );
  assert.deepEqual(
    [
      n.abstract("plus", [a, b, c]).asConstant(),
      n
        .apply("minus", 1)
        .map("abs")
        .map((x) => 2 * x)
        .leaves()
        .at(-1),
    ],
    [28, 12],
  );
  assert.deepEqual(
    [n.matrixProduct(n, [a, b, c]).asConstant(), n.triangle(m.number(1), [a, b, c]).asConstant()],
    [140, 1],
  );
  assert.deepEqual(
    n.cofactor({ a: 1 }).compose("b", c).rename({ c: "a" }).substitute({ a: b }).leaves(),
    [1, 7],
  );
  assert.deepEqual(
    [n.restrict(a.and(b)).leaves(), n.constrain(c).least(), n.constantOn(m.and([a, b, c]))],
    [[3, 7], 4, 7],
  );
  assert.deepEqual(
    [n.isClose(3.5, 3.5), n.isAtMost(6), a.selectConstant(2, 2), a.select(NaN, -0).leaves()],
    [true, false, 2, [0, NaN]],
  );
  assert.deepEqual(
    [m.walsh([a], [b]).leaves(), m.hamming([a], [b]).equals(a.xor(b).toAdd())],
    [[-1, 1], true],
  );
  same(n.atLeast(6), "b & c");
  same(n.between(2, 3), "b & !c");
  same(n.bit(1), "b");
  same(
    n.toBdd((value) => value % 2 === 0),
    "!a",
  );
});

test("words", () => {
  const m = new Manager();
  const [x, y] = m.words(["x", "y"], 8, { signed: true });
  const point = x.equalTo(-100).and(y.equalTo(3n)).anyCube();
  const cases = [
    [x.plus(y), -97],
    [x.minus(29), 127],
    [x.negate(), 100],
    [x.times(y), -44],
    [x.quotient(y), -33],
    [x.remainder(y), -1],
    [x.not(), 99],
    [x.and(15), 12],
    [x.or(y), -97],
    [x.xor(-1), 99],
    [x.when(m.false, y), 3],
    [x.shiftLeft(1), 56],
    [x.shiftRight(y), -13],
    [x.rotateLeft(y), -28],
    [x.rotateRight(2), 39],
    [x.slice(2, 5), 7],
    [y.concat(y), 771],
    [x.resize(20), -100],
    [x.withSign(false), 156],
    [m.wordOf(y.bits().slice(0, 2), { signed: true }), -1],
  ];
  assert.deepEqual(
    cases.map(([word]) => Number(word.evaluate(point))),
    cases.map(([, value]) => value),
  );
  assert.deepEqual(
    ["lessThan", "atMost", "greaterThan", "atLeast"].map((method) =>
      x[method](-100).evaluate(point),
    ),
    [false, true, false, true],
  );
  assert.deepEqual([x.width, x.signed], [8, true]);
  assert.throws(() => x.plus(200), { code: "invalid-argument" });
});

test("domains and transitions", () => {
  const m = new Manager();
  const n = m.range("n", 1, 5, { next: true });
  const counts = n.toNext().word().equalTo(n.word().plus(1)).and(n.toNext().valid());
  const values = (f) => [...n.valuesIn(f)];
  assert.deepEqual(
    [2, { atMost: 1 }, "any"].map((steps) => values(n.is(2).successors(counts, steps))),
    [[4], [2, 3], [2, 3, 4, 5]],
  );
  assert.deepEqual(
    [values(n.is(2).predecessors(counts)), n.evaluate(n.is(5).anyCube()), n.variables().length],
    [[1], 5, 3],
  );
  assert.ok(
    n.is(3).toNext().equals(n.word().toNext().equalTo(3)) &&
      n.toNext().is(3).toCurrent().equals(n.is(3)),
  );
  const colour = m.enumeration("colour", ["red", "green"]);
  assert.deepEqual(
    [...colour.valuesIn(colour.equalTo(m.enumeration("other", ["green"])))],
    ["green"],
  );
  m.variablePair("x");
  m.pair(m.variable("u"), m.variable("v"));
  assert.deepEqual(m.pairs().slice(-2), [
    ["x", "x'"],
    ["u", "v"],
  ]);
});

test("order, files and pictures", () => {
  const { m, f } = abc();
  m.group(["c", "a"]);
  m.setOrder(["b"]);
  m.reorder({ method: "annealing", seed: 1, converge: true, maxGrowth: 2 });
  assert.deepEqual(
    [m.variables(), m.groups(), m.order().join("").includes("ca")],
    [["a", "b", "c"], [["c", "a"]], true],
  );
  const other = new Manager({ reorder: "group" });
  const loaded = other.load(
    Buffer.from(m.save({ f, primes: f.primes(), n: f.toAdd(), z: f.toZdd() })),
  );
  assert.deepEqual(
    Object.values(loaded).map(({ kind }) => kind),
    ["bdd", "cube-set", "add", "zdd"],
  );
  assert.ok(
    m.transfer(loaded.primes).equals(f.primes()) &&
      m.transfer(f).equals(f) &&
      other.load(m.toDddmp([f])).f.equals(loaded.f),
  );
  m.ungroup("a");
  assert.deepEqual(
    [m.groups(), Manager.recognize("a + b"), Object.keys(m.parseAll("s = a ⊕ b; k = ab"))],
    [[], false, ["s", "k"]],
  );
  assert.match(m.toBlif({ out: f }), /\.outputs out\n/);
  assert.deepEqual(
    [f.draw({ complementEdges: true }).nodes.length, m.draw({ f, g: f.not() }).nodes[1].label],
    [f.nodeCount(), "g"],
  );
});
