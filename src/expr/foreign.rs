//! Knows files of other formats by their looks, to refuse them by name. Left to the reader of
//! formulas, their keywords would become variables.
//!
//! Each sign is one that no formula and no table has: a word alone is never enough, since `module`
//! or `device` may well be a variable.

use crate::base::{Code, Error, Position, Result};
use alloc::{format, string::String, vec::Vec};

/// A format shows itself early. This many lines leave room for a licence before that.
const LINES: usize = 300;

/// No sign needs more characters of a line than this.
const LINE_LENGTH: usize = 400;

const EQUATIONS: &str = "give only its equations, one on each line";
const ASSIGNS: &str = "give only its `assign` lines, or convert it to BLIF with Yosys";
const CIRCUIT: &str = "convert it to BLIF or AIGER with ABC or Yosys, or give only its equations";
const NETLIST: &str = "read it as a netlist, which can be collapsed to a function";
const CELLS: &str = "copy the cells of the table and paste them, or save them as CSV";
const TEXT: &str = "give the function as text: a formula, a truth table or a PLA";
const CLAUSES: &str = "only plain clauses are read, under a header `p cnf VARIABLES CLAUSES`";

/// How binary files begin, once decoded, with what they are and a hint.
const MAGIC: [(&str, &str, &str); 12] = [
    ("%PDF-", "a PDF document", TEXT),
    ("{\\rtf", "an RTF document", TEXT),
    (
        "PK\u{3}\u{4}",
        "a ZIP archive, such as an xlsx, ods or docx file",
        CELLS,
    ),
    ("ÐÏ\u{11}à", "an xls or doc file", CELLS),
    ("\u{1f}‹", "a gzip archive", "unpack it first"),
    ("BZh91AY", "a bzip2 archive", "unpack it first"),
    ("ý7zXZ", "an xz archive", "unpack it first"),
    ("‰PNG", "a PNG image", TEXT),
    ("ÿØÿ", "a JPEG image", TEXT),
    ("GIF87a", "a GIF image", TEXT),
    ("GIF89a", "a GIF image", TEXT),
    ("II*\0", "a TIFF image", TEXT),
];

struct Format {
    name: &'static str,
    hint: &'static str,
    /// Patterns of which one must fit the start of some line; see [`fits`].
    signs: &'static [&'static str],
    /// If there are any, one of these must fit some line too.
    also: &'static [&'static str],
}

const fn known(
    name: &'static str,
    hint: &'static str,
    signs: &'static [&'static str],
    also: &'static [&'static str],
) -> Format {
    Format {
        name,
        hint,
        signs,
        also,
    }
}

