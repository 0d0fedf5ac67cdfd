//! Values under numbers that stay the same. Numbers are used again, and the table shrinks as its
//! end empties.

use alloc::vec::Vec;

pub(crate) struct Slab<T> {
    slots: Vec<Option<T>>,
    /// The empty slots, and some that have been cut off the end since.
    free: Vec<u32>,
}

impl<T> Default for Slab<T> {
    fn default() -> Self {
        Self {
            slots: Vec::new(),
            free: Vec::new(),
        }
    }
}

impl<T> Slab<T> {
    const LEAST_CAPACITY: usize = 1024;

    pub fn insert(&mut self, value: T) -> usize {
        while let Some(number) = self.free.pop() {
            if let Some(slot) = self.slots.get_mut(number as usize) {
                *slot = Some(value);
                return number as usize;
            }
        }
        self.slots.push(Some(value));
        self.slots.len() - 1
    }

    pub fn get(&self, number: usize) -> Option<&T> {
        self.slots.get(number)?.as_ref()
    }

    pub fn remove(&mut self, number: usize) -> Option<T> {
        let value = self.slots.get_mut(number)?.take()?;
        if number + 1 < self.slots.len() {
            self.free.push(number as u32);
        } else {
            self.cut_end();
        }
        Some(value)
    }

    fn cut_end(&mut self) {
        let len = self
            .slots
            .iter()
            .rposition(Option::is_some)
            .map_or(0, |last| last + 1);
        self.slots.truncate(len);
        if self.slots.capacity() > 4 * len.max(Self::LEAST_CAPACITY) {
            self.slots.shrink_to(2 * len);
            self.free.retain(|&number| (number as usize) < len);
            self.free.shrink_to_fit();
        }
    }

    /// One more than the highest number in use.
    pub fn span(&self) -> usize {
        self.slots.len()
    }

    pub fn values(&self) -> impl Iterator<Item = &T> + Clone {
        self.slots.iter().flatten()
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.slots.iter_mut().flatten()
    }
}
