//! Users' names, spelled so that in each notation they stay one name and nothing more.

use crate::base::Sorting;
use crate::expr::{
    notation::Notation,
    typed::{GREEK, SPELLED, has_keyword, is_digit, is_letter, keyword, letters},
};
use alloc::{format, string::String, vec::Vec};
use hashbrown::HashMap;

const C_WORDS: &str = "auto bool break case char class const continue default delete do double else enum extern float \
    for goto if inline int long namespace new operator private protected public register restrict return short signed \
    sizeof static struct switch template this throw try typedef union unsigned using virtual void volatile while \
    alignas alignof and_eq asm bitand bitor catch char8_t char16_t char32_t co_await co_return co_yield compl concept \
    const_cast consteval constexpr constinit decltype dynamic_cast explicit export friend linux mutable noexcept not_eq \
    nullptr or_eq reinterpret_cast requires static_assert static_cast thread_local typeid typename typeof unix wchar_t \
    xor_eq EOF NULL errno stderr stdin stdout";
const PYTHON_WORDS: &str = "None as assert async await break class continue def del elif except finally for from \
    global import in is lambda nonlocal pass raise return try while with yield";
const VERILOG_WORDS: &str = "always assign automatic begin bit buf bufif0 bufif1 byte case casex casez cell cmos config \
    deassign default defparam design disable do edge end endcase endconfig endfunction endgenerate endmodule \
    endprimitive endspecify endtable endtask event for force forever fork function generate genvar highz0 highz1 \
    ifnone incdir include initial inout input instance int integer join large liblist library localparam logic \
    macromodule medium module negedge nmos noshowcancelled notif0 notif1 output parameter pmos posedge primitive pull0 \
    pull1 pulldown pullup rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared \
    showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1 \
    tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand weak0 weak1 while wire wor alias assert \
    assume before bind bins bool break chandle checker class clocking const constraint context continue cover cross dist \
    enum eventually expect export extends extern final foreach global iff implements implies import inside interface \
    intersect let local longint mailbox matches modport new nexttime null package packed priority process program \
    property protected pure rand randc ref restrict return semaphore sequence shortint soft solve static string strong \
    struct super tagged this throughout type typedef union unique until untyped var virtual void weak wildcard with \
    within wreal";
const VHDL_WORDS: &str = "abs access after alias all architecture array assert attribute begin block body buffer bus \
    case component configuration constant context default disconnect downto elsif end entity exit file for force \
    function generate generic group guarded ieee impure in inertial inout is label library linkage literal loop map \
    mod new next null of on open others out package parameter port postponed procedure process property protected pure \
    range record register reject release rem report return rol ror select sequence severity shared signal sla sll sra \
    srl std std_logic subtype to transport type unaffected units until use variable wait while with work \
    assume assume_guarantee cover fairness falling_edge restrict restrict_guarantee rising_edge std_logic_vector strong \
    vmode vprop vunit";

/// The names as a notation writes them. Different names stay different. With `indexed`, `a[3]` stays an element of
/// a vector.
pub(crate) fn spell(names: &[&str], notation: Notation, indexed: bool) -> Vec<String> {
    let ignores_case = |spelling: &str| notation == Notation::Vhdl && !spelling.starts_with('\\');
    let fold = |spelling: &str| match spelling.strip_prefix('\\') {
        _ if ignores_case(spelling) => spelling.to_ascii_lowercase(),
        // Verilog's escape is no part of the name.
        Some(escaped) if notation == Notation::Verilog => escaped.trim_end().into(),
        _ => spelling.into(),
    };
    let mut spellings: Vec<String> = names.iter().map(|name| spell_one(name, notation, indexed)).collect();
    // A name that needs no change has the first claim to its spelling.
    let mut turns: Vec<usize> = (0..names.len()).collect();
    turns.arrange_by(|&at| names[at] != spellings[at]);
    let mut owners = HashMap::<String, &str>::new();
    for at in turns {
        let mut variant = String::from(names[at]);
        while *owners.entry(fold(&spellings[at])).or_insert(names[at]) != names[at] {
            spellings[at] = if ignores_case(&spellings[at]) {
                extended(&variant)
            } else {
                variant.push('_');
                spell_one(&variant, notation, indexed)
            };
        }
    }
    spellings
}