/// The first that fits is named, so a special case comes before the general one.
const FORMATS: &[Format] = &[
    known(
        "a Logisim circuit",
        "export its truth table as text",
        &["< project source ="],
        &[],
    ),
    known(
        "a circuit of the simulator Digital",
        "export its truth table as CSV",
        &["< circuit >"],
        &[],
    ),
    known("an SVG image", TEXT, &["< svg W"], &[]),
    known(
        "HTML",
        CELLS,
        &[
            "< ! doctype html",
            "< html",
            "< table",
            "< tr >",
            "< tbody >",
        ],
        &[],
    ),
    known("XML", TEXT, &["< ? xml", "< ! doctype W"], &[]),
    known("JSON", TEXT, &["{ S :", "[ { S :"], &[]),
    known(
        "JSON",
        TEXT,
        &["S : S", "S : [", "S : {", "S : N", "S : true", "S : false"],
        &["{ $", "[ { $"],
    ),
    known(
        "a Graphviz drawing",
        TEXT,
        &["digraph {", "digraph W {", "digraph S {"],
        &[],
    ),
    known(
        "a JEDEC fuse map",
        "disassemble it, and give the equations",
        &["qf# *", "* qf#", "qp# * qf#"],
        &["l# N", "* l# N"],
    ),
    known(
        "a PALASM design",
        EQUATIONS,
        &[
            "chip W pal#",
            "chip W gal#",
            "chip W palce#",
            "chip W mach#",
            "pal# pal design",
        ],
        &[],
    ),
    known(
        "a CUPL design (PLD)",
        EQUATIONS,
        &[
            "pin N = W",
            "pin N = ! W",
            "pin [ N . . N ] = [",
            "pin [ N , N",
            "device g# ;",
            "partno W ;",
        ],
        &[],
    ),
    known(
        "a PALASM design",
        EQUATIONS,
        &["pin N W", "pin N / W"],
        &["equations $"],
    ),
    known(
        "an ABEL design",
        EQUATIONS,
        &["module W"],
        &[
            "equations $",
            "truth_table (",
            "truth_table W (",
            "state_diagram W",
        ],
    ),
    known(
        "a GAL design for GALasm (PLD)",
        EQUATIONS,
        &["gal# $", "pal# $", "atf# $"],
        &["W W W W W", "W / W", "/ W W", "W W / W"],
    ),
    known(
        "an ISCAS .bench netlist",
        CIRCUIT,
        &[
            "input ( W ) $",
            "input ( W ) #",
            "input ( W [ N ] ) $",
            "input ( W ( N ) ) $",
        ],
        &[
            "output ( W ) $",
            "output ( W ) #",
            "output ( W [ N ] ) $",
            "output ( W ( N ) ) $",
        ],
    ),
    known(
        "an SMV model",
        "open it as a model, with `check`",
        &["module W"],
        &[
            "var $",
            "var W :",
            "ivar $",
            "assign $",
            "define $",
            "module main var",
        ],
    ),
    known(
        "a Verilog module",
        ASSIGNS,
        &[
            "module W ( input",
            "module W ( output",
            "module W # (",
            "module W ( W ,",
        ],
        &[],
    ),
    known(
        "a Verilog module",
        ASSIGNS,
        &["module W (", "module W ;", "module W $"],
        &["endmodule", "input W", "input ["],
    ),
    known(
        "part of a Verilog module",
        ASSIGNS,
        &["input W ;", "input W , W", "input [ N :", "input wire W"],
        &["assign W"],
    ),
    known(
        "a VHDL design",
        "give only its assignments, such as `y <= a and b;`",
        &[
            "entity W is",
            "architecture W of W is",
            "library ieee ;",
            "use ieee . W",
        ],
        &[],
    ),
    known(
        "an SMT-LIB script",
        "give only the formula, such as `(and a (not b))`",
        &[
            "( set - logic",
            "( set - info",
            "( declare - fun",
            "( declare - const",
            "( define - fun",
            "( check - sat",
            "( assert (",
            "( assert W ) $",
        ],
        &[],
    ),
    known(
        "a TPTP problem",
        "give only the formula",
        &["fof ( W ,", "cnf ( W ,", "tff ( W ,", "thf ( W ,"],
        &[
            "W ( W , axiom ,",
            "W ( W , conjecture ,",
            "W ( W , hypothesis ,",
            "W ( W , negated_conjecture ,",
        ],
    ),
    known(
        "a genlib cell library",
        "give the formula of one gate",
        &["gate W N W =", "gate W N . N W =", "gate S N"],
        &[],
    ),
    known(
        "a Liberty cell library",
        "give the `function` of one pin",
        &["library ( W ) {", "library ( S ) {", "cell ( W ) {"],
        &[],
    ),
    known(
        "an EDIF netlist",
        CIRCUIT,
        &["( edif W"],
        &["( edifversion N"],
    ),
    known(
        "a BTOR2 model",
        "convert it to AIGER",
        &["N sort bitvec N"],
        &[],
    ),
    known(
        "a DDDMP file of diagrams",
        "load it into a manager",
        &[". ver dddmp"],
        &[],
    ),
    known(
        "a BLIF circuit",
        NETLIST,
        &[
            ". names W",
            ". model W",
            ". subckt W",
            ". latch W",
            ". inputs W",
        ],
        &[],
    ),
    known(
        "a KISS state table",
        NETLIST,
        &[". s N", ". r W", ". start_kiss"],
        &[". i N"],
    ),
    known(
        "an AIGER circuit",
        NETLIST,
        &["aag N N N N N", "aig N N N N N"],
        &[],
    ),
    known(
        "a quantified formula in QDIMACS",
        CLAUSES,
        &["a N", "e N"],
        &["p cnf N N"],
    ),
    known(
        "DIMACS with XOR clauses",
        CLAUSES,
        &["x# N", "x# - N", "x N", "x - N"],
        &["p cnf N N"],
    ),
    known(
        "a DIMACS file of another kind than CNF",
        CLAUSES,
        &["p wcnf N N", "p dnf N N", "p edge N N", "p sat N"],
        &[],
    ),
    known(
        "a pseudo-Boolean problem in OPB",
        CLAUSES,
        &["* # variable = N"],
        &[],
    ),
];

