//! Takes out the markup that a formula was pasted with: forum tags, HTML, and Markdown's emphasis
//! and code spans. Every character that stays keeps its column.

use super::located::{NOTHING, after};
use crate::base::{Error, Position, Result};
use alloc::{format, string::String, vec::Vec};
use core::ops::Range;

/// Tags that only change how their content looks, in `[tex]…[/tex]` or `<b>…</b>`.
const TAGS: &str = "tex itex latex math imath mathjax code icode pre tt kbd samp var b i em \
                    strong font size color span p div li ul ol center quote";

const ENTITIES: [(&str, char); 22] = [
    ("&amp;", '&'),
    ("&lt;", '<'),
    ("&gt;", '>'),
    ("&nbsp;", ' '),
    ("&#39;", '\''),
    ("&#039;", '\''),
    ("&#x27;", '\''),
    ("&apos;", '\''),
    ("&rsquo;", '’'),
    ("&prime;", '′'),
    ("&not;", '¬'),
    ("&and;", '∧'),
    ("&or;", '∨'),
    ("&oplus;", '⊕'),
    ("&middot;", '·'),
    ("&sdot;", '⋅'),
    ("&rarr;", '→'),
    ("&harr;", '↔'),
    ("&equiv;", '≡'),
    ("&sum;", 'Σ'),
    ("&Sigma;", 'Σ'),
    ("&Pi;", 'Π'),
];

/// No tag that we know is longer, with its attributes. It bounds the search for a tag's end.
const LONGEST_TAG: usize = 200;

pub fn strip(text: &str) -> String {
    // `a[i]` and `a<b>c` have no tag, since nothing closes it.
    let is_closed =
        |name: &&str| text.contains(&format!("/{name}]")) || text.contains(&format!("/{name}>"));
    let has_closers = text.contains("[/") || text.contains("</");
    let names = TAGS.split(' ').chain(["sub", "sup", "overline"]);
    let closed = Vec::from_iter(names.filter(|name| {
        has_closers && (is_closed(name) || is_closed(&&name.to_ascii_uppercase()[..]))
    }));
    let mut stripper = Stripper {
        out: String::with_capacity(text.len()),
        closed,
        open: Vec::new(),
    };
    for line in text.split_inclusive('\n') {
        stripper.line(line);
    }
    stripper.out
}

/// `[u]A[/u]`: a line under or through a letter may stand in for a bar, or mark what is to be left
/// out.
pub fn refuse_unknown(text: &str) -> Result<()> {
    if !text.contains("[/") {
        return Ok(());
    }
    for tag in ["u", "s", "strike", "del", "img", "url", "spoiler"] {
        let opened = text
            .find(&format!("[{tag}]"))
            .filter(|&at| text[at..].contains(&format!("[/{tag}]")) && !text[..at].contains('"'));
        if let Some(offset) = opened {
            let at = text[..offset].chars().fold(Position::START, after);
            let message = format!("the forum tag `[{tag}]` has no meaning in a formula");
            return Err(Error::syntax(at, message).with_hint("for a negation write `A'`"));
        }
    }
    Ok(())
}

struct Stripper {
    out: String,
    /// The tags that the text closes somewhere.
    closed: Vec<&'static str>,
    /// What to write for the end of each tag that is open.
    open: Vec<&'static str>,
}

impl Stripper {
    fn line(&mut self, line: &str) {
        let has_bold = line.matches("**").count() == 2;
        let span = code_span(line);
        let has_spans = has_code_spans(line);
        let mut is_quoted = false;
        let mut offset = 0;
        while let Some(c) = line[offset..].chars().next() {
            let rest = &line[offset..];
            let markup = match c {
                _ if is_quoted || line[..offset].ends_with('\\') => None,
                '<' | '[' => self.tag(rest),
                '&' => ENTITIES
                    .iter()
                    .find(|(name, _)| rest.starts_with(name))
                    .map(|(name, c)| (name.len(), (*c).into())),
                '*' if has_bold && rest.starts_with("**") => Some((2, String::new())),
                '`' if has_spans
                    || span
                        .as_ref()
                        .is_some_and(|content| !content.contains(&offset)) =>
                {
                    Some((1, String::new()))
                }
                _ => None,
            };
            if let Some((length, replacement)) = markup {
                let columns = rest[..length].chars().count();
                self.out.extend(
                    replacement
                        .chars()
                        .chain(core::iter::repeat(NOTHING))
                        .take(columns),
                );
                offset += length;
            } else {
                is_quoted ^= c == '"';
                self.out.push(c);
                offset += c.len_utf8();
            }
        }
    }

    /// The length of the tag that a text begins with, and what to write for it.
    fn tag(&mut self, text: &str) -> Option<(usize, String)> {
        let closer = if text.starts_with('<') { b'>' } else { b']' };
        let length = text
            .bytes()
            .take(LONGEST_TAG)
            .position(|byte| byte == closer)?
            + 1;
        let inner = text[1..length - 1].to_ascii_lowercase();
        let name = inner
            .trim_start_matches('/')
            .split([' ', '=', '/'])
            .next()?;
        if name == "br" && closer == b'>' {
            return Some((length, ";".into()));
        }
        if !self.closed.contains(&name) {
            return None;
        }
        if inner.starts_with('/') {
            return Some((length, self.open.pop()?.into()));
        }
        let (start, end) = match name {
            "sub" => ("_{", "}"),
            "sup" => ("^{", "}"),
            _ if inner.contains("overline") => ("(", ")'"),
            "p" | "div" | "li" => ("", ";"),
            _ => ("", ""),
        };
        self.open.push(end);
        Some((length, start.into()))
    }
}

/// Whether a line's backticks make several code spans, each of which opens after a blank.
fn has_code_spans(line: &str) -> bool {
    let opens = |before: &str| before.is_empty() || before.ends_with(' ');
    let count = line.matches('`').count();
    count > 2 && count.is_multiple_of(2) && line.split('`').step_by(2).take(count / 2).all(opens)
}

/// What the backticks of a line's one code span enclose. A backtick after an operand is a prime, so
/// the first must follow a blank or begin the line, and only punctuation may follow the last.
fn code_span(line: &str) -> Option<Range<usize>> {
    let first = line.find('`')?;
    let last = line.rfind('`')?;
    let ticks = line[first..]
        .bytes()
        .take_while(|&byte| byte == b'`')
        .count();
    let content = first + ticks..(last + 1).checked_sub(ticks)?;
    let inner = line.get(content.clone())?;
    let before = line[..first].trim_end();
    let opens = before.is_empty() || (before.len() < first && !inner.starts_with(' '));
    let is_prime = (before.ends_with(')') && before.len() > "(a)".len())
        || inner.starts_with(['+', '.', '*', ')']);
    let closes = line[last + 1..]
        .trim_matches(['.', ',', ' ', '\t', '\n'])
        .is_empty();
    (!inner.is_empty() && opens && !is_prime && closes).then_some(content)
}
