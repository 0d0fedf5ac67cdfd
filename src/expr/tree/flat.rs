//! Trees on their way in, as one list of nodes, so that none is too deep to take.

use super::{FunctionTree, Syntax, Tree};
use crate::base::{Code, Error, Meter, Result, counted, excerpt, heap, repeated};
use crate::expr::{
    formula::{Formula, Gate, Node},
    function::{Body, Definition, Function, Head, check_width, default_output, sort_names},
    notation::Notation,
    read::ReadOptions,
};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashMap;

/// A node, whose operands are indices in the list.
pub(crate) enum Flat {
    Constant(bool),
    Variable(String),
    Output(String),
    Not(usize),
    Gate(Gate, Vec<usize>),
}

pub(crate) struct FlatOutput {
    pub name: Option<String>,
    pub value: usize,
    pub dont_care: Option<usize>,
}

pub(crate) struct FlatFunction {
    pub nodes: Vec<Flat>,
    pub variables: Vec<String>,
    pub outputs: Vec<FlatOutput>,
    pub notation: Notation,
}

impl FlatFunction {
    pub(crate) fn of(tree: &FunctionTree) -> Self {
        let mut queue: Vec<&Tree> = Vec::new();
        let mut outputs = Vec::new();
        for output in &tree.outputs {
            let value = queue.len();
            queue.push(&output.value);
            queue.extend(&output.dont_care);
            outputs.push(FlatOutput {
                name: output.name.clone(),
                value,
                dont_care: output.dont_care.as_ref().map(|_| value + 1),
            });
        }
        let mut nodes = Vec::new();
        while let Some(tree) = queue.get(nodes.len()) {
            let first = queue.len();
            nodes.push(match &tree.syntax {
                Syntax::Constant(value) => Flat::Constant(*value),
                Syntax::Variable(name) => Flat::Variable(name.clone()),
                Syntax::Output(name) => Flat::Output(name.clone()),
                Syntax::Not(operand) => {
                    queue.push(operand);
                    Flat::Not(first)
                }
                Syntax::Gate(gate, operands) => {
                    queue.extend(operands);
                    Flat::Gate(*gate, (first..queue.len()).collect())
                }
            });
        }
        Self {
            nodes,
            variables: tree.variables.clone(),
            outputs,
            notation: tree.notation,
        }
    }

    pub fn function(&self, options: &ReadOptions) -> Result<Function> {
        let given = Vec::from_iter(self.outputs.iter().filter_map(|output| output.name.clone()));
        let declared = options.variables.as_ref().unwrap_or(&self.variables);
        if let Some(name) = repeated(&given).or(repeated(declared)) {
            return Err(Error::argument(format!(
                "the name `{name}` is listed twice"
            )));
        }
        if self.outputs.is_empty() {
            return Err(Error::argument("a function needs an output"));
        }
        let (order, references) =
            self.operands_first(&mut Meter::new(&options.budget, "reading the function"))?;
        let variables = self.variables_in(&order, declared, options)?;
        let places: HashMap<&str, usize> = variables
            .iter()
            .enumerate()
            .map(|(at, name)| (&name[..], at))
            .collect();

        let mut formula = Formula::default();
        let mut ids = vec![0; self.nodes.len()];
        for index in order {
            ids[index] = match &self.nodes[index] {
                Flat::Constant(value) => formula.add(Node::Constant(*value)),
                Flat::Variable(name) => formula.literal(places[&name[..]], true),
                Flat::Output(name) => {
                    let output = references[&name[..]];
                    formula.add(Node::Output(output, ids[self.outputs[output].value]))
                }
                Flat::Not(operand) => formula.not(ids[*operand]),
                Flat::Gate(gate, operands) => {
                    check_operands(*gate, operands.len())?;
                    formula.gate(
                        *gate,
                        operands.iter().map(|&operand| ids[operand]).collect(),
                    )
                }
            };
        }
        let define = |output: &FlatOutput| Definition {
            value: ids[output.value],
            dont_care: output.dont_care.map(|at| ids[at]),
        };
        let body = Body::Formulas(formula, self.outputs.iter().map(define).collect());
        let name = |(at, output): (usize, &FlatOutput)| {
            let is_taken = |name: &str| places.contains_key(name) || references.contains_key(name);
            output
                .name
                .clone()
                .unwrap_or_else(|| default_output(at, self.outputs.len(), is_taken))
        };
        let outputs = self.outputs.iter().enumerate().map(name).collect();
        let head = |output: &FlatOutput| {
            if output.name.is_some() {
                Head::Name
            } else {
                Head::None
            }
        };
        Ok(Function {
            heads: self.outputs.iter().map(head).collect(),
            budget: options.budget.clone(),
            ..Function::new(
                variables.clone(),
                outputs,
                body,
                options.notation.unwrap_or(self.notation),
            )
        })
    }

