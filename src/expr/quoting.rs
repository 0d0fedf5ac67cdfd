//! Names between double quotes, as CSV has them. The comments of PLA and DIMACS files borrow the
//! form.

use crate::base::replaced;
use alloc::{format, string::String};

/// The name in quotes, with each quote in it doubled and a blank for each control character.
pub fn quoted(name: &str) -> String {
    format!("\"{}\"", replaced(name, &[('"', "\"\"")]))
}

/// The name, if the whole text is one in quotes.
pub fn unquoted(text: &str) -> Option<String> {
    let inner = text.strip_prefix('"')?.strip_suffix('"')?;
    let is_one_name = !inner.replace("\"\"", "").contains('"');
    is_one_name.then(|| inner.replace("\"\"", "\""))
}

/// Whether a cell needs an apostrophe before it, lest a spreadsheet run it. So does one that only
/// looks as if it had got one, for the reader takes one off.
pub fn is_spreadsheet_formula(text: &str) -> bool {
    text.trim_start_matches('\'')
        .starts_with(['=', '+', '-', '@'])
}
