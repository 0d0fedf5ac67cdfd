//! The nets of a model, by number and by name.

use alloc::{format, string::String, vec::Vec};
use core::hash::BuildHasher;
use hashbrown::{DefaultHashBuilder, HashTable};

/// A net of one model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Net(u32);

impl Net {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// All names are in one string, so a net costs little more than its name's bytes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Nets {
    text: String,
    ends: Vec<u32>,
    table: HashTable<Net>,
    hasher: DefaultHashBuilder,
}

fn name_in<'a>(text: &'a str, ends: &[u32], net: Net) -> &'a str {
    let start = match net.index() {
        0 => 0,
        index => ends[index - 1],
    };
    &text[start as usize..ends[net.index()] as usize]
}

impl Nets {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn all(&self) -> impl Iterator<Item = Net> + use<> {
        (0..self.ends.len() as u32).map(Net)
    }

    pub fn name(&self, net: Net) -> &str {
        name_in(&self.text, &self.ends, net)
    }

    pub fn names(&self, nets: impl IntoIterator<Item = Net>) -> Vec<String> {
        nets.into_iter().map(|net| self.name(net).into()).collect()
    }

    pub fn find(&self, name: &str) -> Option<Net> {
        self.table
            .find(self.hasher.hash_one(name), |&net| self.name(net) == name)
            .copied()
    }

    /// The net of this name, added if need be.
    pub fn intern(&mut self, name: &str) -> Net {
        let Self {
            text,
            ends,
            table,
            hasher,
        } = self;
        let known = |net: &Net| name_in(text, ends, *net);
        let entry = table.entry(
            hasher.hash_one(name),
            |net| known(net) == name,
            |net| hasher.hash_one(known(net)),
        );
        let added = entry.or_insert_with(|| {
            *text += name;
            ends.push(text.len() as u32);
            Net(ends.len() as u32 - 1)
        });
        *added.get()
    }

    /// A new net with this name or, if that is taken, a number added to it.
    pub fn fresh(&mut self, name: &str) -> Net {
        let count = self.len();
        let mut net = self.intern(name);
        for number in count.. {
            if net.index() == count {
                break;
            }
            net = self.intern(&format!("{name}_{number}"));
        }
        net
    }
}

/// `x` and 3 from `x[3]`, `x<3>` or `x(3)`.
pub(super) fn bus_bit(name: &str) -> Option<(&str, u32)> {
    let split = |(open, close): (char, char)| name.strip_suffix(close)?.rsplit_once(open);
    let (bus, index) = [('[', ']'), ('<', '>'), ('(', ')')]
        .into_iter()
        .find_map(split)?;
    if bus.is_empty() || index.starts_with('+') {
        return None;
    }
    Some((bus, index.parse().ok()?))
}