    /// The nodes in use, each after its operands; and by name, the outputs.
    fn operands_first(&self, meter: &mut Meter) -> Result<(Vec<usize>, HashMap<&str, usize>)> {
        let named = self
            .outputs
            .iter()
            .enumerate()
            .filter_map(|(at, output)| Some((output.name.as_deref()?, at)));
        let references: HashMap<&str, usize> = named.collect();
        let mut is_open = vec![false; self.nodes.len()];
        let mut is_done = vec![false; self.nodes.len()];
        let mut order = Vec::new();
        let roots = self
            .outputs
            .iter()
            .flat_map(|output| [Some(output.value), output.dont_care])
            .flatten();
        // Each node is on the stack twice: to be opened, and then to be closed.
        let mut stack = Vec::from_iter(roots.rev().map(|root| (root, false)));
        while let Some((index, closes)) = stack.pop() {
            meter.spend(1)?;
            heap::check()?;
            let node = self
                .nodes
                .get(index)
                .ok_or_else(|| Error::argument("a node of the tree is missing"))?;
            if closes {
                is_done[index] = true;
                order.push(index);
            }
            if is_done[index] {
                continue;
            }
            if core::mem::replace(&mut is_open[index], true) {
                return Err(Error::new(
                    Code::Cycle,
                    "a part of the tree holds itself, or an output refers to itself",
                ));
            }
            stack.push((index, true));
            match node {
                Flat::Output(name) => {
                    let unknown = || {
                        Error::new(
                            Code::UnknownName,
                            format!("there is no output `{}`", excerpt(name)),
                        )
                    };
                    stack.push((
                        self.outputs[*references.get(&name[..]).ok_or_else(unknown)?].value,
                        false,
                    ));
                }
                Flat::Not(operand) => stack.push((*operand, false)),
                Flat::Gate(_, operands) => {
                    stack.extend(operands.iter().rev().map(|&operand| (operand, false)))
                }
                Flat::Constant(_) | Flat::Variable(_) => {}
            }
        }
        Ok((order, references))
    }

    /// The declared variables, and then the others of these nodes.
    fn variables_in(
        &self,
        order: &[usize],
        declared: &[String],
        options: &ReadOptions,
    ) -> Result<Vec<String>> {
        let mut variables = declared.to_vec();
        let mut seen: hashbrown::HashSet<&String> = declared.iter().collect();
        for &index in order {
            let Flat::Variable(name) = &self.nodes[index] else {
                continue;
            };
            if !seen.insert(name) {
                continue;
            }
            if options.variables.is_some() {
                let message = format!(
                    "`{name}` is not among the declared variables ({})",
                    excerpt(&declared.join(", "))
                );
                return Err(Error::new(Code::UnknownName, message));
            }
            variables.push(name.clone());
        }
        check_width(variables.len())?;
        if options.sort_variables {
            sort_names(&mut variables[declared.len()..]);
        }
        Ok(variables)
    }
}

fn check_operands(gate: Gate, count: usize) -> Result<()> {
    let wanted = match gate {
        Gate::Implies | Gate::Iff => 2,
        Gate::Ite => 3,
        _ => count,
    };
    if count == wanted {
        return Ok(());
    }
    Err(Error::argument(format!(
        "`{gate}` takes {}, not {count}",
        counted(wanted, "operand")
    )))
}
