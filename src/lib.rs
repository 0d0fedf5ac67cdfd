//! Logic tools: Boolean functions as people write them, minimized with proof and drawn as decision
//! diagrams; circuits and SMV models, simulated and verified.
//!
//! Four types are the ways in. Each is made from text, and none reads a file or prints.
//!
//! | To | Start from |
//! |---|---|
//! | Minimize, convert or compare formulas, truth tables and PLAs | [`Function`] |
//! | Count, quantify and search with binary decision diagrams | [`Manager`] |
//! | Simulate, compare or export a circuit in BLIF or AIGER | [`Netlist`] |
//! | Check temporal properties of a model in NuSMV's language | [`Model`] |
//!
//! # A tour
//!
//! ## Minimize a function
//!
//! A [`Function`] is read from a formula, a list of minterms, a truth table or a PLA, and the reader
//! works out which it is. [`cover::minimize`] finds a smallest sum of products, and says whether it
//! has proved that there is none smaller.
//!
//! ```
//! use cofactor::cover::{MinimizeOptions, minimize};
//! use cofactor::{Function, Notation};
//!
//! let function: Function = "a'b + ab + ab'".parse()?;
//! let smallest = minimize(&function, &MinimizeOptions::default())?;
//! assert_eq!(smallest.text, "a + b");
//! assert!(smallest.proven);
//!
//! // Options begin as `default()`, and each field has a method of its name.
//! let in_c = MinimizeOptions::default().notation(Notation::C);
//! assert_eq!(minimize(&function, &in_c)?.text, "a || b");
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! ## Compute with decision diagrams
//!
//! A [`Bdd`] is a Boolean function in a canonical form, so two are `==` exactly if they are the same
//! function. Its nodes live in a [`Manager`]. Cloning one is cheap, and dropping it lets its nodes be
//! collected. Operations can meet a limit, so they are methods that return a [`Result`].
//!
//! ```
//! use cofactor::{Diagram, Manager};
//!
//! let manager = Manager::new();
//! let rain = manager.variable("rain")?;
//! let sprinkler = manager.variable("sprinkler")?;
//! let wet = rain.or(&sprinkler)?;
//! assert_eq!(wet, manager.parse("!(!rain & !sprinkler)")?);
//! assert_eq!(wet.sat_count(), 3u8.into());
//!
//! // A `Var` names a variable where a `Bdd` is a function of it.
//! let weather = manager.declare("rain")?;
//! assert_eq!(wet.forall(&[weather])?, sprinkler);
//!
//! // What all kinds of diagram share is in the trait `Diagram`.
//! assert_eq!(wet.support().len(), 2);
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! ## Simulate and compare circuits
//!
//! A [`Netlist`] is read from a file's bytes, or made by a [`netlist::Builder`].
//!
//! ```
//! use cofactor::Netlist;
//! use cofactor::netlist::{Builder, GateKind};
//!
//! let table: Netlist = ".inputs a b\n.outputs y\n.names a b y\n01 1\n10 1".parse()?;
//! assert_eq!(table.simulator()?.run(&["00", "01"])?, ["0", "1"]);
//!
//! let gate = Builder::new("gate")
//!     .inputs(&["a", "b"])
//!     .outputs(&["y"])
//!     .gate(GateKind::Or, &["a", "b"], "y")
//!     .build()?;
//! let verdict = table.equivalent(&gate, &Default::default())?;
//! assert_eq!(verdict.counterexample.unwrap().vectors, ["11"]);
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! ## Check a model
//!
//! A [`Model`] holds its properties: invariants, CTL and LTL. A false one comes with a
//! [`Trace`](system::Trace) that shows why.
//!
//! ```
//! use cofactor::Model;
//! use cofactor::system::{Answer, CheckOptions};
//!
//! let mut counter: Model = "
//!     MODULE main
//!     VAR n : 0..3;
//!     ASSIGN init(n) := 0; next(n) := (n + 1) mod 4;
//!     INVARSPEC n < 3"
//! .parse()?;
//! let verdict = counter.check(0, &CheckOptions::default())?;
//! assert_eq!(verdict.answer, Answer::False);
//! assert_eq!(verdict.trace.unwrap().states.len(), 4);
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! ## Run a whole job
//!
//! Each command of the command line is a function in [`jobs`]. It works out what kind of input it
//! has, reads it, does the work under one budget, and gives a result with all warnings.
//!
//! ```
//! use cofactor::jobs::{self, Request};
//! use cofactor::system::Answer;
//!
//! // An AIGER file: a latch follows its input, and must never be 1.
//! let request = Request::new("aag 2 1 1 0 0 1\n2\n4 2\n4\n").file("alarm.aag");
//! let checked = jobs::check(&request, &Default::default(), &Default::default())?;
//! assert_eq!(checked.specs[0].result, Answer::False);
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! # Errors and warnings
//!
//! There is one [`Error`] type. Match on its [`Code`](base::Code), which is stable; its message is
//! for people. It has a position if it is about a text, and often a hint.
//!
//! ```
//! use cofactor::{Function, base::Code};
//!
//! let error = "a & (b |".parse::<Function>().unwrap_err();
//! assert_eq!(error.code(), Code::Syntax);
//! assert_eq!(error.position().unwrap().line, 1);
//! ```
//!
//! A reader that has to guess, or to pass something over, succeeds and leaves a
//! [`Warning`](base::Warning). Functions, netlists and models have `warnings()`: show them to
//! whoever wrote the input.
//!
//! # Budgets
//!
//! Most of these problems are exponential at worst, and by default nothing limits them. A
//! [`Budget`] limits time, steps, memory and nodes, or asks a callback whether to go on. Give it to
//! a manager or to a reader, whose result keeps it for all later work.
//!
//! ```
//! use cofactor::{Budget, Manager};
//!
//! let manager = Manager::with_budget(&Budget::default().nodes(10_000));
//! let factors = manager.words(&["x", "y"], 32, Default::default())?;
//! let error = factors[0].times(&factors[1]).unwrap_err();
//! assert!(error.code().is_limit());
//!
//! // The manager is as good as before.
//! assert_eq!(factors[0].plus(&factors[1])?.width(), 32);
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! A search that has something to show gives that instead of an error: a cover that is not
//! `proven`, or a verdict that is `Unknown`. A limit on steps stops at the same point on every
//! machine.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `std` | Yes | `Budget::time_limit`. Without it the crate needs only `alloc`. |
//! | `sat` | Yes | The SAT solver, and the engines that use it. It needs `std`. |
//! | `serde` | No | `Serialize` on results |
//!
//! The features `wasm` and `typescript` only serve to build the JavaScript package.
//!
//! # Modules
//!
//! Each uses only those above it.
//!
//! | Module | Holds |
//! |---|---|
//! | [`base`] | Errors, warnings, budgets, and [`decode`](base::decode) for a file's bytes |
//! | [`dd`] | BDDs; ZDDs for families of sets; ADDs for functions to numbers; reordering |
//! | [`circuit`] | Gates and clauses; arithmetic on words; variables over finite domains |
//! | [`expr`] | Formulas and tables in many notations, read and written |
//! | [`cover`] | Two-level minimization, primes, and the steps of Quine and McCluskey |
//! | [`system`] | Transition systems, the engines that check them, verdicts and traces |
//! | [`netlist`] | Circuits with their properties: files, simulation, equivalence |
//! | [`smv`] | Models in NuSMV's language |
//! | [`format`](mod@format) | Which kind of file an input is |
//! | [`draw`] | Diagrams, Karnaugh maps, gates and states as SVG, DOT or TikZ |
//! | [`shell`] | NuSMV's interactive commands |
//! | [`jobs`] | Each whole job: a request in, a result out |
//!
//! The folder `examples` has whole programs: try `cargo run --example queens`.

