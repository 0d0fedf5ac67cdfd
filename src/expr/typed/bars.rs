//! Combining overlines, rewritten as primes before the text is cut into tokens.

use super::{
    guess::{Pass, Question},
    located::Located,
    token::{is_digit, is_letter},
};
use alloc::vec::Vec;

const BAR: char = '\u{305}';

/// The plain form of a letter that is one character with its bar, such as `Ā`.
pub fn without_bar(c: char) -> Option<char> {
    let at = "ĀāĒēḠḡĪīŌōŪūȲȳ".chars().position(|barred| barred == c)?;
    Some(char::from(b"AaEeGgIiOoUuYy"[at]))
}

/// The characters, with each bar turned into one that follows its whole operand.
pub fn rewrite(chars: Vec<Located>, pass: &mut Pass) -> Vec<Located> {
    if chars.iter().all(|located| located.c.is_ascii()) {
        return chars;
    }
    let mut marked: Vec<(Located, usize)> = Vec::with_capacity(chars.len());
    for located in chars {
        match (located.c, marked.last_mut()) {
            (mark @ ('\u{304}' | BAR | '\u{33f}'), Some((under, bars))) => {
                *bars += if mark == '\u{33f}' { 2 } else { 1 };
                under.end = located.end;
            }
            _ => match without_bar(located.c) {
                Some(c) => marked.push((Located { c, ..located }, 1)),
                None => marked.push((located, 0)),
            },
        }
    }
    let mut rewriter = Rewriter {
        out: Vec::with_capacity(marked.len()),
        pass,
    };
    rewriter.level(&marked, 0);
    rewriter.out
}

struct Rewriter<'a, 'p> {
    out: Vec<Located>,
    pass: &'a mut Pass<'p>,
}

impl Rewriter<'_, '_> {
    /// More bars than this on one character are passed on, each as a prime on that character.
    const MAX_DEPTH: usize = 16;

    /// Writes a stretch that lies under `depth` bars.
    fn level(&mut self, mut rest: &[(Located, usize)], depth: usize) {
        while let [(first, bars), after @ ..] = rest {
            if *bars == depth || depth == Self::MAX_DEPTH {
                self.out.push(*first);
                self.out
                    .extend((depth..*bars).map(|_| Located { c: BAR, ..*first }));
                rest = after;
                continue;
            }
            let mut run = &rest[..rest.iter().take_while(|(_, bars)| *bars > depth).count()];
            let is_names = run
                .iter()
                .all(|(under, _)| is_letter(under.c) || is_digit(under.c));
            let is_word = first.c.is_uppercase()
                && run.len() > 2
                && run[1..].iter().all(|(under, _)| under.c.is_lowercase());
            let second_name = run[1..]
                .iter()
                .position(|(under, _)| is_letter(under.c) && under.c != '_');
            let mut is_bracketed = !is_names || is_word;
            if !is_bracketed && let Some(second) = second_name {
                // `P̅Q̅`: word processors write one long bar just as they write two short ones.
                let message = "bars that touch are read as one bar each, not as one long bar";
                is_bracketed = self
                    .pass
                    .guess(Question::BarIsLong, false, first.at, message);
                if !is_bracketed {
                    run = &run[..=second];
                }
            }
            // A subscript belongs under the bar of its letter.
            let is_subscript = |(next, bars): &&(Located, usize)| {
                *bars == depth && (is_digit(next.c) || next.c == '_')
            };
            let subscript = if is_bracketed {
                0
            } else {
                rest[run.len()..].iter().take_while(is_subscript).count()
            };
            let inner: Vec<_> = rest[..run.len() + subscript]
                .iter()
                .map(|&(c, bars)| (c, bars.max(depth + 1)))
                .collect();
            let last = inner[inner.len() - 1].0;
            if is_bracketed {
                self.out.push(Located { c: '(', ..*first });
            }
            self.level(&inner, depth + 1);
            if is_bracketed {
                self.out.push(Located { c: ')', ..last });
            }
            self.out.push(Located { c: BAR, ..last });
            rest = &rest[inner.len()..];
        }
    }
}
