//! What a word of several letters looks like by itself, whatever text it stands in.

use super::{
    token::is_digit,
    words::{capitals, has_keyword, humps, letters},
};
use crate::expr::word_lists::among;
use alloc::vec::Vec;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// Variables side by side: `ABD`, `xz`.
    Run,
    /// Numbered variables side by side: `x1x2`, `Q1Q0`.
    Numbered,
    /// A name from the list of [`SIGNALS`]: `clk`, `EN`, `Cin`.
    Signal,
    /// Another name: `rain`, `door_open`, `isOn`.
    Name,
    /// Capitals with one small letter each: `Qa`, `AiBi`.
    Subscripted,
    /// Several parts, of which one is a name or a keyword: `ACin`, `DoorOpen`, `AandB`.
    Humped,
    /// `AX`, `xQ1`, `mks`.
    Unclear,
}

/// Names that are common in logic design and too short, or too regular, to be told from a product
/// by their letters.
const SIGNALS: &str = "ack act add addr adr ale alu bin bit bout btn buf busy cin clk clr cmd cnt \
                       cout cs ctl ctrl dec din dir dout en ena enb eq err go gnd hot in inc inp \
                       int irq key ld led low lsb mem msb oe off ok on op out pb pre rd rdy req \
                       res rst run rw rx sel set sub sum sw top tx up vcc we wr";

/// The variables of one product come from a stretch of the alphabet no longer than this, such as A
/// to H.
const STRETCH: u32 = 8;

/// Small letters that name inputs in textbooks, as in `Ax + Bx`, and are no subscripts.
const INPUT_LETTERS: [char; 4] = ['w', 'x', 'y', 'z'];

pub fn shape(word: &str) -> Shape {
    let pieces = letters(word);
    let initials: Vec<char> = pieces
        .iter()
        .filter_map(|piece| piece.chars().next())
        .collect();
    let stem = word.trim_end_matches(|c: char| is_digit(c) || "[]()_".contains(c));
    let is_one_case =
        initials.iter().all(|c| c.is_lowercase()) || initials.iter().all(|c| c.is_uppercase());
    let is_capitalized = capitals(word).len() == 1;
    if (is_one_case || is_capitalized) && among(SIGNALS, stem) {
        return Shape::Signal;
    }
    if is_snake_case(word)
        || word.starts_with('_')
        || initials
            .iter()
            .any(|c| !c.is_lowercase() && !c.is_uppercase())
    {
        return Shape::Name;
    }
    if has_keyword(word) {
        return Shape::Humped;
    }
    if !is_one_case && !is_input_product(&initials) {
        return mixed_case_shape(word, &initials);
    }
    let is_marked = |piece: &&str| piece.chars().count() > 1;
    let marked = pieces.iter().filter(|piece| is_marked(piece)).count();
    // `reg2mem` has a digit too, among too many plain letters.
    if pieces.iter().rev().skip(1).any(is_marked) && pieces.len() <= 2 * marked + 2 {
        return Shape::Numbered;
    }
    if is_one_case {
        one_case_shape(&initials)
    } else {
        Shape::Unclear
    }
}

/// `door_open`, `MEM_READ`, but not `x_1x_2` or `AB_1`.
fn is_snake_case(word: &str) -> bool {
    word.split_once('_').is_some_and(|(head, tail)| {
        let is_plain = head.chars().count() > 1 && head.chars().all(char::is_alphabetic);
        let is_product = head.starts_with(char::is_uppercase)
            && head.len() <= 3
            && !tail.starts_with(char::is_uppercase);
        is_plain && !is_product && tail.starts_with(char::is_alphabetic)
    })
}

fn is_input_product(initials: &[char]) -> bool {
    initials
        .iter()
        .all(|c| c.is_uppercase() || INPUT_LETTERS.contains(c))
}

fn mixed_case_shape(word: &str, initials: &[char]) -> Shape {
    let parts = humps(word);
    let leading_small = initials.iter().take_while(|c| c.is_lowercase()).count();
    let is_camel_case =
        leading_small > 1 && initials[leading_small..].iter().any(|c| c.is_lowercase());
    if parts.len() == 1 || is_camel_case || leading_small > 3 {
        Shape::Name
    } else if parts.len() < initials.len() {
        Shape::Humped
    } else if capitals(word).len() < initials.len() {
        Shape::Subscripted
    } else {
        Shape::Unclear
    }
}

fn one_case_shape(initials: &[char]) -> Shape {
    let codes = Vec::from_iter(initials.iter().map(|c| u32::from(c.to_ascii_lowercase())));
    let low = *codes.iter().min().unwrap_or(&0);
    let high = *codes.iter().max().unwrap_or(&0);
    let is_ordered = codes.is_sorted() || codes.is_sorted_by(|a, b| a >= b);
    let has_repeat = (1..codes.len().min(64)).any(|at| codes[..at].contains(&codes[at]));
    let is_early = low >= u32::from('a') && high < u32::from('a') + STRETCH;
    let is_dense = (high - low) as usize <= codes.len();
    let is_vowel = |c: &char| "aeiou".contains(c.to_ascii_lowercase());
    let has_vowel = initials.iter().any(is_vowel);
    // `best` and `some` are in order by chance.
    let opens_with_syllable =
        initials.len() > 2 && !is_vowel(&initials[0]) && is_vowel(&initials[1]);
    let is_run = is_ordered && high - low <= STRETCH && !(opens_with_syllable && has_repeat);
    let is_spoken = has_vowel && initials.len() > 2 && (!is_ordered || opens_with_syllable);
    if is_early
        && is_spoken
        && initials[0].is_lowercase()
        && (has_repeat || initials.len() > 3)
        && !is_dense
    {
        // `feed` and `beach` are spelled with the first letters of the alphabet.
        Shape::Unclear
    } else if is_early || is_run || (is_dense && !is_spoken) {
        Shape::Run
    } else if is_spoken || (initials.len() > 4 && !is_ordered) || (has_repeat && has_vowel) {
        Shape::Name
    } else {
        Shape::Unclear
    }
}
