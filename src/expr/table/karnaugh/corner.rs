//! The text around a map's grid: the names of its axes and of its function.

use crate::expr::table::cells::is_bar;
use alloc::{string::String, vec::Vec};

/// What parts the names of the two axes. A longer sign comes before one that it holds.
const SLASHES: [&str; 7] = ["\\backslash", "\\setminus", "}{", "\\\\", "\\", "╲", "/"];

/// LaTeX's commands that may stand in the corner, and are no slash.
const COMMANDS: [&str; 6] = [
    "\\(",
    "\\)",
    "\\diagbox",
    "\\backslashbox",
    "\\text",
    "\\mathrm",
];

/// The texts before and after the slash that parts the names of the axes.
pub fn slashed(text: &str) -> Option<(String, String)> {
    let text = COMMANDS.iter().fold(String::from(text), |text, command| {
        text.replace(command, "")
    });
    let (side, top) = SLASHES.iter().find_map(|slash| text.split_once(slash))?;
    // A formula in LaTeX has backslashes too.
    let is_names = |text: &String| {
        !text.starts_with(['0', '1'])
            && text
                .chars()
                .all(|c| c.is_alphanumeric() || " ,_'[].:".contains(c))
    };
    Some((bare(side), bare(top))).filter(|(side, top)| is_names(side) && is_names(top))
}

/// A text without frame and markup, and without a caption that ends in a colon or a head such as
/// `F(A, B)`.
pub fn bare(text: &str) -> String {
    let mut text = text.rsplit('：').next().unwrap_or(text);
    if let Some((_, rest)) = text
        .split_once(": ")
        .or(text.rsplit_once(')').filter(|_| head(text).is_some()))
    {
        text = rest;
    }
    let is_markup = |c: char| "$*`\"{}&;\\()↓→\t".contains(c) || is_bar(c);
    text.replace(['{', '}'], "")
        .replace(is_markup, " ")
        .trim_matches([' ', ',', '-', '_', '+'])
        .into()
}

/// The name and the arguments of `F(A, B, C)`.
pub fn head(text: &str) -> Option<(String, Vec<String>)> {
    let (before, rest) = text.split_once('(')?;
    let name = before
        .rsplit(|c: char| !c.is_alphanumeric() && c != '_')
        .next()
        .filter(|name| !name.is_empty())?;
    let arguments: Vec<String> = rest
        .split_once(')')?
        .0
        .split(',')
        .map(|argument| argument.trim().into())
        .collect();
    (arguments.len() > 1).then(|| (name.into(), arguments))
}
