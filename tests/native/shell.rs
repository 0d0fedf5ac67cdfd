//! The shell. The expected lines are NuSMV's.

use cofactor::base::Code;
use cofactor::shell::{Memory, Shell};

const COUNTER: &str = "MODULE main VAR n : 0..2; IVAR i : boolean;
ASSIGN init(n) := 0; next(n) := i ? (n + 1) mod 3 : n;
SPEC AG EF n = 0 LTLSPEC NAME low := G n < 2 INVARSPEC n < 1 INVARSPEC n < 3 COMPUTE MIN [ n = 0 , n = 2 ]";

fn shell() -> Shell {
    let script = "echo one # a comment\n\ncheck_ctlspec -p \"AG m\"\necho two\n";
    let files = [
        ("c.smv", COUNTER),
        ("bad", script),
        ("self", "source self"),
        ("ask", "pick_state -i\necho on"),
    ];
    let mut shell = Shell::new(Memory::from(
        files.map(|(name, text)| (name.into(), text.into())),
    ));
    assert_eq!(
        text(
            &mut shell,
            "read_model -i c.smv; flatten_hierarchy; encode_variables; build_model"
        ),
        ""
    );
    shell
}

fn text(shell: &mut Shell, line: &str) -> String {
    let reply = shell.run(line);
    assert!(reply.error.is_none(), "{line}: {:?}", reply.error);
    reply.text
}

fn code(shell: &mut Shell, line: &str) -> Code {
    shell.run(line).error.unwrap().code()
}

#[test]
fn verdicts_and_traces_have_nusmvs_layout() {
    let shell = &mut shell();
    let expected = "-- invariant n < 1  is false\n-- as demonstrated by the following execution sequence
Trace Description: AG alpha Counterexample \nTrace Type: Counterexample \n  -> State: 1.1 <-\n    n = 0
  -> Input: 1.2 <-\n    i = TRUE\n  -> State: 1.2 <-\n    n = 1\n-- invariant n < 3  is true\n";
    assert_eq!(text(shell, "check_invar -s backward"), expected);
    assert_eq!(
        text(shell, "check_spec"),
        "-- specification AG EF n = 0  is true\n"
    );
    assert_eq!(
        text(shell, "check_compute"),
        "-- the result of MIN [ n = 0 , n = 2 ]  is 2\n"
    );
    assert!(
        text(shell, "show_property -f")
            .ends_with("003 :n < 1 \n  [Invar          False          1      N/A]\n")
    );
    assert!(
        text(shell, "print_reachable_states")
            .contains("diameter: 3\nreachable states: 3 (2^1.58496) out of 3 (2^1.58496)\n")
    );
    assert!(text(shell, "check_fsm").contains("The transition relation is total"));
}

#[test]
fn bounded_checks_name_each_bound() {
    let shell = &mut shell();
    let lines =
        "-- no counterexample found with bound 0\n-- no counterexample found with bound 1\n";
    assert_eq!(text(shell, "go_bmc; check_ltlspec_bmc -k 1"), lines);
    assert!(
        text(shell, "check_ltlspec_bmc_inc -P low")
            .starts_with(&format!("{lines}-- specification G n < 2    is false\n"))
    );
    assert_eq!(
        text(shell, "check_invar_bmc -n 4"),
        "-- invariant n < 3   is true\n"
    );
    let failed = "-- cannot prove the invariant n < 1  is true or false : the induction fails
-- as demonstrated by the following induction step sequence
Trace Description: BMC Failed Induction \nTrace Type: Induction Sequence \n  -> State: 1.1 <-
    n = 0
  -> Input: 1.2 <-
    i = TRUE
  -> State: 1.2 <-
    n = 1
";
    assert_eq!(text(shell, "check_invar_bmc -n 3"), failed);
    assert!(text(shell, "check_invar_bmc -a een-sorensson -n 3").contains("n < 1   is false"));
}

#[test]
fn a_simulation_can_go_back_and_branch() {
    let shell = &mut shell();
    text(shell, "pick_state; simulate -t i -k 2");
    assert_eq!(
        text(shell, "print_current_state -v"),
        "Current state is 1.3\nn = 2\n"
    );
    text(shell, "goto_state 1.2; simulate -c \"n = 1\" 3");
    assert_eq!(
        text(shell, "show_traces -p csv 2").lines().last(),
        Some("5,,1,")
    );
    assert_eq!(
        text(
            shell,
            "bmc_simulate_check_feasible_constraints -q -c next(n)=0 -c next(n)=2"
        ),
        "01\n"
    );
}