/// Fails for a text that is a file of a known format other than a function's.
pub fn refuse(text: &str) -> Result<()> {
    let refusal = |name: &str, hint: &str, line: usize| {
        let message = format!("this is {name}, which is not read as a function");
        Err(Error::new(Code::Unsupported, message)
            .at(Position::from_indices(line, 0))
            .with_hint(hint))
    };
    // `GIF89a` could be a name, in a text with no control characters.
    let is_binary = |magic: &str| {
        !magic.bytes().all(|byte| byte.is_ascii_alphanumeric())
            || text.contains(|c: char| c.is_control() && !c.is_whitespace())
    };
    if let Some((_, name, hint)) = MAGIC
        .iter()
        .find(|(magic, ..)| text.starts_with(magic) && is_binary(magic))
    {
        return refusal(name, hint, 0);
    }
    let lines: Vec<Vec<String>> = text.lines().take(LINES).map(tokens).collect();
    let find = |patterns: &[&str]| {
        lines
            .iter()
            .position(|line| patterns.iter().any(|pattern| fits(pattern, line)))
    };
    for Format {
        name,
        hint,
        signs,
        also,
    } in FORMATS
    {
        if let Some(line) = find(signs)
            && (also.is_empty() || find(also).is_some())
        {
            return refusal(name, hint, line);
        }
    }
    if text.contains('\0') {
        return refusal("a binary file", TEXT, 0);
    }
    Ok(())
}

/// The start of a line as words in small letters, strings and single signs. A string is cut down to
/// its quote.
fn tokens(line: &str) -> Vec<String> {
    let is_letter = |c: &char| c.is_alphanumeric() || *c == '_';
    let mut chars = line.chars().take(LINE_LENGTH).peekable();
    let mut tokens = Vec::new();
    while let Some(c) = chars.next() {
        let mut token = String::from(c.to_ascii_lowercase());
        if c == '"' {
            chars.find(|&c| c == '"');
        }
        while is_letter(&c)
            && let Some(next) = chars.next_if(is_letter)
        {
            token.push(next.to_ascii_lowercase());
        }
        // Control characters frame a JEDEC file.
        if !c.is_whitespace() && !c.is_control() {
            tokens.push(token);
        }
    }
    tokens
}

/// Whether a line begins as a pattern says. `W` stands for a word that is no operator, `N` for a
/// number, `S` for a string and `$` for the line's end. `gal#` stands for a word that goes on with
/// a digit, such as `gal16v8`.
fn fits(pattern: &str, line: &[String]) -> bool {
    let mut tokens = line.iter().map(String::as_str);
    pattern.split(' ').all(|wanted| {
        let Some(token) = tokens.next() else {
            return wanted == "$";
        };
        match wanted {
            "W" => {
                token.starts_with(|c: char| c.is_alphanumeric() || c == '_') && !is_operator(token)
            }
            "N" => token.bytes().all(|byte| byte.is_ascii_digit()),
            "S" => token == "\"",
            "$" => false,
            _ => match wanted.strip_suffix('#').filter(|start| !start.is_empty()) {
                Some(start) => token
                    .strip_prefix(start)
                    .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())),
                None => token == wanted,
            },
        }
    })
}

fn is_operator(word: &str) -> bool {
    matches!(
        word,
        "and" | "or" | "xor" | "nand" | "nor" | "xnor" | "not" | "if" | "iff" | "implies"
    )
}
