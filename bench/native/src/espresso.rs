//! Times Espresso on one PLA file: `espresso heuristic|exact FILE`. Reading the file is not timed.

use espresso_logic::{Minimizable, PlaCover, Symbol};
use std::{error::Error, time::Instant};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, mode, file] = <[String; 3]>::try_from(Vec::from_iter(std::env::args()))
        .map_err(|_| "give a mode and a file")?;
    let cover = PlaCover::<Symbol>::from_pla_file(&file)?;
    let start = Instant::now();
    let minimized = if mode == "exact" {
        cover.minimize_exact()?
    } else {
        cover.minimize()?
    };
    println!(
        r#"{{"seconds": {}, "terms": {}}}"#,
        start.elapsed().as_secs_f64(),
        minimized.num_cubes()
    );
    Ok(())
}
