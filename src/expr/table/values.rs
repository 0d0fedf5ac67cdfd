//! How truth values are spelled.

use super::lines::Line;
use crate::base::lowercase;
use crate::expr::word_lists::exactly_among;
use alloc::vec::Vec;

/// Words and signs with one meaning, in small letters, but for single ones of ASCII.
/// They include TRUE and FALSE as spreadsheets translate them.
const TRUE: &str = "１ ⊤ true high yes on \\top 1'b1 '1' ✓ ✔ ✅ wahr vrai verdadero verdadeiro \
                    vero waar prawda pravda sant sand sann tosi igaz doğru adevărat истина істина \
                    αληθες αληθές 真 ja oui si sí sì sim tak ano да";
const FALSE: &str = "０ ⊥ false low no off \\bot 1'b0 '0' ✗ ✘ ❌ falsch faux falso onwaar fałsz \
                     nepravda falskt falsk usann epätosi hamis yanlış yanliş fals ложь хибність \
                     хиба ψευδες ψευδές 假 偽 nein nee nej non não nao nie ne нет";
const EITHER: &str = "dc d/c – — − × х φ ϕ ø ∅ \\times \\phi 1'bx '-'";

/// Letters for true and false that mean something only as a pair. `S` is true beside `N` (sim, não)
/// and false beside `B` (benar, salah); `H` is true beside `L` (high, low) and false beside `I`
/// (igaz, hamis); in older German books `L` beside `0` is true.
const PAIRS: &str =
    "vf wf wo pf pn sf sn su jn yn on ih te tn dy dn af cf bs ил іх дн αψ l0 lo io i0 1o ✓x ✓×";

/// The most bytes of a value, with room for a note such as `0 (no change)`.
const LONGEST_VALUE: usize = 40;

/// A pair of letters needs a header and two rows, or more rows, as evidence.
const LEAST_LINES: usize = 3;

/// How many columns from each end of the rows are searched for pairs.
const MOST_PLACES: usize = 64;

/// The spellings of one table.
#[derive(Default)]
pub struct Alphabet {
    /// Letters to which this table gives a meaning of its own.
    letters: Vec<(char, u8)>,
}

impl Alphabet {
    /// Takes up each pair of letters of which some column consists.
    pub fn of(lines: &[Line]) -> Self {
        let rows: Vec<Vec<char>> = lines
            .iter()
            .map(|line| letters(line.text))
            .filter(|row| row.len() >= 2)
            .collect();
        let mut alphabet = Self::default();
        if rows.len() < LEAST_LINES {
            return alphabet;
        }
        // The first of them may be a header. Places count from the row's end too, since only some
        // row numbers are one character long.
        let rows = &rows[1..];
        let width = rows.iter().map(Vec::len).min().unwrap_or(0);
        let places = 0..width.min(MOST_PLACES);
        for place in places.clone() {
            alphabet.adopt(&Vec::from_iter(rows.iter().map(|row| row[place])));
        }
        for place in places.rev() {
            alphabet.adopt(&Vec::from_iter(
                rows.iter().map(|row| row[row.len() - 1 - place]),
            ));
        }
        alphabet
    }

    fn adopt(&mut self, column: &[char]) {
        for pair in PAIRS.split(' ') {
            let mut chars = pair.chars();
            let (Some(one), Some(zero)) = (chars.next(), chars.next()) else {
                continue;
            };
            let has_both = column.contains(&one) && column.contains(&zero);
            if has_both && column.iter().all(|c| [one, zero, 'x', 'd'].contains(c)) {
                let meanings = [(one, b'1'), (zero, b'0')];
                // The inputs come first, and are the better evidence.
                let is_known = |(letter, value): &(char, u8)| {
                    self.letter(*letter).is_some_and(|known| known != *value)
                };
                if !meanings.iter().any(is_known)
                    && !meanings
                        .iter()
                        .all(|meaning| self.letters.contains(meaning))
                {
                    self.letters.extend(meanings);
                }
                return;
            }
        }
    }

    fn letter(&self, wanted: char) -> Option<u8> {
        self.letters
            .iter()
            .find(|(letter, _)| *letter == wanted)
            .map(|&(_, value)| value)
    }

    /// Whether the text is a letter of a pair that this table has taken up.
    pub fn has_adopted(&self, text: &str) -> bool {
        matches!(text.as_bytes(), [sign] if self.letter(sign.to_ascii_lowercase().into()).is_some())
    }

