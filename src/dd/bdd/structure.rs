//! How a function depends on its variables.

use super::Bdd;
use crate::base::{Result, Sorting, keywords};
use crate::dd::{
    graph::Vertex,
    handle::Diagram,
    order::{Literal, Var},
};
use alloc::{vec, vec::Vec};

keywords! {
    /// What raising a variable from 0 to 1 can do to a function.
    pub enum Unateness: "unateness" {
        /// Nothing.
        Independent = "independent",
        /// Only raise it.
        Positive = "positive",
        /// Only lower it.
        Negative = "negative",
        /// Either.
        Binate = "binate",
    }
}

impl Bdd {
    /// Whether the function rises or falls with a variable.
    pub fn unateness(&self, var: Var) -> Result<Unateness> {
        let low = self.cofactor(&[var.is(false)])?;
        let high = self.cofactor(&[var.is(true)])?;
        Ok(match (low.entails(&high)?, high.entails(&low)?) {
            (true, true) => Unateness::Independent,
            (true, false) => Unateness::Positive,
            (false, true) => Unateness::Negative,
            (false, false) => Unateness::Binate,
        })
    }

    /// Whether exchanging two variables leaves the function as it is.
    pub fn is_symmetric(&self, x: Var, y: Var) -> Result<bool> {
        if x == y {
            return self.manager().level(x).map(|_| true);
        }
        let only_x = self.cofactor(&[x.is(true), y.is(false)])?;
        let only_y = self.cofactor(&[x.is(false), y.is(true)])?;
        Ok(only_x == only_y)
    }

    /// The support, parted into classes of variables that can be exchanged.
    pub fn symmetries(&self) -> Result<Vec<Vec<Var>>> {
        let mut classes: Vec<Vec<Var>> = Vec::new();
        'vars: for var in self.support() {
            for class in &mut classes {
                if self.is_symmetric(class[0], var)? {
                    class.push(var);
                    continue 'vars;
                }
            }
            classes.push(vec![var]);
        }
        Ok(classes)
    }

    /// The literals that hold in every model. None for a constant.
    pub fn essential_literals(&self) -> Vec<Literal> {
        let graph = self.graph();
        let order = self.manager().order();
        let level_of = |vertex: usize| match graph.vertices[vertex] {
            Vertex::Branch { level, .. } => level.index(),
            Vertex::Leaf(_) => order.len(),
        };
        // By level: the values that paths to true give its variable, and the farthest that one
        // jumps from above it.
        let mut values = vec![[false; 2]; order.len()];
        let mut jumps = vec![0; order.len() + 1];
        jumps[0] = level_of(graph.roots[0].to);
        let mut seen = vec![[false; 2]; graph.vertices.len()];
        let mut pending = graph.roots.clone();
        while let Some(link) = pending.pop() {
            let is_new = !core::mem::replace(&mut seen[link.to][usize::from(link.negated)], true);
            let Some((_, low, high)) = graph.follow(link).filter(|_| is_new) else {
                continue;
            };
            let level = level_of(link.to);
            for (value, child) in [low, high].into_iter().enumerate() {
                if !child.negated || level_of(child.to) < order.len() {
                    values[level][value] = true;
                    jumps[level + 1] = jumps[level + 1].max(level_of(child.to));
                    pending.push(child);
                }
            }
        }
        let mut essential = Vec::new();
        let mut reach = 0;
        for (level, [zero, one]) in values.into_iter().enumerate() {
            reach = reach.max(jumps[level]);
            if reach <= level && zero != one {
                essential.push(order[level].is(one));
            }
        }
        essential.stable_sort();
        essential
    }

    /// The pairs of literals of which one holds in every model, though neither does alone.
    pub fn two_literal_clauses(&self) -> Result<Vec<[Literal; 2]>> {
        let essential = self.essential_literals();
        let mut clauses = Vec::new();
        let is_open = |var: Var| essential.iter().all(|literal| literal.var != var);
        for var in self.support() {
            if !is_open(var) {
                continue;
            }
            for value in [false, true] {
                // Where the first literal fails, the second is forced.
                for second in self.cofactor(&[var.is(!value)])?.essential_literals() {
                    if second.var > var && is_open(second.var) {
                        clauses.push([var.is(value), second]);
                    }
                }
            }
        }
        Ok(clauses)
    }
}
