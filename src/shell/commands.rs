//! The table of commands, and `help`.

use super::{Shell, arguments::Arguments};
use crate::base::{Code, Error, Result, excerpt};
use alloc::{format, string::String};

pub struct Command {
    /// Parted by blanks. They share their flags.
    names: &'static str,
    /// `-o file` sends the text to a file.
    pub usage: &'static str,
    summary: &'static str,
    pub run: fn(&mut Shell, &Arguments) -> Result<()>,
}

macro_rules! commands {
    ($($names:literal $usage:literal $summary:literal $run:ident,)+) => {
        &[$(Command { names: $names, usage: $usage, summary: $summary, run: Shell::$run },)+]
    };
}

const COMMANDS: &[Command] = commands! {
    "read_model" "[-i file]" "Reads an SMV model or a circuit." read_model,
    "flatten_hierarchy build_flat_model build_boolean_model build_model go go_bmc bmc_setup" "[-f] [-d]"
        "Makes sure of a model. What a question needs is built when it is asked." go,
    "encode_variables" "[-i order-file]" "Sets the variable order." encode_variables,
    "process_model" "[-f] [-r] [-i file]" "Reads a model and checks every property." process_model,
    "reset" "" "Forgets the model and its traces." reset,
    "show_vars" "[-s] [-f] [-i] [-v] [-t] [-V] [-m] [-o file]" "Lists the variables." show_vars,
    "write_order" "[-o path] [-f path]" "Writes the variable order." write_order,
    "write_flat_model write_boolean_model" "[-m] [-o path]" "Writes the model as one module." write_model,
    "dynamic_var_ordering" "[-d] [-e method] [-f method]" "Disables, enables or forces reordering." reorder,
    "compute_reachable" "[-A 0|1]" "Searches the reachable states; with -A 1, by high density." compute_reachable,
    "print_reachable_states" "[-v] [-o file]" "Counts the reachable states, and lists them." print_reachable_states,
    "print_fsm_stats" "[-m] [-o file]" "Shows the sizes of the model's BDDs." print_fsm_stats,
    "print_bdd_stats" "" "Shows the state of the BDD manager." print_bdd_stats,
    "print_hd_options" "" "Shows the settings of high-density search." print_hd_options,
    "check_fsm" "[-m] [-o file]" "Looks for states that have no successor." check_fsm,
    "check_ctlspec check_spec check_ltlspec check_compute compute" "[-m] [-o file] [-n index] [-p formula] [-P name]"
        "Checks the properties of one kind with BDDs." check_kind,
    "check_invar" "[-m] [-o file] [-s strategy] [-n index] [-p formula] [-P name]"
        "Checks invariants: forward, backward or forward-backward." check_kind,
    "check_pslspec" "[-m] [-o file] [-n index] [-p formula] [-P name]" "Checks PSL properties with BDDs." check_kind,
    "check_property" "[-c] [-l] [-i] [-s] [-q] [-n index] [-p formula] [-P name]"
        "Checks properties of any kind with BDDs." check_kind,
    "add_property" "[-c] [-l] [-i] [-s] [-q] [-p formula] [-n name] [IN instance]" "Adds a property." add_property,
    "show_property" "[-c] [-l] [-i] [-s] [-q] [-u] [-t] [-f] [-n index] [-P name] [-m] [-o file]"
        "Lists the properties." show_property,
    "check_ltlspec_bmc check_ltlspec_bmc_inc check_ltlspec_bmc_onepb check_ltlspec_sbmc check_ltlspec_sbmc_inc \
        check_pslspec_bmc check_pslspec_bmc_inc check_pslspec_sbmc check_pslspec_sbmc_inc"
        "[-n index] [-p formula] [-P name] [-k bound] [-l loopback]"
        "Searches for counterexamples up to a bound; onepb, at just that bound." check_bounded,
    "check_invar_bmc check_invar_bmc_inc" "[-n index] [-p formula] [-P name] [-k bound] [-a algorithm]"
        "Checks invariants by induction: classic, een-sorensson, dual, zigzag or falsification." check_inductive,
    "gen_ltlspec_bmc gen_ltlspec_bmc_onepb gen_ltlspec_sbmc"
        "[-n index] [-p formula] [-P name] [-k bound] [-l loopback] [-o pattern]"
        "Writes bounded problems as DIMACS." generate,
    "gen_invar_bmc" "[-n index] [-p formula] [-P name] [-o pattern]" "Writes induction steps as DIMACS." generate,
    "pick_state bmc_pick_state" "[-v] [-r] [-i] [-a] [-c condition] [-s trace.state]"
        "Begins a trace: with the first initial state, a random one, or the user's choice." pick_state,
    "simulate bmc_simulate bmc_inc_simulate" "[-p] [-v] [-r] [-i] [-a] [-c condition] [-t condition] [-k steps] [steps]"
        "Goes on with the current trace." simulate,
    "bmc_simulate_check_feasible_constraints" "[-q] [-c condition]"
        "Tells which conditions some step from the current state meets." feasible,
    "goto_state" "[trace.state]" "Begins a new trace as a copy of another, up to a state." goto_state,
    "print_current_state" "[-v]" "Shows the current state." print_current_state,
    "show_traces" "[-v] [-t] [-a] [-m] [-o file] [-p plugin] [trace.from:to]"
        "Shows traces. The plugins: 0 changes, 1 all values, 4 XML, csv and vcd." show_traces,
    "set" "[name value]" "Changes a setting, or lists them." set,
    "unset" "[names]" "Removes settings." unset,
    "alias" "[name text]" "Names a line, in which %:1, %* and %$ stand for arguments; or lists the aliases." alias,
    "unalias" "[names]" "Removes aliases." unalias,
    "echo" "[-n] [-a] [-o file] [words]" "Prints its words." echo,
    "source" "[-s] [-x] [file arguments]" "Runs a script." source,
    "history" "[count]" "Lists the last lines. %% repeats the last one, and %3 the third." history,
    "help" "[-a] [command]" "Lists the commands, or explains one." help,
    "quit exit" "[-s] [-x]" "Ends the shell." quit,
};

pub fn find(name: &str) -> Result<&'static Command> {
    let unknown = || {
        Error::new(
            Code::UnknownName,
            format!("unknown command `{}`", excerpt(name)),
        )
    };
    let found = COMMANDS
        .iter()
        .find(|command| command.names.split(' ').any(|spelling| spelling == name));
    found.ok_or_else(|| unknown().with_hint("`help` lists the commands"))
}

impl Command {
    pub fn help(&self, name: &str) -> String {
        format!("usage: {name} {}\n  {}", self.usage, self.summary)
    }
}

impl Shell {
    fn help(&mut self, arguments: &Arguments) -> Result<()> {
        match arguments.operands.first() {
            Some(name) => self.say(find(name)?.help(name)),
            None => COMMANDS
                .iter()
                .for_each(|command| self.say(format!("{}\n  {}", command.names, command.summary))),
        }
        Ok(())
    }
}
