//! Which kind of file is this? Everything that takes files of several kinds asks here.
//!
//! Each reader knows the signs of its own formats. This module puts their answers in one order.

use crate::base::{decode, keywords};
use crate::dd::Manager;
use crate::netlist::Netlist;

keywords! {
    /// What a file holds, and so which reader is for it.
    pub enum FileKind: "kind of file" {
        /// BLIF, a KISS state table, AIGER or ABC's binary BLIF.
        Circuit = "circuit",
        /// Saved diagrams, or a DDDMP file.
        Diagrams = "diagrams",
        /// A model in NuSMV's language.
        Model = "model",
        /// Anything else: a formula, a table, a PLA or clauses. The reader of functions refuses
        /// the files of other tools by name.
        Function = "function",
    }
}

/// The kind of a file. Its name counts only where the content shows nothing, so that a model that
/// lacks its `MODULE` still gets the errors of a model.
///
/// ```
/// use cofactor::format::{FileKind, recognize};
///
/// assert_eq!(recognize(b".model wire\n.inputs a\n.outputs a", None), FileKind::Circuit);
/// assert_eq!(recognize(b"VAR p : boolean;", Some("draft.smv")), FileKind::Model);
/// assert_eq!(recognize(b"A'B + AB'", None), FileKind::Function);
/// ```
pub fn recognize(content: &[u8], name: Option<&str>) -> FileKind {
    if Netlist::recognize(content) {
        return FileKind::Circuit;
    }
    let text = decode(content);
    if Manager::recognize(&text) {
        FileKind::Diagrams
    } else if text.contains("MODULE") || name.is_some_and(|name| name.ends_with(".smv")) {
        FileKind::Model
    } else {
        FileKind::Function
    }
}
