// Every function and method, with each argument in turn replaced by something that it cannot take.

import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as api from "cofactor";

const { Circuit, CofactorError, Manager, Model, Netlist, NetlistBuilder, Shell } = api;
const BLIF = ".model t\n.inputs a\n.outputs q\n.latch d q 0\n.names a q d\n10 1\n01 1\n";
const SMV = "MODULE main VAR p : boolean; ASSIGN init(p) := FALSE; INVARSPEC p | !p";

/** One of each class, and values that some parameter takes. */
function world() {
  const [m, circuit, netlist, model] = [
    new Manager(),
    new Circuit(),
    Netlist.read(BLIF),
    Model.read(SMV),
  ];
  m.variablePair("a");
  const [f, [word], trace] = [
    m.parse("a | b | c"),
    m.words(["w"], 2, { next: true }),
    model.pickState(),
  ];
  const owners = {
    Manager: m,
    Bdd: f,
    Zdd: f.toZdd(),
    CubeSet: f.primes(),
    Add: f.toAdd(),
    Word: word,
    Domain: m.range("n", 0, 2, { next: true }),
    Lazy: f.cubes(),
    Circuit: circuit,
    Wire: circuit.variable("a"),
    Netlist: netlist,
    NetlistBuilder: new NetlistBuilder("b"),
    Simulator: netlist.simulator(),
    Model: model,
    Shell: new Shell(),
  };
  const point = Object.fromEntries(m.variables().map((name) => [name, true]));
  const byName = {
    options: [{}, { to: "c" }, { depth: 1 }],
    input: ["a + b", BLIF, SMV, m.save([f])],
    operation: ["plus", "abs"],
    format: ["svg", "blif", "text"],
    kind: ["invar", "and"],
    trace: [trace],
    values: [point, [1]],
    variables: [m.variables(), { a: "b" }],
    limits: [{}],
    body: [() => 1],
    test: [() => true],
    reordering: ["sift"],
    form: ["flat"],
    encoding: ["gray"],
    notation: ["c"],
    vectors: [["1"]],
    text: ["p"],
    expression: ["p"],
    line: ["help"],
  };
  const others = [
    0,
    1,
    3,
    "a",
    "b",
    "c",
    "d",
    "t",
    "1",
    BLIF,
    {},
    [],
    ["a"],
    ["b"],
    [f],
    true,
    ...Object.values(owners),
  ];
  return { m, owners, candidates: (name) => byName[name] ?? others };
}

function* choices([first, ...rest]) {
  if (!first) return yield [];
  for (const tail of choices(rest)) for (const value of first) yield [value, ...tail];
}

function methodsOf(owner) {
  const found = new Map();
  for (
    let at = Object.getPrototypeOf(owner);
    at !== Object.prototype;
    at = Object.getPrototypeOf(at)
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (typeof value === "function" && !["constructor", "ask", "make", "derive"].includes(name))
        found.set(name, value);
    }
  }
  return [...found];
}

function unfit(m) {
  const [gone, cycle] = [m.variable("a"), { a: [] }];
  const netlist = Netlist.read(BLIF);
  [gone, netlist].forEach((own) => own.dispose());
  cycle.a.push(cycle);
  return {
    symbol: Symbol("unfit"),
    date: new Date(),
    promise: Promise.resolve(),
    "disposed handle": gone,
    "disposed netlist": netlist,
    "foreign handle": new Manager().variable("a"),
    "foreign handles": [new Manager().variable("a")],
    "foreign wire": new Circuit().variable("a"),
    "forged handle": { id: 0, resource: 0 },
    "getter that throws": {
      get a() {
        throw new Error("getter");
      },
    },
    cycle,
  };
}

/** Where one of those values is right after all. */
const FITS = [
  /^Manager.transfer .* foreign handle$/,
  /^(Bdd.(probability|correlation|cofactor)|Wire.evaluate) .* forged/,
];

