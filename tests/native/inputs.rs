//! The fuzzer's seeds and all that it has found, given to their readers again.

use crate::exercise::{READERS, run};
use std::{fs, panic::catch_unwind, path::Path};

#[test]
fn no_input_breaks_its_reader() {
    for &(reader, exercise) in READERS {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/inputs")
            .join(reader);
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let bytes = fs::read(&path).unwrap();
            assert!(
                catch_unwind(|| run(exercise, &bytes)).is_ok(),
                "{}",
                path.display()
            );
        }
    }
}
