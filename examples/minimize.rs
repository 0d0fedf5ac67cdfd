//! Minimizes the top segment of a seven-segment display, as a sum of products and as a product of
//! sums.

use cofactor::cover::{Form, MinimizeOptions, minimize};
use cofactor::{Function, Notation, Result};

fn main() -> Result<()> {
    // The segment is lit for every digit but 1 and 4. The codes above 9 never come.
    let segment: Function =
        "top(a, b, c, d) = m(0, 2, 3, 5, 6, 7, 8, 9) + d(10, 11, 12, 13, 14, 15)".parse()?;

    let sum = minimize(&segment, &MinimizeOptions::default())?;
    println!("{}", sum.text);
    assert_eq!((sum.cost.terms, sum.cost.literals), (4, 6));
    // A search that is cut short also gives a cover, so ask whether this one is known to be best.
    assert!(sum.proven);

    let options = MinimizeOptions::default()
        .form(Form::Pos)
        .notation(Notation::Verilog);
    let product = minimize(&segment, &options)?;
    println!("{}", product.text);
    // The zeros, 1 and 4, are not adjacent, so each takes a sum of its own.
    assert_eq!(product.cost.terms, 2);
    Ok(())
}
