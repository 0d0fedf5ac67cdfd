//! The slips that students make in SMV: the error lies at the slip, and its hint names it.

use cofactor::Model;
use cofactor::smv::Kind;

const HEAD: &str = "MODULE main\nVAR p : boolean; q : boolean; n : 0..3;\n";

/// In each text `@` marks the place of the error.
fn assert_hints(head: &str, cases: &[(&str, &str)]) {
    let mut wrong = Vec::new();
    for (body, hint) in cases {
        let marked = format!("{head}{body}");
        let before = marked.split('@').next().unwrap();
        let column = before.rsplit('\n').next().unwrap().chars().count() + 1;
        let place = (before.split('\n').count() as u32, column as u32);
        let error = marked.replace('@', "").parse::<Model>().unwrap_err();
        let is_placed = error.position().map(|at| (at.line, at.column)) == Some(place);
        if !is_placed || !error.hint().is_some_and(|given| given.contains(hint)) {
            wrong.push(format!("{body:?}: {error} ({:?})", error.hint()));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_missing_semicolon_is_placed_where_it_belongs() {
    assert_hints(
        HEAD,
        &[
            ("ASSIGN init(p) := TRUE@\n  init(q) := FALSE;", "`;`"),
            ("ASSIGN init(p) := q@ next(p) := q;", "`;`"),
            (
                "ASSIGN next(p) := case q : p; TRUE : q; esac@\n  init(q) := p;",
                "`;`",
            ),
            (
                "ASSIGN next(p) := case q : p; TRUE : q@ esac;",
                "last branch",
            ),
            ("ASSIGN next(p) := case q : p@\n  TRUE : q; esac;", "`;`"),
            ("r : 0..3@\nASSIGN init(r) := 0;", "`;`"),
            ("INIT p\n@init(q) := p;", "`ASSIGN`"),
            ("INIT p\n@init (q)", "`INIT` in capitals"),
        ],
    );
}

#[test]
fn a_missing_esac_is_placed_after_the_last_branch() {
    let head = format!("{HEAD}ASSIGN next(p) := case\n  q : p;\n  ");
    assert_hints(
        &head,
        &[
            (
                "TRUE : q;@\nnext(q) := case p : q; TRUE : p; esac;",
                "`esac;`",
            ),
            ("TRUE : q;@\nq := p;", "`esac;`"),
            ("TRUE : q;@\nSPEC p", "`esac;`"),
            ("TRUE : q;@\n", "`esac;`"),
            (
                "TRUE : case p : q; TRUE : p; esac;@\ninit(p) := q;",
                "`esac;`",
            ),
            ("TRUE : q;\n@endcase;", "`esac` for `endcase`"),
            ("TRUE @:= q; esac;", "take `:`"),
            ("@else : q; esac;", "`TRUE : "),
        ],
    );
}

#[test]
fn the_top_module_is_main_in_small_letters() {
    assert_hints(
        "",
        &[
            ("MODULE @Main VAR p : boolean;", "`main` in small"),
            ("MODULE cell MODULE @MAIN VAR c : cell;", "`main` in small"),
            ("MODULE @light VAR p : boolean;", "named `main`"),
            ("@module main", "capitals"),
        ],
    );
}

#[test]
fn temporal_operators_are_parted_or_joined() {
    assert_hints(
        HEAD,
        &[
            ("SPEC @A G p", "`AG`"),
            ("SPEC AG (p -> @E F q)", "`EF`"),
            ("SPEC @A (X p)", "`AX (p)`"),
            ("SPEC @E (p U q)", "`E [p U q]`"),
            ("SPEC @A p U q", "`A [p U q]`"),
            ("SPEC @A[] p", "`AG`"),
            ("SPEC @E<> p", "`EF`"),
            ("LTLSPEC @GF p", "`G F`"),
            ("LTLSPEC p -> (@FG !q)", "`F G`"),
            ("SPEC @AGAF(p)", "`AG AF`"),
            ("SPEC @ag p", "`AG`"),
            ("LTLSPEC @Gp", "`G p`"),
            ("LTLSPEC @GFn = 1", "`G F n`"),
            ("SPEC AG (p -> @AFq)", "`AF q`"),
            ("LTLSPEC @always p", "`G`"),
            ("LTLSPEC [@] p", "`G`"),
            ("LTLSPEC @<> p", "`F`"),
            ("LTLSPEC p @W q", "weak until"),
        ],
    );
    let mut model: Model = HEAD.parse().unwrap();
    let error = model.add_property(Kind::Ltl, "GF p", None).unwrap_err();
    assert!(error.hint().unwrap().contains("`G F`"));
}

#[test]
fn a_declared_name_is_not_taken_for_an_operator() {
    let head = format!("{HEAD}GF : boolean; Gp : boolean; not : boolean; or : boolean;\n");
    assert!(
        format!("{head}LTLSPEC GF | Gp | not | or")
            .parse::<Model>()
            .is_ok()
    );
    assert_hints(
        &head,
        &[
            ("DEFINE d := GF@\ne := p;", "`;`"),
            ("DEFINE d := not@\nor := p;", "`;`"),
        ],
    );
}

#[test]
fn the_ways_of_other_languages_get_those_of_smv() {
    assert_hints(
        HEAD,
        &[
            ("INIT p @and q", "`&`"),
            ("INIT (p @OR q)", "`|`"),
            ("INIT @not p", "`!`"),
            ("INIT p =@> q", "`->`"),
            ("INIT p <=@> q", "`<->`"),
            ("INIT n <@> 1", "`!=`"),
            ("INIT p &@& q", "once"),
            ("ASSIGN next(p) := @if q then p else q;", "`case"),
            ("ASSIGN next @p := q;", "`next(name)`"),
            ("ASSIGN init @p := q;", "`init(name)`"),
            ("ASSIGN init(p) @= q;", "`:=` assigns"),
            ("TRANS p@' = q", "`next(name)`"),
            ("@// a remark", "`--`"),
            ("INIT p /@* a remark */", "`--`"),
            ("a@, b : boolean;", "by itself"),
            ("a : @[0..3];", "`0..7`"),
            ("a : @int;", "range"),
        ],
    );
}