// The code that `ts-rs` derives needs the prelude of `std`.
#![cfg_attr(not(feature = "typescript"), no_std)]

extern crate alloc;
#[cfg(all(any(feature = "std", test), not(feature = "typescript")))]
extern crate std;

pub mod base;
pub mod circuit;
pub mod cover;
pub mod dd;
pub mod draw;
pub mod expr;
pub mod format;
pub mod jobs;
pub mod netlist;
mod sat;
pub mod shell;
pub mod smv;
pub mod system;
#[cfg(feature = "wasm")]
mod wasm;

pub use base::{Budget, Error, Result};
pub use dd::{Bdd, Diagram, Manager};
pub use expr::{Function, Notation};
pub use netlist::Netlist;
#[doc(no_inline)]
pub use num_bigint::{BigInt, BigUint};
pub use smv::Model;
#[cfg(feature = "typescript")]
#[doc(hidden)]
pub use wasm::typescript::describe as describe_in_typescript;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

/// Runs each program of `examples` as a test.
#[cfg(doctest)]
mod examples {
    macro_rules! run {
        ($($name:ident),*) => {$(
            #[doc = concat!("```\n", include_str!(concat!("../examples/", stringify!($name), ".rs")), "```")]
            mod $name {}
        )*};
    }
    run!(check, configurator, equivalence, limits, minimize, queens);
}
