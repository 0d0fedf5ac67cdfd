// A truth table as text, which can have millions of lines.
/** About how many characters are printed at once: enough to make few writes, and little to hold. */
const PIECE_LENGTH = 1 << 16;
/** The cells of a row for some variables, each as wide as its name and followed by a blank. */
function inputCells(names, row) {
    return names
        .map((name, at) => `${(row >> (names.length - 1 - at)) & 1}`.padEnd(name.length) + " ")
        .join("");
}
function* pieces(header, { variables, outputs }) {
    yield header;
    // A piece has all values of the last variables, whose cells are made once.
    const inner = Math.max(0, Math.min(variables.length, Math.floor(Math.log2(PIECE_LENGTH / header.length))));
    const outerNames = variables.slice(0, variables.length - inner);
    const innerNames = variables.slice(variables.length - inner);
    const innerCells = Array.from({ length: 2 ** inner }, (_, row) => `${inputCells(innerNames, row)}| `);
    const gaps = outputs.map(({ name }, at) => at === outputs.length - 1 ? "\n" : " ".repeat(Math.max(1, name.length)));
    let row = 0;
    for (let outer = 0; outer < 2 ** outerNames.length; outer++) {
        const outerCells = inputCells(outerNames, outer);
        let piece = "";
        for (const cells of innerCells) {
            piece += outerCells + cells;
            for (const [at, { column }] of outputs.entries())
                piece += column.charAt(row) + gaps[at];
            row++;
        }
        yield piece;
    }
}
/** The lines of a table, in pieces. */
export function tableText(call, table) {
    const header = `${[...table.variables, "|", ...table.outputs.map(({ name }) => name)].join(" ")}\n`;
    const length = header.length * 2 ** table.variables.length;
    call.affordText(length, "the table", "--json gives it with one character for each row");
    return pieces(header, table);
}