fn spell_one(name: &str, notation: Notation, indexed: bool) -> String {
    let name = &name.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'), " ")[..];
    let name = if name.trim().is_empty() { "_" } else { name };
    let (base, index) = split_index(name).filter(|_| indexed).unwrap_or((name, ""));
    let subscripted =
        |open: char, close: char| if index.is_empty() { base.into() } else { format!("{base}{open}{index}{close}") };
    let is_reserved =
        |words: &str, word: &str| keyword(word).is_some() || words.split(' ').any(|reserved| reserved == word);
    let is_identifier = base.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && base.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    match notation {
        Notation::C | Notation::Python => {
            let words = if notation == Notation::C { C_WORDS } else { PYTHON_WORDS };
            if is_identifier && !is_reserved(words, base) {
                subscripted('[', ']')
            } else {
                identifier(name, |word| is_reserved(words, word))
            }
        }
        Notation::Verilog if is_identifier && !is_reserved(VERILOG_WORDS, base) => subscripted('[', ']'),
        Notation::Verilog => format!("\\{} ", ascii(name).replace([' ', '`'], "_")),
        Notation::Vhdl => {
            let is_basic = is_identifier && !base.starts_with('_') && !base.ends_with('_') && !base.contains("__");
            if is_basic && !is_reserved(VHDL_WORDS, &base.to_ascii_lowercase()) {
                subscripted('(', ')')
            } else {
                extended(name)
            }
        }
        Notation::Latex => latex(name.trim()),
        _ => {
            let is_word = base.starts_with(is_letter)
                && base.chars().all(|c| is_letter(c) || is_digit(c))
                && !base.contains(|c| "ĀāĒēḠḡĪīŌōŪūȲȳ".contains(c));
            let is_taken = keyword(base).is_some()
                || base.eq_ignore_ascii_case("ite")
                || base == "return"
                || (notation == Notation::Textbook && has_keyword(base))
                || (notation == Notation::Caret && base.eq_ignore_ascii_case("v"));
            if is_word && !is_taken { subscripted('[', ']') } else { format!("\"{}\"", name.replace('"', "\"\"")) }
        }
    }
}

/// `a` and `3` from `a[3]` or `a(3)`.
fn split_index(name: &str) -> Option<(&str, &str)> {
    let split = |open: char, close: char| name.strip_suffix(close)?.rsplit_once(open);
    split('[', ']')
        .or(split('(', ')'))
        .filter(|(_, index)| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit()))
}

/// The name in printable ASCII: subscripts become digits, and anything else an underscore.
fn ascii(name: &str) -> String {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        ' '..='~' => c,
        _ => '_',
    };
    if name.is_empty() { "_".into() } else { name.chars().map(plain).collect() }
}

/// For languages that have no way to quote a name.
fn identifier(name: &str, is_reserved: impl Fn(&str) -> bool) -> String {
    let plain = ascii(name).replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if plain.starts_with(|c: char| c.is_ascii_digit()) {
        format!("n{plain}")
    } else if is_reserved(&plain) {
        format!("{plain}_")
    } else {
        plain
    }
}

/// VHDL's extended identifier.
fn extended(name: &str) -> String {
    format!("\\{}\\", ascii(name).replace('\\', "\\\\"))
}

fn latex(name: &str) -> String {
    let mut chars = name.chars();
    let letter = chars.next().and_then(|c| match (c as usize).checked_sub('α' as usize) {
        Some(at) => GREEK.split(' ').nth(at).filter(|_| c != 'ο').map(|command| format!("\\{command}")),
        None => c.is_ascii_alphabetic().then(|| c.into()),
    });
    let rest = chars.as_str();
    let subscript = ascii(rest.strip_prefix('_').unwrap_or(rest));
    match letter.filter(|_| letters(name).len() == 1) {
        Some(letter) if rest.is_empty() => return letter,
        Some(letter) if subscript.chars().all(|c| c.is_ascii_alphanumeric()) => {
            return format!("{letter}_{{{subscript}}}");
        }
        _ => {}
    }
    let mut text = String::from("\\textit{");
    for c in name.chars() {
        match SPELLED.iter().find(|(special, _)| *special == c) {
            Some((_, command)) => text += command,
            None if "#$%&_{}".contains(c) => text.extend(['\\', c]),
            None => text.push(c),
        }
    }
    text + "}"
}
