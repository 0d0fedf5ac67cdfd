//! The time limit, on a clock that the test drives.

use cofactor::{Budget, Manager, Result, base::Code};
use std::{cell::Cell, rc::Rc, time::Duration};

/// Work that no limit here lets finish.
fn multiply(budget: &Budget) -> Result<()> {
    let words = Manager::with_budget(budget).words(&["x", "y"], 32, Default::default())?;
    words[0].times(&words[1]).map(drop)
}

#[test]
fn the_time_limit_is_named_with_its_seconds() {
    let readings = Rc::new(Cell::new(0));
    let clock = readings.clone();
    let budget = Budget::default().time_limit_on(Duration::from_millis(1140), move || {
        clock.set(clock.get() + 1);
        Duration::from_millis(100 * clock.get())
    });
    let error = multiply(&budget).unwrap_err();
    assert_eq!(error.code(), Code::TimeLimit);
    assert!(error.code().is_limit());
    assert!(
        error
            .message()
            .starts_with("the time limit of 1.14 s was reached while ")
    );
    assert_eq!(readings.get(), 12);
}

#[test]
fn the_clock_of_std_ends_endless_work() {
    let budget = Budget::default().time_limit(Duration::from_millis(1));
    assert_eq!(multiply(&budget).unwrap_err().code(), Code::TimeLimit);
}

#[test]
fn a_callback_that_stops_in_time_is_no_time_limit() {
    let budget = Budget::default()
        .time_limit_on(Duration::from_secs(1), || Duration::ZERO)
        .keep_going(|_| false);
    assert_eq!(multiply(&budget).unwrap_err().code(), Code::Cancelled);
}
