//! Declares variables, definitions and symbols, and the input that chooses a process.

use super::{Flattener, MAX_ENTITIES, Placed, SELECTOR, too_large};
use crate::base::{Code, Error, Position, Result};
use crate::circuit::MAX_WIDTH;
use crate::smv::{
    flat::{EntityId, Key, MAIN, Meaning, Unresolved, Variable},
    syntax::{Item, Scalar},
    tree::{Id, Op},
};
use crate::system::{Role, Sort, Value};
use alloc::{format, vec, vec::Vec};

impl Flattener<'_> {
    /// Gives every symbol, definition and variable its entity.
    pub(super) fn declare(&mut self, items: &Placed, processes: &[EntityId]) -> Result<()> {
        let mut named = Vec::new();
        // A plain name comes first, since a definition inside another instance finds that through a
        // parameter.
        for is_plain in [true, false] {
            for &(item, scope) in items {
                let (&Item::Variable { target, .. } | &Item::Define { target, .. }) = item else {
                    continue;
                };
                if matches!(self.syntax[target].op, Op::Name(_)) == is_plain {
                    let entity = self.declared(target, scope)?;
                    let at = self.syntax.start(target);
                    if let Item::Define { body, .. } = *item {
                        self.give_meaning(
                            entity,
                            Meaning::Pending(Unresolved { root: body, scope }, false),
                            at,
                        )?;
                    }
                    named.extend(is_plain.then_some(target));
                }
            }
        }
        for (item, _) in items {
            if let Item::Constants(values)
            | Item::Variable {
                scalar: Scalar::Enumeration(values),
                ..
            } = item
            {
                self.meter.spend(values.len())?;
                self.flat.symbols.extend(values.iter().filter_map(|value| {
                    if let Value::Symbol(name) = value {
                        Some(name.clone())
                    } else {
                        None
                    }
                }));
            }
        }
        for node in named.into_iter().map(|target| &self.syntax[target]) {
            if let Op::Name(name) = &node.op
                && self.flat.symbols.contains(&**name)
            {
                let error = Error::new(
                    Code::Conflict,
                    format!("`{name}` is declared here, and is also a constant of an enumeration"),
                );
                return Err(error.at(node.at).with_hint("rename one of the two"));
            }
        }
        if processes.len() > 1 {
            self.declare_selector(processes)?;
        }
        for &(item, scope) in items {
            if let Item::Variable {
                target,
                role,
                dimensions,
                scalar,
            } = item
            {
                self.declare_variable(*target, scope, *role, dimensions, scalar)?;
            }
        }
        Ok(())
    }

    /// The input that says which process moves, and each one's `running`.
    fn declare_selector(&mut self, processes: &[EntityId]) -> Result<()> {
        let names = Vec::from_iter(
            processes
                .iter()
                .map(|&process| self.flat.entity(process).name.clone()),
        );
        let at = self.flat.entity(processes[1]).at;
        let selector = self.member(MAIN, Key::Name(SELECTOR.into()), at)?;
        self.add_variable(
            selector,
            Role::Input,
            Sort::of(names.iter().cloned().map(Value::Symbol).collect()),
            at,
        )?;
        for &process in processes {
            let running = self.member(process, Key::Name("running".into()), at)?;
            let body = self.runs(process, at);
            // A name of the user's own comes first.
            if self.flat.entity(running).at == at {
                *self.meaning(running) = Meaning::Define {
                    body,
                    is_shown: true,
                };
            }
        }
        self.flat.symbols.extend(names);
        Ok(())
    }

    /// The expression for "this process moves".
    pub(super) fn runs(&mut self, process: EntityId, at: Position) -> Id {
        let name = Value::Symbol(self.flat.entity(process).name.clone());
        let selector = self.flat.variables[0].entity;
        let operands = [
            self.flat.tree.add(Op::Entity(selector), [], at),
            self.flat.tree.constant(name, at),
        ];
        self.flat.tree.add(Op::Infix("="), operands, at)
    }

    pub(super) fn add_variable(
        &mut self,
        entity: EntityId,
        role: Role,
        sort: Sort,
        at: Position,
    ) -> Result<()> {
        self.give_meaning(entity, Meaning::Variable(self.flat.variables.len()), at)?;
        self.flat.variables.push(Variable { entity, role, sort });
        Ok(())
    }

    fn declare_variable(
        &mut self,
        target: Id,
        scope: EntityId,
        role: Role,
        dimensions: &[Id],
        scalar: &Scalar,
    ) -> Result<()> {
        let at = self.syntax.start(target);
        let mut entities = vec![self.declared(target, scope)?];
        let sort = match *scalar {
            Scalar::Boolean => Sort::Boolean,
            Scalar::Range(range) => self
                .range(range, scope)
                .map(|(low, high)| Sort::Range(low, high))?,
            Scalar::Enumeration(ref values) => Sort::of(values.clone()),
            Scalar::Word { width, signed } => {
                match self.required_constant(Unresolved { root: width, scope })? {
                    width if (1..=MAX_WIDTH as i64).contains(&width) => Sort::Word {
                        width: width as usize,
                        signed,
                    },
                    width => {
                        return Err(Error::new(
                            if width > 0 {
                                Code::TooLarge
                            } else {
                                Code::Type
                            },
                            format!("a word has from 1 to {MAX_WIDTH} bits, not {width}"),
                        )
                        .at(at));
                    }
                }
            }
        };
        for &dimension in dimensions {
            let (low, high) = self.range(dimension, scope)?;
            if (entities.len() as u64).saturating_mul(high.abs_diff(low) + 1) > MAX_ENTITIES as u64
            {
                return Err(too_large(
                    &format!("an array of more than {MAX_ENTITIES} elements"),
                    at,
                ));
            }
            for array in core::mem::take(&mut entities) {
                self.give_meaning(array, Meaning::Array(None), at)?;
                (low..=high).try_for_each(|index| {
                    self.member(array, Key::Index(index), at)
                        .map(|element| entities.push(element))
                })?;
            }
        }
        entities
            .into_iter()
            .try_for_each(|entity| self.add_variable(entity, role, sort.clone(), at))
    }

    fn range(&mut self, range: Id, scope: EntityId) -> Result<(i64, i64)> {
        let node = &self.syntax[range];
        let low = self.required_constant(Unresolved {
            root: node.operands[0],
            scope,
        })?;
        let high = self.required_constant(Unresolved {
            root: node.operands[1],
            scope,
        })?;
        if low > high {
            return Err(
                Error::new(Code::Type, format!("the range {low}..{high} is empty"))
                    .at(self.syntax.start(range)),
            );
        }
        Ok((low, high))
    }
}
