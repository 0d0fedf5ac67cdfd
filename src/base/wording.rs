//! Pieces of messages.

use alloc::{borrow::Cow, format, string::String, vec::Vec};

/// The start of a text, short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> Cow<'_, str> {
    text.char_indices()
        .nth(60)
        .map_or(text.into(), |(end, _)| format!("{}…", &text[..end]).into())
}

/// `1 row`, `2 rows`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The shortest text that reads back as this number, with an exponent if it is very large or small.
pub(crate) fn number(value: f64) -> String {
    if value == 0.0 || (1e-5..1e16).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

/// The candidate that a name is most likely a slip for: the same but for case, or a few edits away.
/// Two neighbours that have changed places are one edit.
pub(super) fn nearest<'a>(
    name: &str,
    candidates: &mut dyn Iterator<Item = &'a str>,
) -> Option<&'a str> {
    let wanted: Vec<char> = name.to_lowercase().chars().take(100).collect();
    let allowed = (wanted.len() / 3).min(3);
    let distance = |candidate: &str| {
        // The last two rows of the table of distances, and the character that made the last.
        let (mut older, mut old, mut before) = (Vec::new(), Vec::from_iter(0..=wanted.len()), None);
        for c in candidate.chars().flat_map(char::to_lowercase) {
            let mut row = Vec::from([old[0] + 1]);
            for (at, &letter) in wanted.iter().enumerate() {
                let least = (old[at] + usize::from(letter != c))
                    .min(row[at] + 1)
                    .min(old[at + 1] + 1);
                let is_swap = at > 0 && wanted[at - 1] == c && before == Some(letter);
                row.push(if is_swap {
                    least.min(older[at - 1] + 1)
                } else {
                    least
                });
            }
            (older, old, before) = (old, row, Some(c));
        }
        old[wanted.len()]
    };
    let close =
        candidates.filter(|candidate| candidate.chars().count().abs_diff(wanted.len()) <= allowed);
    let scored = close
        .take(100_000)
        .map(|candidate| (distance(candidate), candidate));
    scored
        .filter(|scored| scored.0 <= allowed)
        .min_by_key(|scored| scored.0)
        .map(|scored| scored.1)
}
