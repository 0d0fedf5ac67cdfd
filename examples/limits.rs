//! Stops a job that would never end, by nodes, by time and from another thread, and goes on with
//! the same manager.

use cofactor::base::Code;
use cofactor::{Budget, Manager, Result};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

/// The middle bits of a product have BDDs of exponential size, in any variable order.
fn multiply(manager: &Manager, width: usize) -> Result<()> {
    let names = [format!("x{width}"), format!("y{width}")];
    let factors = manager.words(&names, width, Default::default())?;
    factors[0].times(&factors[1])?;
    Ok(())
}

/// Why the product of 32 bits is given up under a budget.
fn reason_to_stop(manager: &Manager, budget: &Budget) -> Code {
    manager.set_budget(budget);
    let error = multiply(manager, 32).expect_err("no memory holds this product");
    println!("{error}");
    error.code()
}

fn main() -> Result<()> {
    let manager = Manager::new();

    let few_nodes = Budget::default().nodes(10_000);
    assert_eq!(reason_to_stop(&manager, &few_nodes), Code::NodeLimit);

    let little_time = Budget::default().time_limit(Duration::from_millis(50));
    assert_eq!(reason_to_stop(&manager, &little_time), Code::TimeLimit);

    // A manager stays on its thread, but its budget can watch a flag that another thread raises.
    let stop = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&stop);
    thread::spawn(move || {
        thread::sleep(Duration::from_millis(50));
        flag.store(true, Ordering::Relaxed);
    });
    let until_told = Budget::default().keep_going(move |_| !stop.load(Ordering::Relaxed));
    assert_eq!(reason_to_stop(&manager, &until_told), Code::Cancelled);

    manager.set_budget(&few_nodes);
    multiply(&manager, 4)?;
    println!("a product of 4 bits still fits");
    Ok(())
}
