//! Builds a full adder from gates, and compares it with its truth table. A version with a wrong
//! gate gives a counterexample, which is replayed in the simulator.

use cofactor::netlist::{Builder, EquivalenceOptions, GateKind};
use cofactor::{Netlist, Result};

const SPECIFICATION: &str = "
.model adder
.inputs a b c
.outputs sum carry
.names a b c sum
100 1
010 1
001 1
111 1
.names a b c carry
11- 1
1-1 1
-11 1
";

/// Two half adders, and a gate that joins their carries.
fn full_adder(join: GateKind) -> Result<Netlist> {
    Builder::new("adder")
        .inputs(&["a", "b", "c"])
        .outputs(&["sum", "carry"])
        .gate(GateKind::Xor, &["a", "b"], "partial")
        .gate(GateKind::And, &["a", "b"], "first")
        .gate(GateKind::Xor, &["partial", "c"], "sum")
        .gate(GateKind::And, &["partial", "c"], "second")
        .gate(join, &["first", "second"], "carry")
        .build()
}

fn main() -> Result<()> {
    let specification: Netlist = SPECIFICATION.parse()?;
    let options = EquivalenceOptions::default();

    // The two carries are never 1 together, so XOR joins them as well as OR does.
    for join in [GateKind::Or, GateKind::Xor] {
        let verdict = specification.equivalent(&full_adder(join)?, &options)?;
        assert!(verdict.equivalent);
        println!("with {join}: equivalent");
    }

    let faulty = full_adder(GateKind::And)?;
    let verdict = specification.equivalent(&faulty, &options)?;
    let found = verdict.counterexample.expect("AND loses every carry");
    let wanted = specification.simulator()?.run(&found.vectors)?;
    let given = faulty.simulator()?.run(&found.second_vectors)?;
    println!(
        "with and: `{}` differs on {}, where the outputs are {} and not {}",
        found.output, found.vectors[0], given[0], wanted[0]
    );
    assert_eq!(found.output, "carry");
    assert_ne!(given, wanted);
    Ok(())
}
