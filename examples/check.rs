//! Checks an SMV model of a traffic light, and prints the counterexample to a property that fails.

use cofactor::smv::Kind;
use cofactor::system::{Answer, CheckOptions, TraceFormat};
use cofactor::{Model, Result};

const CROSSING: &str = "
MODULE main
VAR
  button : boolean;
  light : {green, amber, red};
  walk : boolean;
ASSIGN
  init(light) := green;
  next(light) := case
    light = green & button : amber;
    light = green : green;
    light = amber : red;
    light = red : green;
  esac;
  init(walk) := FALSE;
  next(walk) := light = amber;
INVARSPEC walk -> light = red
CTLSPEC AG (light = amber -> AF walk)
";

fn main() -> Result<()> {
    let mut model: Model = CROSSING.parse()?;
    // This one is false: nobody need ever press the button.
    model.add_property(Kind::Ltl, "G F walk", None)?;

    let verdicts = model.check_all(&CheckOptions::default())?;
    let mut failed = Vec::new();
    for (property, verdict) in model.properties().iter().zip(&verdicts) {
        println!("{} is {}", property.text, verdict.answer);
        if let Some(trace) = &verdict.trace {
            println!("{}", trace.write(TraceFormat::Text));
        }
        if verdict.answer != Answer::True {
            failed.push(property.kind);
        }
    }
    assert_eq!(failed, [Kind::Ltl]);
    Ok(())
}
