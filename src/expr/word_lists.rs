//! Lists of words, kept as one text with a blank between each two. In the wasm that is much smaller
//! than an array of strings.

/// As bytes, since splitting a `str` starts a search for each word, and these are short.
fn words(list: &str) -> impl Iterator<Item = &[u8]> {
    list.as_bytes().split(|&byte| byte == b' ')
}

/// Whether a word is in a list, in any case.
pub fn among(list: &str, word: &str) -> bool {
    words(list).any(|listed| listed.eq_ignore_ascii_case(word.as_bytes()))
}

/// Whether a word is in a list, with the same case.
pub fn exactly_among(list: &str, word: &str) -> bool {
    words(list).any(|listed| listed == word.as_bytes())
}
