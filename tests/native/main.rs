//! Tests of the public Rust API against explicit models: truth tables, sets of sets, arrays and
//! brute force.

#![cfg(not(target_arch = "wasm32"))]

mod add;
mod aig;
mod aig_files;
mod answers;
mod approximation;
mod assertions;
mod bdd;
mod blame;
mod blif;
mod budgets;
mod checking;
mod circuits;
mod classroom;
mod clocks;
mod comparing;
mod conditions;
mod designs;
mod drawing;
mod engines;
mod exercise;
mod explicit;
mod failures;
mod files;
mod formats;
mod inputs;
mod jobs;
mod kernel;
mod maps;
mod minimizing;
mod netlists;
mod notations;
mod ordering;
mod pasted;
mod pictures;
mod properties;
mod renaming;
mod replay;
mod reporting;
mod separate;
mod shell;
mod slips;
mod smv;
mod state_graphs;
mod tables;
mod tops;
mod trees;
mod verdicts;
mod words;
mod working;
mod world;
mod zdd;
