//! A product configurator: counts the bicycles that the rules allow, and finds what a customer's
//! choice forces.

use cofactor::{Manager, Result};

const RULES: [&str; 5] = [
    "hub_gears xor derailleur",
    "belt -> hub_gears",
    "motor -> battery",
    "lights -> (battery | dynamo)",
    "!(battery & dynamo)",
];

fn main() -> Result<()> {
    let manager = Manager::new();
    let mut bicycles = manager.constant(true);
    for rule in RULES {
        bicycles = bicycles.and(&manager.parse(rule)?)?;
    }
    let features = manager.variables();
    let count = bicycles.sat_count_over(&features)?;
    println!("{count} bicycles");
    // There are three drives, and seven ways to fit the electrics.
    assert_eq!(count, 21u32.into());

    let chosen = bicycles.and(&manager.parse("belt & motor")?)?;
    let mut still_open = Vec::new();
    for &feature in &features {
        let name = manager.name(feature)?;
        let fitted = manager.literal(feature)?;
        if chosen.entails(&fitted)? {
            println!("with {name}");
        } else if chosen.entails(&!fitted)? {
            println!("without {name}");
        } else {
            println!("with or without {name}");
            still_open.push(name);
        }
    }
    assert_eq!(still_open, ["lights"]);
    Ok(())
}
