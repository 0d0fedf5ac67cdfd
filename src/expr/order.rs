//! Variable orders, and the files that hold them.

use crate::base::{Error, Position, Result, clean};
use crate::dd::{Bdd, Manager, Reordering, Var};
use alloc::{string::String, vec, vec::Vec};

/// The variable order to begin with.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum VariableOrder {
    /// That of the declarations.
    Declared,
    /// As a depth-first walk from the outputs meets the variables.
    DepthFirst,
    /// These variables first, then the others as declared.
    Given(Vec<String>),
    /// The same in groups, each of which reordering keeps together.
    Grouped(Vec<Vec<String>>),
}

impl VariableOrder {
    /// Reads an order file: names from the top down, with `{` and `}` round a group. `--` and `#`
    /// start comments.
    pub fn read(text: &str) -> Result<Self> {
        let mut groups = Vec::<Vec<String>>::new();
        let mut open = None;
        for (number, line) in clean(text).lines().enumerate() {
            let at = Position::from_indices(number, 0);
            let mut is_quoted = false;
            let ends_word = |c: char| {
                is_quoted ^= c == '"';
                c.is_whitespace() && !is_quoted
            };
            for word in line
                .split(ends_word)
                .take_while(|word| !word.starts_with("--") && !word.starts_with('#'))
            {
                let opening = word.strip_prefix('{').filter(|rest| !rest.contains('}'));
                let closing = word.strip_suffix('}').filter(|rest| !rest.contains('{'));
                if (opening.is_some() && open.is_some()) || (closing.is_some() && open.is_none()) {
                    return Err(Error::syntax(
                        at,
                        "these braces do not match; groups cannot be nested",
                    ));
                }
                if open.is_none() {
                    groups.push(Vec::new());
                }
                let name = opening.or(closing).unwrap_or(word);
                if !name.is_empty()
                    && let Some(group) = groups.last_mut()
                {
                    group.push(name.into());
                }
                open = opening.map(|_| at).or(open).filter(|_| closing.is_none());
            }
        }
        groups.retain(|group| !group.is_empty());
        open.map_or(Ok(Self::Grouped(groups)), |at| {
            Err(Error::syntax(at, "this group is not closed"))
        })
    }

    /// The order file of some groups.
    pub fn write(groups: &[Vec<String>]) -> String {
        let line = |group: &Vec<String>| {
            if group.len() > 1 {
                ["{ ", &group.join(" "), " }\n"].concat()
            } else {
                group.concat() + "\n"
            }
        };
        groups.iter().map(line).collect()
    }

    /// The names that it lists, in groups.
    pub(crate) fn groups(&self) -> Vec<Vec<String>> {
        match self {
            Self::Given(names) => names.iter().map(|name| vec![name.clone()]).collect(),
            Self::Grouped(groups) => groups.clone(),
            Self::Declared | Self::DepthFirst => Vec::new(),
        }
    }
}

impl Manager {
    /// Builds diagrams under an order. A given one stays unless the caller is going to reorder.
    /// Without one, up to 16 variables keep their declared order; more begin depth first and are
    /// sifted whenever the diagrams grow large.
    pub(crate) fn build_under(
        &self,
        (order, will_reorder): (Option<&VariableOrder>, bool),
        depth_first: &dyn Fn() -> Vec<usize>,
        place_of: &dyn Fn(&str) -> Result<usize>,
        build: &dyn Fn() -> Result<Vec<Bdd>>,
    ) -> Result<Vec<Bdd>> {
        let vars = self.variables();
        let is_free = order.is_none() && vars.len() > 16;
        if is_free || order == Some(&VariableOrder::DepthFirst) {
            self.set_order(&Vec::from_iter(
                depth_first().into_iter().map(|at| vars[at]),
            ))?;
        } else if let Some(order) = order {
            let find =
                |group: &Vec<String>| group.iter().map(|name| Ok(vars[place_of(name)?])).collect();
            let groups: Vec<Vec<Var>> = order.groups().iter().map(find).collect::<Result<_>>()?;
            self.set_order(&groups.concat())?;
            groups.iter().try_for_each(|group| self.group(group))?;
        }
        self.set_auto_reorder(
            (is_free || (order.is_some() && will_reorder)).then(Reordering::default),
        )?;
        build()
    }

    /// The order file of the present order and its groups.
    pub fn order_file(&self) -> String {
        let names = self.names();
        let group = |block: Vec<Var>| {
            block
                .into_iter()
                .map(|var| names[var.index()].clone())
                .collect()
        };
        VariableOrder::write(&Vec::from_iter(self.blocks().into_iter().map(group)))
    }
}
