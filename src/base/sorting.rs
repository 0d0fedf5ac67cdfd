//! Stable sorting through one shared routine. The standard sorts add some kilobytes to the wasm for
//! each type and order that they are used with, so those are kept for plain numbers and inner
//! loops.

use alloc::vec::Vec;
use core::cmp::Ordering;

/// The results are those of the standard `sort`, `sort_by` and `sort_by_key`.
pub(crate) trait Sorting<T> {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn stable_sort(&mut self)
    where
        T: Ord,
    {
        self.stable_sort_by(T::cmp);
    }

    fn stable_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.stable_sort_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Sorting<T> for [T] {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let sources = swaps(self.len(), &|a, b| compare(&self[a], &self[b]));
        for (to, from) in sources.into_iter().enumerate() {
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
            let mut pairs = Vec::from_iter((0..len).map(|at| (random.below(20), at)));
            let mut standard = pairs.clone();
            pairs.stable_sort_by_key(|pair| pair.0);
            standard.sort_by_key(|pair| pair.0);
            assert_eq!(pairs, standard);
        }
    }
}
