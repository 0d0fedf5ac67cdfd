//! The starter is the small WebAssembly module that gives a page its first answer. It either answers
//! exactly as the whole module does, or fails, and the page then asks the whole one.

/// Whether this is the build of the starter.
pub(crate) const IS_STARTER: bool = cfg!(starter);

/// Ends the call in the starter, so the compiler drops all that only the code after it reaches. In
/// any other build it does nothing.
///
/// It traps and returns no error, since callers recover from errors: the reader tries another
/// reading, and the minimizer another engine. Their answer would then differ from the whole module's.
#[inline(always)]
pub(crate) fn needs_whole_module() {
    #[cfg(starter)]
    std::process::abort();
}
