// Reads and edits the functions of a WebAssembly binary that has kept their names.

const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;
const CODE_SECTION = 10;
const FUNCTION_NAMES = 1;

/** No locals, `unreachable`, `end`. */
const TRAP = Buffer.from([0x00, 0x00, 0x0b]);

class Reader {
  #rest;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.#rest = bytes;
  }

  /** An unsigned LEB128. */
  number() {
    const length = this.#rest.findIndex((byte) => byte < 0x80) + 1;
    return this.#take(length).reduceRight((higher, byte) => higher * 0x80 + (byte & 0x7f), 0);
  }

  /** Bytes that follow their count. */
  sized() {
    return this.#take(this.number());
  }

  /**
   * @template T
   * @param {() => T} item
   */
  vector(item) {
    return Array.from({ length: this.number() }, item);
  }

  /** All that is left, as sections or subsections. */
  sections() {
    const sections = [];
    while (this.#rest.length > 0) sections.push({ id: this.number(), content: this.sized() });
    return sections;
  }

  /** @param {number} length */
  #take(length) {
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }
}

/**
 * @param {number} value
 * @returns {Buffer}
 */
function number(value) {
  if (value < 0x80) return Buffer.of(value);
  return Buffer.concat([Buffer.of((value & 0x7f) | 0x80), number(value >>> 7)]);
}

/** @param {Buffer[]} parts */
function sized(...parts) {
  const content = Buffer.concat(parts);
  return Buffer.concat([number(content.length), content]);
}

/** @param {Buffer[]} items */
function vector(items) {
  return Buffer.concat([number(items.length), ...items]);
}

/** @typedef {{ index: number, name: string, body: Buffer }} Defined */

export class Binary {
  #header;
  /** All but the names. */
  #sections;
  /**
   * The functions that are not imported. Their names and bodies may be changed.
   * @type {Defined[]}
   */
  functions;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.#header = bytes.subarray(0, HEADER_BYTES);
    const sections = new Reader(bytes.subarray(HEADER_BYTES)).sections();
    const naming = sections.find(
      ({ id, content }) => id === CUSTOM_SECTION && `${new Reader(content).sized()}` === "name",
    );
    const code = sections.find(({ id }) => id === CODE_SECTION);
    if (!naming || !code) throw new Error("the module has no named functions");
    this.#sections = sections.filter((section) => section !== naming);

    const names = functionNames(naming.content);
    const reader = new Reader(code.content);
    const bodies = reader.vector(() => reader.sized());
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(bytes)));
    const first = imports.filter(({ kind }) => kind === "function").length;
    this.functions = bodies.map((body, at) => ({
      index: first + at,
      name: names.get(first + at) ?? `${first + at}`,
      body,
    }));
  }

  /**
   * Makes a trap of each function whose name matches.
   * @param {RegExp} pattern
   */
  snip(pattern) {
    for (const defined of this.functions) if (pattern.test(defined.name)) defined.body = TRAP;
  }

  bytes() {
    const code = vector(this.functions.map(({ body }) => sized(body)));
    const sections = this.#sections.flatMap(({ id, content }) => [
      number(id),
      sized(id === CODE_SECTION ? code : content),
    ]);
    const names = this.functions.map(({ index, name }) =>
      Buffer.concat([number(index), sized(Buffer.from(name))]),
    );
    const naming = sized(sized(Buffer.from("name")), number(FUNCTION_NAMES), sized(vector(names)));
    return Buffer.concat([this.#header, ...sections, number(CUSTOM_SECTION), naming]);
  }
}

/** @param {Buffer} section */
function functionNames(section) {
  const outer = new Reader(section);
  outer.sized();
  const names = outer.sections().find(({ id }) => id === FUNCTION_NAMES);
  if (!names) throw new Error("the module has no named functions");
  const reader = new Reader(names.content);
  return new Map(reader.vector(() => [reader.number(), `${reader.sized()}`]));
}
