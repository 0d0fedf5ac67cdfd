//! Lists of words, kept as one text with a blank between each two. In the wasm that is much smaller
//! than an array of strings.

/// Whether a word is in a list, in any case.
pub fn among(list: &str, word: &str) -> bool {
    list.split(' ')
        .any(|listed| listed.eq_ignore_ascii_case(word))
}

/// Whether a word is in a list, with the same case.
pub fn exactly_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
