//! Stable sorting through one shared routine. The standard sorts add some kilobytes to the wasm for
//! each type and order that they are used with, so those are kept for plain numbers and inner
//! loops.

use alloc::vec::Vec;
use core::cmp::Ordering;

pub(crate) trait Sorting<T> {
    fn arrange_with(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_with(T::cmp);
    }

    fn arrange_by<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_with(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Sorting<T> for [T] {
    fn arrange_with(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for (to, from) in swaps(self.len(), &|a, b| compare(&self[a], &self[b]))
            .into_iter()
            .enumerate()
        {
            self.swap(to, from);
        }
    }
}

/// For each place in turn, the one to swap it with.
#[inline(never)]
fn swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources = Vec::from_iter(0..len);
    sources.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    for at in 0..len {
        // What stood at an earlier place has gone to where that place was filled from.
        while sources[at] < at {
            sources[at] = sources[sources[at]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = crate::base::Random::new(1);
        for len in 0..200 {
            let mut own = Vec::from_iter((0..len).map(|at| (random.below(20), at)));
            let mut standard = own.clone();
            own.arrange_by(|pair| pair.0);
            standard.sort_by_key(|pair| pair.0);
            assert_eq!(own, standard);
        }
    }
}
