//! Prints the calls of the bindings and their types, for `scripts/types.js`.

fn main() {
    println!("{}", cofactor::describe_in_typescript());
}
