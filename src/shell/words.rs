//! Lines and their words: quotes, comments, `$name`, and `%` for arguments and earlier lines.

use crate::base::{Code, Error, Result, clean, excerpt, heap};
use alloc::{format, string::String, vec::Vec};

/// The most bytes of a line that substitution may make.
const LONGEST: usize = 1 << 24;

/// The lines that are not blank, with their numbers. One that ends in `\` goes on in the next.
pub fn lines(text: &str) -> Result<Vec<(u32, String)>> {
    let mut lines = Vec::<(u32, String)>::new();
    let mut goes_on = false;
    for (number, line) in (1..).zip(clean(text).lines().map(str::trim)) {
        heap::check()?;
        let open = line.strip_suffix('\\');
        match lines.last_mut().filter(|_| goes_on) {
            Some(last) => last.1.extend([" ", open.unwrap_or(line)]),
            None => lines.push((number, open.unwrap_or(line).into())),
        }
        goes_on = open.is_some();
    }
    lines.retain(|line| !line.1.is_empty());
    Ok(lines)
}

/// The words up to a `;` or a comment, and the rest of the line. Between double quotes `\"` is a
/// quote.
pub fn first_command<'a, 'b>(
    line: &'a str,
    setting: &dyn Fn(&str) -> Option<&'b str>,
) -> Result<(Vec<String>, &'a str)> {
    let mut words = Vec::new();
    let mut word = None::<String>;
    let mut quote = None;
    let mut rest = line;
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let name = (character == '$')
            .then(|| {
                rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
                    .next()
            })
            .flatten();
        match (
            character,
            quote,
            name.and_then(|name| Some((name, setting(name)?))),
        ) {
            ('\\', Some('"'), _) if rest.starts_with('"') => {
                word.get_or_insert_default().push('"');
                rest = &rest[1..];
            }
            (_, None | Some('"'), Some((name, value))) => {
                word.get_or_insert_default().push_str(value);
                rest = &rest[name.len()..];
            }
            ('"', Some('"'), _) | ('\'', Some('\''), _) => quote = None,
            ('"' | '\'', None, _) => {
                word.get_or_insert_default();
                quote = Some(character);
            }
            (';', None, _) => break,
            ('#', None, _) if word.is_none() => rest = "",
            (_, None, _) if character.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(character),
        }
        word.iter().try_for_each(|word| bearable(word))?;
    }
    if quote.is_some() {
        return Err(Error::new(
            Code::Syntax,
            format!("a quote is not closed in `{}`", excerpt(line)),
        ));
    }
    words.extend(word);
    Ok((words, rest.trim()))
}

fn bearable(text: &str) -> Result<()> {
    if text.len() > LONGEST {
        Err(Error::new(Code::TooLarge, "a line grows past 16 MB"))
    } else {
        Ok(())
    }
}

/// Text that reads as this one word.
pub fn quoted(word: &str) -> String {
    let is_plain =
        !word.is_empty() && !word.contains(|c: char| c.is_whitespace() || "\"';#".contains(c));
    if is_plain {
        word.into()
    } else {
        format!("\"{}\"", word.replace('"', "\\\""))
    }
}

/// Text with the arguments in place of `%:1`, `%1`, `%*` and `%$`, and whether it had any of those.
pub fn substituted(body: &str, arguments: &[String]) -> Result<(String, bool)> {
    let mut text = String::new();
    let mut rest = body;
    let mut has_any = false;
    while let Some((before, after)) = rest.split_once('%') {
        let index = after.strip_prefix(':').unwrap_or(after);
        let digits = index.len() - index.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        let chosen = match index.chars().next() {
            Some('*') => Some(arguments),
            Some('$') => arguments
                .len()
                .checked_sub(1)
                .map(|last| &arguments[last..]),
            _ if digits > 0 => index[..digits]
                .parse()
                .ok()
                .and_then(|at: usize| arguments.get(at.checked_sub(1)?..at)),
            _ => {
                text.extend([before, "%"]);
                rest = after;
                continue;
            }
        };
        rest = &index[digits.max(1)..];
        let missing = || {
            Error::argument(format!(
                "there is no argument for `%{}`",
                &after[..after.len() - rest.len()]
            ))
        };
        text += before.strip_suffix('\\').unwrap_or(before);
        let is_in_quotes = (text.matches('"').count() + text.matches('\'').count()) % 2 == 1;
        let words = chosen.ok_or_else(missing)?.iter().map(|word| {
            if is_in_quotes {
                word.clone()
            } else {
                quoted(word)
            }
        });
        text += &Vec::from_iter(words).join(" ");
        has_any = true;
        bearable(&text)?;
    }
    Ok((text + rest, has_any))
}

/// The line that an alias stands for. If it places no argument, they all follow it.
pub fn applied(body: &str, arguments: &[String]) -> Result<String> {
    let (text, has_any) = substituted(body, arguments)?;
    Ok(arguments
        .iter()
        .filter(|_| !has_any)
        .fold(text, |text, word| text + " " + &quoted(word)))
}

/// A line with the earlier one that it begins by naming: `%%`, `%3`, `%-2` or `%check`.
pub fn recalled(line: String, history: &[String]) -> Result<String> {
    let Some(name) = line
        .strip_prefix('%')
        .and_then(|rest| rest.split(' ').next())
    else {
        return Ok(line);
    };
    let found = match name.parse::<isize>() {
        _ if name == "%" => history.last(),
        Ok(back @ ..0) => history
            .len()
            .checked_add_signed(back)
            .and_then(|at| history.get(at)),
        Ok(number) => history.get((number as usize).wrapping_sub(1)),
        Err(_) => history.iter().rfind(|line| line.starts_with(name)),
    };
    let missing = || Error::argument(format!("`%{}` names no earlier line", excerpt(name)));
    Ok(format!(
        "{}{}",
        found.ok_or_else(missing)?,
        &line[1 + name.len()..]
    ))
}
