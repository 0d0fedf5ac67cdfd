//! Many short lists in one allocation.

use alloc::{vec, vec::Vec};

/// Lists of indices, one after another.
#[derive(Clone, Default)]
pub struct Lists {
    items: Vec<u32>,
    ends: Vec<u32>,
}

impl Lists {
    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.ends.push(self.items.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of indices in all lists.
    pub fn total(&self) -> usize {
        self.items.len()
    }

    #[inline(always)]
    pub fn get(&self, at: usize) -> &[u32] {
        let start = if at == 0 { 0 } else { self.ends[at - 1] };
        &self.items[start as usize..self.ends[at] as usize]
    }

    /// The indices of one list.
    #[inline(always)]
    pub fn of(&self, at: usize) -> impl Iterator<Item = usize> + Clone {
        self.get(at).iter().map(|&item| item as usize)
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        let mut start = 0;
        self.ends.iter().map(move |&end| {
            &self.items[core::mem::replace(&mut start, end as usize)..end as usize]
        })
    }

    /// For each index below `count`, the lists that have it. It is a counting sort.
    pub(super) fn transposed(&self, count: usize) -> Self {
        let mut ends = vec![0u32; count];
        for &item in self.items.iter() {
            ends[item as usize] += 1;
        }
        let mut start = 0;
        // Each list begins empty, so its end is at its start.
        for end in &mut ends {
            let length = *end;
            *end = start;
            start += length;
        }
        let mut items = vec![0; self.items.len()];
        for (at, list) in self.iter().enumerate() {
            for &item in list {
                items[ends[item as usize] as usize] = at as u32;
                ends[item as usize] += 1;
            }
        }
        Self { items, ends }
    }
}
