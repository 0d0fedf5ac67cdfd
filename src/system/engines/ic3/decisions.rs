//! Which variable the solver decides next: one that was lately in conflicts, as in VSIDS.
//!
//! A query has a few conflicts and hundreds of decisions, so a heap that every decision and every
//! undoing must update would cost more than the search. Here the heap changes only in conflicts, and
//! the undecided variables wait in buckets by the logarithm of their place in it (Su and others).

use alloc::{vec, vec::Vec};

/// After each conflict, all earlier ones count for this much.
const DECAY: f64 = 0.95;

/// Activities are scaled down from here, long before they could overflow.
const MAX_ACTIVITY: f64 = 1e100;

/// One for each bit length of a place, and the last for variables that have been in no conflict.
const BUCKETS: usize = u32::BITS as usize + 1;

const NOWHERE: u32 = u32::MAX;

pub struct Decisions {
    /// The variables that have been in a conflict, as a binary heap with the most active first.
    heap: Vec<(f64, u32)>,
    /// By variable.
    places: Vec<u32>,
    is_waiting: Vec<bool>,
    increment: f64,
    buckets: [Vec<u32>; BUCKETS],
    /// Bit `i` tells whether bucket `i` has a variable.
    filled: u64,
}

impl Decisions {
    pub fn new(variables: usize) -> Self {
        Self {
            heap: Vec::new(),
            places: vec![NOWHERE; variables],
            is_waiting: vec![false; variables],
            increment: 1.0,
            buckets: [const { Vec::new() }; BUCKETS],
            filled: 0,
        }
    }

    #[inline]
    pub fn offer(&mut self, variable: usize) {
        if !self.is_waiting[variable] {
            self.is_waiting[variable] = true;
            let bucket = (u32::BITS - self.places[variable].leading_zeros()) as usize;
            self.buckets[bucket].push(variable as u32);
            self.filled |= 1 << bucket;
        }
    }

    #[inline]
    pub fn take(&mut self) -> Option<usize> {
        let bucket = self
            .buckets
            .get_mut(self.filled.trailing_zeros() as usize)?;
        let variable = bucket.pop()? as usize;
        if bucket.is_empty() {
            self.filled &= self.filled - 1;
        }
        self.is_waiting[variable] = false;
        Some(variable)
    }

    /// Notes that a variable is in the present conflict.
    pub fn bump(&mut self, variable: usize) {
        if self.places[variable] == NOWHERE {
            self.places[variable] = self.heap.len() as u32;
            self.heap.push((0.0, variable as u32));
        }
        let mut place = self.places[variable] as usize;
        let activity = self.heap[place].0 + self.increment;
        while place > 0 && self.heap[(place - 1) / 2].0 < activity {
            let parent = self.heap[(place - 1) / 2];
            self.heap[place] = parent;
            self.places[parent.1 as usize] = place as u32;
            place = (place - 1) / 2;
        }
        self.heap[place] = (activity, variable as u32);
        self.places[variable] = place as u32;
    }

    pub fn end_conflict(&mut self) {
        self.increment /= DECAY;
        if self.increment > MAX_ACTIVITY {
            self.increment /= MAX_ACTIVITY;
            for (activity, _) in &mut self.heap {
                *activity /= MAX_ACTIVITY;
            }
        }
    }
}
