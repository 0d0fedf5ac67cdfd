//! The commands on a model's states as a whole.

use super::{Shell, arguments::Arguments};
use crate::base::{Error, Result};
use crate::system::{ReachOptions, Trace};
use alloc::{format, string::String};
use num_bigint::BigUint;

/// The most states that are listed.
const LISTED: usize = 4096;

/// Six significant digits, as C's `%g` prints a number of these digits with its point after `point`
/// of them.
fn general(digits: &str, point: usize) -> String {
    let first = digits
        .bytes()
        .chain([b'0'; 7])
        .take(7)
        .fold(0u32, |sum, digit| sum * 10 + u32::from(digit - b'0'));
    let rounded = format!("{:06}", (first + 5) / 10);
    let point = point + rounded.len() - 6;
    let (whole, fraction) = rounded.split_at(if point > 6 { 1 } else { point });
    let number = String::from(
        format!("{whole}.{fraction}")
            .trim_end_matches('0')
            .trim_end_matches('.'),
    );
    if point > 6 {
        format!("{number}e+{:02}", point - 1)
    } else {
        number
    }
}

/// `768 (2^9.58496)`.
fn amount(count: &BigUint) -> String {
    let digits = format!("{count}");
    let dropped = count.bits().saturating_sub(53);
    let Some(top) = (count >> dropped).iter_u64_digits().next() else {
        return "0 (2^-inf)".into();
    };
    let power = format!(
        "{:08}",
        ((libm::log2(top as f64) + dropped as f64) * 1e7) as u64
    );
    format!(
        "{} (2^{})",
        general(&digits, digits.len()),
        general(&power, power.len() - 7)
    )
}

impl Shell {
    pub(super) fn compute_reachable(&mut self, arguments: &Arguments) -> Result<()> {
        let high_density = match arguments.count('A')? {
            None | Some(0) => None,
            Some(1) => Some(self.settings.high_density()?),
            Some(_) => return Err(Error::argument("`-A` needs 0 or 1")),
        };
        let reached = self.loaded()?.model.reach(&ReachOptions {
            high_density,
            lower_bound: false,
        })?;
        if let Some(warning) = reached.stopped {
            self.say(format!(
                "reachable states: at least {}",
                amount(&reached.reachable)
            ));
            self.reply.warnings.push(warning);
            return Ok(());
        }
        self.say("The computation of reachable states has been completed.");
        self.say(match reached.depth {
            Some(depth) => format!(
                "The diameter of the FSM is {}.",
                diameter(depth, &reached.reachable)
            ),
            None => format!("reachable states: {}", amount(&reached.reachable)),
        });
        Ok(())
    }

    pub(super) fn print_reachable_states(&mut self, arguments: &Arguments) -> Result<()> {
        let model = &mut self.loaded()?.model;
        let reached = model.reach(&ReachOptions::default())?;
        let all = model.valuations();
        let graph = arguments
            .has('v')
            .then(|| model.state_graph(LISTED))
            .transpose()?;
        self.say("#".repeat(70));
        self.say(format!(
            "system diameter: {}",
            diameter(reached.depth.unwrap_or(0), &reached.reachable)
        ));
        self.say(format!(
            "reachable states: {} out of {}",
            amount(&reached.reachable),
            amount(&all)
        ));
        if let Some(graph) = graph {
            for (number, state) in (1..).zip(&graph.states) {
                self.say(format!(
                    "  ------- State {number:4} ------\n  {}",
                    state.label.replace('\n', "\n  ")
                ));
            }
            self.say("  -------------------------");
        }
        self.say("#".repeat(70));
        Ok(())
    }

    pub(super) fn print_fsm_stats(&mut self, _: &Arguments) -> Result<()> {
        let (initial, clusters) = self.loaded()?.model.diagram_sizes()?;
        self.say(format!(
            "Statistics on BDD FSM machine.\nBDD nodes representing init set of states: {initial}"
        ));
        self.say("Forward Partitioning Schedule BDD cluster size (#nodes):");
        for (number, size) in (1..).zip(clusters) {
            self.say(format!("cluster {number}\t:\tsize {size}"));
        }
        Ok(())
    }

    pub(super) fn print_bdd_stats(&mut self, _: &Arguments) -> Result<()> {
        let statistics = self.loaded()?.model.manager()?.statistics();
        let rows = [
            ("Memory in use", statistics.bytes),
            ("Peak number of nodes", statistics.peak_nodes),
            ("Number of BDD variables", statistics.variables),
            ("Total number of nodes", statistics.nodes),
            ("Garbage collections so far", statistics.collections),
            ("Reorderings so far", statistics.reorderings),
        ];
        for (name, value) in rows {
            self.say(format!("{name}: {value}"));
        }
        Ok(())
    }

    pub(super) fn check_fsm(&mut self, _: &Arguments) -> Result<()> {
        let found = self.loaded()?.model.deadlocks()?;
        let last = |trace: &Trace| trace.variables_in(trace.states.len() - 1);
        self.say(format!("\n{}", "#".repeat(58)));
        match found
            .trace
            .as_ref()
            .or(found.unreachable.as_ref())
            .map(last)
        {
            None => self.say("The transition relation is total: No deadlock state exists"),
            Some(state) => {
                self.reply.text += &format!(
                    "The transition relation is not total. A state without\nsuccessors \
                     is:\n{state}"
                );
                self.reply.text += &match found.trace {
                    Some(_) => format!(
                        "The transition relation is not deadlock-free.\nA deadlock state \
                         is:\n{state}"
                    ),
                    None => "However, all the states without successors are\nnon-reachable, so \
                             the machine is deadlock-free.\n"
                        .into(),
                };
            }
        }
        self.say("#".repeat(58));
        Ok(())
    }
}

/// NuSMV counts layers.
fn diameter(depth: usize, reachable: &BigUint) -> usize {
    depth + usize::from(*reachable != BigUint::ZERO)
}