/** The calls that end otherwise than in an error which blames the caller. */
function accepted(label, self, method, { m, candidates }) {
  const names = /\((.*?)\) \{/s.exec(String(method))[1].match(/(?<=^|, )\w+/g) ?? [];
  const works = (values) => {
    try {
      return (method.apply(self, values), true);
    } catch (error) {
      assert.ok(
        error instanceof CofactorError && error.code !== "internal",
        `${label}: ${error.stack}`,
      );
      return false;
    }
  };
  if (!names.length) return [];
  let good;
  for (const values of choices(names.map(candidates))) if ((good = works(values) && values)) break;
  assert.ok(good, `${label} takes none of the values for ${names}`);
  const tries = names.flatMap((name, at) =>
    Object.entries(unfit(m)).map(([what, value]) => [
      `${label} takes as ${name} a ${what}`,
      good.with(at, value),
    ]),
  );
  // A builder reports its faults when it builds.
  const isBuilt = (values) =>
    works(values) && (!(self instanceof NetlistBuilder) || buildsAlone(method, values));
  return tries
    .filter(([text, values]) => isBuilt(values) && !FITS.some((fit) => fit.test(text)))
    .map(([text]) => text);
}

function buildsAlone(method, values) {
  try {
    return method.apply(new NetlistBuilder("b"), values).build();
  } catch (error) {
    return error.code === "internal" || !(error instanceof CofactorError);
  }
}

for (const name of Object.keys(world().owners)) {
  test(`the methods of ${name}`, () => {
    const found = methodsOf(world().owners[name]).flatMap(([key, method]) => {
      const own = world();
      const wrong = accepted(`${name}.${key}`, own.owners[name], method, own);
      own.m.check();
      return wrong;
    });
    assert.deepEqual(found, []);
  });
}

test("the functions and the static methods", () => {
  const statics = [
    Manager.recognize,
    Model.read,
    Model.recognize,
    Netlist.read,
    Netlist.validate,
    Netlist.recognize,
  ];
  const functions = Object.values({ ...api, ...api.cubes }).filter((own) =>
    /^function/.test(own?.toString?.()),
  );
  assert.deepEqual(
    [...functions, ...statics].flatMap((own) => accepted(own.name, undefined, own, world())),
    [],
  );
});

test("a constructor refuses what it cannot take", () => {
  const classes = Object.values(api).filter(
    (own) => /^class/.test(own?.toString?.()) && own !== NetlistBuilder,
  );
  for (const type of classes) {
    for (const value of [5, "x", null, new Date(), { unknown: 1 }]) {
      assert.throws(
        () => new type(value, value),
        { name: "CofactorError", code: "invalid-argument" },
        type.name,
      );
    }
  }
});

test("a callback that throws is the cause of the error", () => {
  const [cause, m] = [new Error("mine"), new Manager()];
  const fail = () => {
    throw cause;
  };
  const calls = [
    () => m.number(1).map(fail),
    () => m.number(1).toBdd(fail),
    () => m.or({ [Symbol.iterator]: fail }),
    () => Netlist.read(".model a\n.search b\n", { files: fail }),
    () => new Manager({ onProgress: fail }).words(["x", "y"], 32).reduce((x, y) => x.times(y)),
  ];
  for (const call of calls) assert.throws(call, { name: "CofactorError", cause });
  assert.match(new Shell({ write: fail }).run("echo -o out text").error.message, /mine/);
  assert.equal(
    m
      .number(1)
      .map((value) => value + 1)
      .asConstant(),
    2,
  );
});

test("a callback that calls back in is refused, and other objects serve it", () => {
  const [other, codes] = [new Manager(), new Set()];
  const attempt = (call) => {
    try {
      call();
    } catch (error) {
      codes.add(error.code);
    }
  };
  const model = Model.read(
    "MODULE main VAR n : 0..9999; ASSIGN init(n) := 0; next(n) := (n + 1) mod 10000;",
  );
  model.setLimits({
    onProgress() {
      [() => model.reach(), () => model.variables, () => model.setLimits({})].forEach(attempt);
      assert.equal(other.parse("a | b").satCount(), 3n);
    },
  });
  assert.equal(model.reach().reachable, 10000n);
  const shell = new Shell({ write: () => attempt(() => shell.run("help")) });
  assert.equal(shell.run("echo -o out text").error, null);
  assert.deepEqual([...codes], ["busy"]);
});

test("maps, sets, lazy lists and values from another realm are taken as their plain forms", () => {
  const m = new Manager();
  const f = m.parse("a | b");
  const foreign = runInNewContext(
    "({ bytes: Uint8Array.of(97, 43, 98), options: { form: 'pos' } })",
  );
  assert.equal(api.minimize(foreign.bytes, foreign.options).form, "pos");
  assert.equal(api.minimize(foreign.bytes.buffer, new Map([["form", "pos"]])).form, "pos");
  assert.deepEqual(Object.keys(m.load(m.save(new Map([["g", f]])))), ["g"]);
  assert.equal(m.nodeCount(new Set([f])), 3);
  assert.ok(m.cubeSet(f.cubes()).toBdd().equals(f));
  assert.throws(() => m.nodeCount(f), { code: "invalid-argument" });
});
