//! Things built from bits, whatever the bits are made of: words with their arithmetic, and finite domains.
//!
//! ```
//! # use cofactor::Manager;
//! # use cofactor::circuit::WordOptions;
//! let m = Manager::new();
//! let words = m.words(&["x", "y"], 4, WordOptions::default())?;
//! let sums_to_nine = words[0].plus(&words[1])?.equal_to(&words[0].constant_like(&9.into())?)?;
//! assert_eq!(sums_to_nine.sat_count(), 16u32.into());
//! # Ok::<(), cofactor::Error>(())
//! ```

mod arithmetic;
mod boolean;
mod declare;
mod domain;
mod word;

pub use boolean::Boolean;
pub use declare::WordOptions;
pub use domain::{Domain, Value, Values};
pub use word::{MAX_WIDTH, Word};
