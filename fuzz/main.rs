//! libFuzzer's entry. The variable `READER` says which reader gets the bytes.

#![no_main]

#[path = "../tests/native/exercise.rs"]
mod exercise;

use std::sync::LazyLock;

static READER: LazyLock<exercise::Exercise> = LazyLock::new(|| {
    let name = std::env::var("READER").unwrap_or_default();
    exercise::READERS
        .iter()
        .find(|(own, _)| *own == name)
        .expect("READER names a reader")
        .1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| exercise::run(*READER, bytes));