    /// `0`, `1`, or `-` for "either".
    pub fn value(&self, text: &str) -> Option<u8> {
        match text.as_bytes() {
            [] => return None,
            &[digit @ (b'0' | b'1')] => return Some(digit),
            &[sign] => {
                return self
                    .letter(sign.to_ascii_lowercase().into())
                    .or(ascii(sign));
            }
            _ if text.len() > LONGEST_VALUE => return None,
            [b'0' | b'1', ..] if !text.contains('\'') => return number(text),
            _ => {}
        }
        let word = lowercase(text);
        let mut chars = word.chars();
        if let (Some(letter), None) = (chars.next(), chars.next())
            && let Some(value) = self.letter(letter)
        {
            return Some(value);
        }
        // A search of the whole list is much quicker than one word by word, and mostly fails.
        let has = |list: &str| list.contains(&word) && exactly_among(list, &word);
        [(TRUE, b'1'), (FALSE, b'0'), (EITHER, b'-')]
            .iter()
            .find(|(list, _)| has(list))
            .map(|&(_, value)| value)
    }

    /// How many values a cell holds: one, several as in `01-`, or none.
    pub fn count(&self, text: &str) -> usize {
        if is_packed(text) {
            text.len()
        } else {
            usize::from(self.value(text).is_some())
        }
    }
}

fn ascii(sign: u8) -> Option<u8> {
    match sign.to_ascii_lowercase() {
        b't' | b'h' => Some(b'1'),
        b'f' | b'l' => Some(b'0'),
        b'x' | b'd' | b'-' | b'?' | b'*' => Some(b'-'),
        _ => None,
    }
}

/// Whether it is several values with nothing between them, as `01-` or `TF`.
pub fn is_packed(text: &str) -> bool {
    let consists_of = |signs: &[u8]| text.bytes().all(|byte| signs.contains(&byte));
    text.len() > 1 && (consists_of(b"01-xX") || consists_of(b"TF"))
}

/// The values of such a text.
pub fn unpacked(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().map(|sign| match sign {
        b'1' | b'T' => b'1',
        b'0' | b'F' => b'0',
        _ => b'-',
    })
}

/// Whether a text begins with a spreadsheet's error, such as `#N/A` or `#REF!`. That is a bad cell,
/// and no comment.
pub fn starts_with_error(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else {
        return false;
    };
    let word = rest.split([',', ';', ' ', '\t', '|']).next().unwrap_or("");
    let is_capitals = word.starts_with(char::is_uppercase) && !word.contains(char::is_lowercase);
    is_capitals && (word.ends_with(['!', '?']) || word.contains('/') || word == "NV")
}

/// A 0 or a 1 that a spreadsheet has formatted, as `1,00` or `1.0E+00`, or that has a note, as `1*`
/// or `0 (hold)`.
fn number(text: &str) -> Option<u8> {
    let note = text[1..].trim_start();
    if note == "*" || (note.starts_with('(') && note.ends_with(')')) {
        return Some(text.as_bytes()[0]);
    }
    let is_formatted = text.contains(['.', ',', 'e', 'E']) && !text.ends_with(',');
    zero_or_one(text).filter(|_| is_formatted)
}

/// The value of a decimal numeral, if that is 0 or 1. The standard parser of floats would add 13 KB
/// to a gzipped module.
fn zero_or_one(numeral: &str) -> Option<u8> {
    let (mantissa, exponent) = numeral.split_once(['e', 'E']).unwrap_or((numeral, "0"));
    let exponent: isize = exponent.parse().ok()?;
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    let Some(first) = digits.find(|digit| digit != '0') else {
        return Some(b'0');
    };
    let places_to_units = (first + 1) as isize - whole.len() as isize;
    let is_one = digits[first..].trim_end_matches('0') == "1" && places_to_units == exponent;
    is_one.then_some(b'1')
}

/// The words of a line that are one character long, in small letters.
fn letters(line: &str) -> Vec<char> {
    let words = line.split(|c: char| !c.is_alphanumeric() && !"✓×".contains(c));
    words
        .filter(|word| word.chars().count() == 1)
        .filter_map(|word| lowercase(word).chars().next())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::string::String;

    #[test]
    fn numerals_have_the_value_that_the_standard_parser_gives() {
        let mut random = crate::base::Random::new(1);
        for _ in 0..100_000 {
            let mut numeral = String::from(["0", "1"][random.below(2)]);
            // Too short for an exponent under which a float is rounded to 0.
            for _ in 0..random.below(5) {
                numeral.push(b"000112.,eE+- "[random.below(13)].into());
            }
            let expected = match numeral.replace(',', ".").parse::<f64>() {
                Ok(0.0) => Some(b'0'),
                Ok(1.0) => Some(b'1'),
                _ => None,
            };
            assert_eq!(zero_or_one(&numeral), expected, "{numeral}");
        }
    }
}
