//! Builds one BDD of all the ways to place eight queens, counts them, and prints one.

use cofactor::dd::Var;
use cofactor::{Bdd, Diagram, Manager, Result};

const SIZE: usize = 8;

/// Squares are numbered row by row.
fn attack_each_other(first: usize, second: usize) -> bool {
    let rows = (first / SIZE).abs_diff(second / SIZE);
    let columns = (first % SIZE).abs_diff(second % SIZE);
    first != second && (rows == 0 || columns == 0 || rows == columns)
}

/// A queen stands on this square, and none on any that she attacks.
fn safe_queen(manager: &Manager, squares: &[Var], at: usize) -> Result<Bdd> {
    let mut literals = vec![squares[at].is(true)];
    for (other, square) in squares.iter().enumerate() {
        if attack_each_other(at, other) {
            literals.push(square.is(false));
        }
    }
    manager.cube(&literals)
}

fn main() -> Result<()> {
    let manager = Manager::new();
    let squares = (0..SIZE * SIZE)
        .map(|at| manager.declare(&format!("q{}_{}", at / SIZE, at % SIZE)))
        .collect::<Result<Vec<Var>>>()?;

    let mut boards = manager.constant(true);
    for row in 0..SIZE {
        let mut row_has_queen = manager.constant(false);
        for column in 0..SIZE {
            let queen = safe_queen(&manager, &squares, row * SIZE + column)?;
            row_has_queen = row_has_queen.or(&queen)?;
        }
        boards = boards.and(&row_has_queen)?;
    }

    let count = boards.sat_count_over(&squares)?;
    println!("{count} solutions in {} nodes", boards.node_count());
    assert_eq!(count, 92u32.into());

    let board = boards.any_cube().expect("there are solutions");
    for row in squares.chunks(SIZE) {
        for square in row {
            let has_queen = board.contains(&square.is(true));
            print!("{}", if has_queen { " Q" } else { " ." });
        }
        println!();
    }
    Ok(())
}
