//! Words: how they are compared, the ways to cut a run of letters, and the names that are known
//! before any is cut.

use super::token::{is_digit, is_letter, keyword};
use alloc::{string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// Cyrillic and Greek letters that look like Latin ones, and those.
const LOOKALIKES: (&str, &str) = (
    "АВСЕНКМОРТХасеорхуΑΒΕΖΗΚΜΝΟΡΤΥΧ",
    "abcehkmoptxaceopxyabezhkmnoptyx",
);

/// A name without case, underscores, subscript digits and lookalikes, for finding names that were
/// meant to be the same.
pub fn folded(name: &str) -> String {
    let plain = |c: char| match c {
        _ if c.is_ascii() => c.to_ascii_lowercase(),
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => LOOKALIKES
            .0
            .chars()
            .zip(LOOKALIKES.1.chars())
            .find(|pair| pair.0 == c)
            .map_or(c, |pair| pair.1),
    };
    name.chars().filter(|&c| c != '_').map(plain).collect()
}

/// Cuts a word before each letter, leaving digits, subscripts and indices with the letter that they
/// follow.
pub fn letters(word: &str) -> Vec<&str> {
    let mut starts = vec![0];
    // After `_`, a run of letters of one case is a subscript.
    let mut subscript = None;
    let mut previous = '_';
    // What follows a brace, as in `C_{n-1}`, belongs to the letter before.
    for (at, c) in word
        .char_indices()
        .take_while(|&(at, c)| at == 0 || !matches!(c, '{' | '^' | '₊'))
    {
        if at > 0 && previous == '_' && c.is_alphabetic() {
            subscript = Some(c.is_uppercase());
        } else if at > 0
            && is_letter(c)
            && c != '_'
            && !('ₐ'..='ₜ').contains(&c)
            && subscript != Some(c.is_uppercase())
        {
            starts.push(at);
            subscript = None;
        } else if is_digit(c) {
            subscript = None;
        }
        previous = c;
    }
    starts.push(word.len());
    starts
        .windows(2)
        .map(|pair| &word[pair[0]..pair[1]])
        .collect()
}

/// Like `letters`, but a capital keeps two or more small letters after it, as `Cin` in `ACin`, and
/// keywords between capitals stand alone, as in `AandB`.
pub fn humps(word: &str) -> Vec<&str> {
    let letters = letters(word);
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut at = 0;
    while at < letters.len() {
        let is_small = |piece: &&&str| piece.starts_with(char::is_lowercase);
        let capital = usize::from(!is_small(&&letters[at]));
        let small = letters[at + capital..].iter().take_while(is_small).count();
        let run = letters[at + capital..][..small].concat();
        let is_keyword = keyword(&run).is_some() && at + capital + small < letters.len();
        let count = match capital {
            0 if is_keyword => small,
            1 if !is_keyword && small > 1 && !letters[at].ends_with(is_digit) => 1 + small,
            _ => 1,
        };
        let length: usize = letters[at..at + count]
            .iter()
            .map(|piece| piece.len())
            .sum();
        pieces.push(&word[start..start + length]);
        start += length;
        at += count;
    }
    pieces
}

/// Whether one of the [`humps`] of a word is a keyword.
pub fn has_keyword(word: &str) -> bool {
    humps(word).iter().any(|piece| keyword(piece).is_some())
}

/// Cuts a word before each capital, as `QaQb` into `Qa` and `Qb`.
pub fn capitals(word: &str) -> Vec<&str> {
    let mut pieces: Vec<&str> = Vec::new();
    let mut end = 0;
    for letter in letters(word) {
        end += letter.len();
        let takes_it = |last: &&mut &str| {
            last.starts_with(char::is_uppercase) && last.ends_with(char::is_alphabetic)
        };
        match pieces.last_mut().filter(takes_it) {
            Some(last) if letter.starts_with(char::is_lowercase) => {
                *last = &word[end - letter.len() - last.len()..end]
            }
            _ => pieces.push(letter),
        }
    }
    pieces
}

/// Names that are known before a formula is read.
#[derive(Default)]
pub struct Vocabulary {
    exact: HashMap<String, usize>,
    folded: HashMap<String, usize>,
    names: Vec<String>,
    longest: usize,
}

impl Vocabulary {
    pub fn new<'a>(names: impl IntoIterator<Item = &'a String>) -> Self {
        let mut vocabulary = Self::default();
        for name in names {
            vocabulary.add(name);
        }
        vocabulary
    }

    /// The index of a name, which is added if it is new.
    pub fn add(&mut self, name: &str) -> usize {
        self.index(name).unwrap_or_else(|| {
            self.exact.insert(name.into(), self.names.len());
            self.folded.entry(folded(name)).or_insert(self.names.len());
            self.names.push(name.into());
            self.longest = self.longest.max(name.len());
            self.names.len() - 1
        })
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn index(&self, name: &str) -> Option<usize> {
        self.exact.get(name).copied()
    }

    pub fn contains(&self, name: &str) -> bool {
        self.exact.contains_key(name)
    }

    /// The first name that differs from this one only in case or in how its subscript is written.
    pub fn like(&self, name: &str) -> Option<&str> {
        self.folded
            .get(&folded(name))
            .map(|&index| &self.names[index][..])
    }

    /// A word as a sequence of these names, longer ones first, each with the number of characters
    /// that it took.
    pub fn segment(&self, word: &str, loosely: bool) -> Option<Vec<(&str, usize)>> {
        let find = |piece: &str| {
            self.index(piece)
                .map(|at| &self.names[at][..])
                .or_else(|| self.like(piece).filter(|_| loosely))
        };
        // For each offset from which the rest can be read: the first name, and where it ends.
        let mut from: Vec<Option<(&str, usize)>> = vec![None; word.len() + 1];
        for (start, _) in word.char_indices().rev() {
            let ends = (start + 1..=word.len().min(start + 3 * self.longest)).rev();
            let mut ends = ends.filter(|&end| end == word.len() || from[end].is_some());
            from[start] = ends.find_map(|end| Some((find(&word[start..end])?, end)));
        }
        let mut pieces = Vec::new();
        let mut start = 0;
        while start < word.len() {
            let (name, end) = from[start]?;
            pieces.push((name, word[start..end].chars().count()));
            start = end;
        }
        Some(pieces)
    }
}
