//! Finds what names mean.

use super::{Flattener, MAX_NODES, too_large};
use crate::base::{Code, Error, Position, Result, Sorting, excerpt};
use crate::smv::{
    flat::{EntityId, Key, MAIN, Meaning, Unresolved},
    parse::parted,
    tree::{Id, Node, Op},
};
use crate::system::Value;
use alloc::{format, rc::Rc, string::String, vec::Vec};

/// The most definitions and parameters through which a constant or an argument may pass.
pub(super) const MAX_DEPTH: usize = 200;

/// What a part of an expression has turned out to be.
pub(super) enum Found {
    Entity(EntityId, Position),
    Expression(Id),
    /// A path that no entity has, and the entity that lacks its first unknown part. It may be a
    /// symbol.
    Unknown {
        path: String,
        part: Rc<str>,
        within: EntityId,
        at: Position,
    },
}

impl Flattener<'_> {
    /// The entity that a declaration names, made if need be. Its path may begin with a parameter.
    pub(super) fn declared(&mut self, target: Id, scope: EntityId) -> Result<EntityId> {
        let mut path = Vec::from([target]);
        let syntax = self.syntax;
        while let Some(&before) = syntax[path[path.len() - 1]].operands.first() {
            path.push(before);
        }
        let mut entity = scope;
        for node in path.into_iter().rev().map(|id| &syntax[id]) {
            let key = match &node.op {
                Op::Name(name) if &**name == "self" => continue,
                Op::Name(name) | Op::Field(name) => Key::Name(name.clone()),
                _ => Key::Index(self.required_constant(Unresolved {
                    root: node.operands[1],
                    scope,
                })?),
            };
            let parent = self.followed(entity)?;
            entity = self.member(parent, key, node.at)?;
        }
        Ok(entity)
    }

    /// The entity that a parameter stands for, or the entity itself.
    fn followed(&mut self, id: EntityId) -> Result<EntityId> {
        match *self.meaning(id) {
            Meaning::Pending(_, true) => self.settle(id).and_then(|()| self.followed(id)),
            Meaning::Alias(other) => Ok(other),
            _ => Ok(id),
        }
    }

    /// Resolves a definition or a parameter that waits.
    pub(super) fn settle(&mut self, id: EntityId) -> Result<()> {
        let Meaning::Pending(written, is_parameter) = *self.meaning(id) else {
            return Ok(());
        };
        if self.depth >= MAX_DEPTH {
            let message = format!(
                "a name is passed on through more than {MAX_DEPTH} parameters or definitions"
            );
            return Err(Error::new(Code::TooLarge, message).at(self.flat.entity(id).at));
        }
        *self.meaning(id) = Meaning::Resolving;
        self.depth += 1;
        let meaning = self.found(written).and_then(|found| match found {
            Found::Entity(other, _) if is_parameter && other != id => Ok(Meaning::Alias(other)),
            found => self.expression(found).map(|body| Meaning::Define {
                body,
                is_shown: !is_parameter,
            }),
        });
        self.depth -= 1;
        *self.meaning(id) = meaning
            .clone()
            .unwrap_or(Meaning::Pending(written, is_parameter));
        meaning.map(drop)
    }

    pub(super) fn value(&mut self, written: Unresolved) -> Result<Id> {
        self.found(written).and_then(|found| self.expression(found))
    }

    pub(super) fn found(&mut self, Unresolved { root, scope }: Unresolved) -> Result<Found> {
        let syntax = self.syntax;
        syntax.fold(root, |node, operands| self.node(node, operands, scope))
    }

    fn node(&mut self, node: &Node, mut operands: Vec<Found>, scope: EntityId) -> Result<Found> {
        self.meter.spend(super::STEPS_PER_NODE)?;
        if self.flat.tree.len() >= MAX_NODES {
            return Err(too_large(
                &format!("more than {MAX_NODES} operators"),
                node.at,
            ));
        }
        match &node.op {
            Op::Name(name) if &**name == "self" => return Ok(Found::Entity(scope, node.at)),
            Op::Name(name) => {
                // An ordinary instance runs with its process.
                let is_own = &**name != "running"
                    || self
                        .flat
                        .members
                        .contains_key(&(scope, Key::Name(name.clone())));
                return self.look_up(
                    if is_own {
                        scope
                    } else {
                        self.process_of(scope)
                    },
                    name,
                    node.at,
                    String::new(),
                );
            }
            Op::Field(name) => {
                return match operands.swap_remove(0) {
                    Found::Entity(parent, at) => self.look_up(
                        parent,
                        name,
                        at,
                        format!("{}.", self.flat.entity(parent).name),
                    ),
                    Found::Unknown {
                        path,
                        part,
                        within,
                        at,
                    } => Ok(Found::Unknown {
                        path: format!("{path}.{name}"),
                        part,
                        within,
                        at,
                    }),
                    Found::Expression(_) => Err(Error::new(
                        Code::Type,
                        format!("`.{name}` must follow an instance of a module"),
                    )
                    .at(node.at)),
                };
            }
            Op::Select if operands.len() == 2 => {
                let index = self.expression(operands.swap_remove(1))?;
                return self.element(operands.swap_remove(0), index, node.at);
            }
            _ => {}
        }
        let operands = operands
            .into_iter()
            .map(|found| self.expression(found))
            .collect::<Result<Vec<_>>>()?;
        Ok(Found::Expression(self.flat.tree.add(
            node.op.clone(),
            operands,
            node.at,
        )))
    }

    fn look_up(
        &mut self,
        within: EntityId,
        name: &Rc<str>,
        at: Position,
        prefix: String,
    ) -> Result<Found> {
        match self.flat.members.get(&(within, Key::Name(name.clone()))) {
            Some(&entity) => Ok(Found::Entity(self.followed(entity)?, at)),
            None => Ok(Found::Unknown {
                path: prefix + name,
                part: name.clone(),
                within,
                at,
            }),
        }
    }

    /// A constant index picks its entity. Any other, and one that is out of bounds, is left to the
    /// encoder.
    pub(super) fn element(&mut self, array: Found, index: Id, at: Position) -> Result<Found> {
        let constant = self.constant(index);
        match (array, constant) {
            (Found::Entity(parent, start), Some(index))
                if self.flat.members.contains_key(&(parent, Key::Index(index))) =>
            {
                Ok(Found::Entity(
                    self.flat.members[&(parent, Key::Index(index))],
                    start,
                ))
            }
            (
                Found::Unknown {
                    path,
                    part,
                    within,
                    at,
                },
                Some(index),
            ) => Ok(Found::Unknown {
                path: format!("{path}[{index}]"),
                part,
                within,
                at,
            }),
            (array, _) => {
                let array = self.expression(array)?;
                Ok(Found::Expression(self.flat.tree.add(
                    Op::Select,
                    [array, index],
                    at,
                )))
            }
        }
    }

    pub(super) fn expression(&mut self, found: Found) -> Result<Id> {
        let (id, at) = match found {
            Found::Expression(id) => return Ok(id),
            Found::Unknown { path, at, .. } if self.flat.symbols.contains(&path) => {
                return Ok(self.flat.tree.constant(Value::Symbol(path), at));
            }
            Found::Unknown {
                path,
                part,
                within,
                at,
            } => return Err(self.unknown(&path, &part, within).at(at)),
            Found::Entity(id, at) => (id, at),
        };
        let entity = self.flat.entity(id);
        let local = entity.name.rsplit('.').next().unwrap_or_default();
        match entity.meaning {
            Meaning::Instance(_) | Meaning::Prefix
                if id == MAIN
                    || !entity.members.is_empty()
                    || entity.meaning != Meaning::Prefix =>
            {
                let wrong = || {
                    Error::new(
                        Code::Type,
                        format!(
                            "`{}` is an instance of a module, and has no value",
                            entity.name
                        ),
                    )
                    .at(at)
                };
                let symbol = [&entity.name[..], local]
                    .into_iter()
                    .find(|name| self.flat.symbols.contains(*name))
                    .ok_or_else(wrong)?;
                return Ok(self.flat.tree.constant(Value::Symbol(symbol.into()), at));
            }
            Meaning::Array(None) => self.gather(id, at)?,
            _ => {}
        }
        Ok(self.flat.tree.add(Op::Entity(id), [], at))
    }

    /// An array's elements by rising index, and the first index.
    pub(super) fn elements(&self, array: EntityId, at: Position) -> Result<(Vec<EntityId>, i64)> {
        let entity = self.flat.entity(array);
        let mut elements = Vec::from_iter(entity.members.iter().filter_map(|(key, id)| {
            if let Key::Index(index) = key {
                Some((*index, *id))
            } else {
                None
            }
        }));
        elements.stable_sort();
        if elements.windows(2).any(|pair| pair[1].0 != pair[0].0 + 1) {
            return Err(Error::new(
                Code::Type,
                format!(
                    "`{}` lacks some indices, so only its elements can be named",
                    entity.name
                ),
            )
            .at(at));
        }
        Ok((
            elements.iter().map(|element| element.1).collect(),
            elements.first().map_or(0, |first| first.0),
        ))
    }

    fn gather(&mut self, array: EntityId, at: Position) -> Result<()> {
        if self.depth >= MAX_DEPTH {
            return Err(too_large("too deep an array", at));
        }
        let (elements, low) = self.elements(array, at)?;
        self.depth += 1;
        let operands = elements
            .into_iter()
            .map(|element| self.expression(Found::Entity(element, at)))
            .collect::<Result<Vec<_>>>();
        self.depth -= 1;
        *self.meaning(array) =
            Meaning::Array(Some(self.flat.tree.add(Op::Array(low), operands?, at)));
        Ok(())
    }

    fn unknown(&self, path: &str, part: &str, within: EntityId) -> Error {
        let error = Error::new(
            Code::UnknownName,
            format!("unknown name `{}`", excerpt(path)),
        );
        let members = self
            .flat
            .entity(within)
            .members
            .iter()
            .filter_map(|(key, _)| {
                if let Key::Name(name) = key {
                    Some(&**name)
                } else {
                    None
                }
            });
        let is_known = |name: &str| {
            members.clone().any(|member| member == name) || self.flat.symbols.contains(name)
        };
        match part.split_once('-') {
            Some((before, "")) if is_known(before) => error.with_hint(format!(
                "a name may hold `-`, so add spaces: `{before} ->` or `{before} -`"
            )),
            Some((before, after)) if is_known(before) => error.with_hint(format!(
                "a name may hold `-`, so add spaces to subtract: `{before} - {after}`"
            )),
            _ if part == "running" => {
                error.with_hint("`running` exists only in a model that has a `process`")
            }
            _ if matches!(part, "else" | "default" | "otherwise") => {
                error.with_hint("the branch for all other cases is written `TRUE : …;`")
            }
            _ => {
                if let Some(meant) = parted(part, is_known).filter(|_| path.starts_with(part)) {
                    return error.with_hint(format!("put a blank after an operator: `{meant}`"));
                }
                let mut symbols = Vec::from_iter(self.flat.symbols.iter().map(String::as_str));
                symbols.stable_sort();
                error.suggesting(part, members.chain(symbols).chain(["TRUE", "FALSE"]))
            }
        }
    }
}