#[test]
fn a_script_waits_for_the_users_choice() {
    let shell = &mut shell();
    assert!(text(shell, "source ask").contains("AVAILABLE STATES"));
    assert_eq!(
        (code(shell, "7"), shell.prompt()),
        (
            Code::InvalidArgument,
            "Choose a state from the above (0-0): ".into()
        )
    );
    assert_eq!(text(shell, "0"), "Chosen state is: 0\non \n");
    text(shell, "simulate -i -k 1");
    text(shell, "1");
    assert_eq!(
        text(shell, "print_current_state -v"),
        "Current state is 1.2\nn = 1\n"
    );
}

#[test]
fn what_is_written_can_be_read() {
    let shell = &mut shell();
    text(
        shell,
        "write_boolean_model -o b.smv; write_order -o c.ord; encode_variables -i c.ord; echo -o s check_spec",
    );
    assert!(
        text(
            shell,
            "read_model -i b.smv; dynamic_var_ordering -f sift; source s"
        )
        .ends_with("is true\n")
    );
}

#[test]
fn aliases_take_arguments_and_cannot_hang() {
    let shell = &mut shell();
    assert_eq!(
        text(
            shell,
            "set x 5; alias swap \"echo \\%:2 %1; echo $x %*\"; swap a b"
        ),
        "b a \n5 a b \n"
    );
    assert_eq!(
        text(shell, "alias echo 'echo -n'; echo a; unalias echo; echo b"),
        "a b \n"
    );
    assert_eq!(text(shell, "%%"), "a b \n");
    assert_eq!(
        [
            code(shell, "alias p q; alias q p; p"),
            code(shell, "source self")
        ],
        [Code::Cycle; 2]
    );
}

#[test]
fn an_error_ends_a_script_and_names_its_line() {
    let shell = &mut shell();
    let reply = shell.run("source bad");
    let error = reply.error.unwrap();
    assert_eq!(
        (
            &reply.text[..],
            error.file(),
            error.position().unwrap().line
        ),
        ("one \n", Some("bad"), 3)
    );
    assert_eq!(
        shell
            .run("check_invar -j smallest")
            .error
            .unwrap()
            .message(),
        "`check_invar` does not support `-j`"
    );
    assert_eq!(
        [
            code(shell, "nope"),
            code(shell, "simulate"),
            code(shell, "read_model -i x")
        ],
        [Code::UnknownName, Code::Undefined, Code::File]
    );
    assert!(text(shell, "quit; echo no").is_empty() && shell.has_quit());
}

#[test]
fn a_circuit_is_read_with_the_files_it_searches_and_with_its_warnings() {
    let top = ".model top\n.inputs a\n.outputs q\n.search part.blif\n.subckt part x=a y=d\n.latch d q 0\n.end\n";
    let part = ".model part\n.inputs x\n.outputs y\n.names x stray y\n1- 1\n.end\n";
    let shell = |part: &str| {
        Shell::new(Memory::from([
            ("lab/top.blif".into(), top.into()),
            ("lab/part.blif".into(), part.into()),
        ]))
    };

    let reply = shell(part).run("read_model -i lab/top.blif; go; check_invar -p \"!q\"");
    assert!(
        reply.text.starts_with("-- invariant !q  is false"),
        "{reply:?}"
    );
    let stray = reply
        .warnings
        .iter()
        .find(|warning| warning.message.contains("`stray`"))
        .unwrap();
    assert_eq!(stray.file.as_deref(), Some("lab/part.blif"));

    let error = shell(&part.replace("1- 1", "1 1"))
        .run("read_model -i lab/top.blif")
        .error
        .unwrap();
    assert_eq!(error.file(), Some("lab/part.blif"));
}

#[test]
fn a_file_name_in_quotes_may_hold_blanks() {
    for (name, line) in [
        (
            "my  model (2).smv",
            r#"set input_file "my  model (2).smv"; go"#,
        ),
        (
            "it's; #1.smv",
            r#"set input_file "it's; #1.smv"; read_model"#,
        ),
        ("-a \"b\".smv", r#"set -- input_file "-a \"b\".smv""#),
        ("a b.smv", "read_model -i 'a b.smv'"),
    ] {
        let shell = &mut Shell::new(Memory::from([(name.into(), COUNTER.into())]));
        assert_eq!(text(shell, line), "");
        assert_eq!(
            text(shell, "check_ctlspec"),
            "-- specification AG EF n = 0  is true\n"
        );
    }
}
