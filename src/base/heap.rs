//! Room on the heap. In wasm an allocation that fails ends in a trap, so work stops with an error
//! while there is still room for twice what is held: enough for any collection to double before the
//! next check. Natively the system overcommits, and these checks pass.
//!
//! A memory limit counts diagrams and tables one by one. In wasm these checks also hold all else
//! that a call allocates, such as rows, trees and text, under a ceiling that follows from that
//! limit.

use super::{Code, Error, Result, needs_whole_module};
use alloc::format;

/// The most bytes of one input.
const MAX_INPUT: usize = 1 << 28;

pub(crate) fn exhausted() -> Error {
    needs_whole_module();
    limit_in_force().map_or_else(
        || Error::new(Code::MemoryLimit, "out of memory"),
        over_limit,
    )
}

/// The error for a memory limit of so many bytes.
pub(crate) fn over_limit(bytes: usize) -> Error {
    needs_whole_module();
    let limit = if bytes >= 1 << 20 {
        format!("{} MB", bytes >> 20)
    } else {
        format!("{bytes} bytes")
    };
    Error::new(
        Code::MemoryLimit,
        format!("the memory limit of {limit} was reached"),
    )
}

/// Fails unless the work can go on with so many more bytes.
#[inline]
pub(crate) fn make_sure_of(bytes: usize) -> Result<()> {
    if has_room(bytes) {
        Ok(())
    } else {
        Err(exhausted())
    }
}

/// For each turn of a loop that allocates and has no meter.
#[inline]
pub(crate) fn check() -> Result<()> {
    make_sure_of(0)
}

/// Fails for an input that is too long, or that leaves no room to be decoded and cleaned.
pub(crate) fn admit(length: usize) -> Result<()> {
    if length > MAX_INPUT {
        needs_whole_module();
        return Err(Error::new(
            Code::TooLarge,
            format!("an input has at most {} MB", MAX_INPUT >> 20),
        ));
    }
    make_sure_of(length.saturating_mul(8).min(1 << 30))
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
pub(crate) fn has_room(_: usize) -> bool {
    true
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
fn limit_in_force() -> Option<usize> {
    None
}

#[cfg(all(feature = "wasm", not(target_arch = "wasm32")))]
pub(crate) fn confined<T>(_: usize, call: impl FnOnce() -> T) -> T {
    call()
}

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
use counted::limit_in_force;
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
pub(crate) use counted::{confined, has_room};

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod counted {
    use alloc::vec::Vec;
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    #[global_allocator]
    static HEAP: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, usize::MAX);

    /// The use up to which there is known to be room. It follows the use down, since what was found
    /// free may have been cut into pieces by the time that the use rises again.
    static PROVEN: AtomicUsize = AtomicUsize::new(0);

    /// The memory limit of the running call, and the use that the call may not pass.
    static LIMIT: AtomicUsize = AtomicUsize::new(usize::MAX);
    static CEILING: AtomicUsize = AtomicUsize::new(usize::MAX);

    /// A call may hold this many things that each fill its limit: diagrams, their copy for
    /// reordering, gates, a table.
    const FULL_TABLES: usize = 4;

    /// What a call may take besides, so that a small limit on diagrams leaves room for the input
    /// and the answer.
    const ALLOWANCE: usize = 32 << 20;

    /// Runs a call with a memory limit, which may be `usize::MAX`. Every entry to the module must
    /// do so, since a trap leaves the ceiling of the call that it ended.
    #[inline]
    pub fn confined<T>(limit: usize, call: impl FnOnce() -> T) -> T {
        let growth = limit.saturating_mul(FULL_TABLES).saturating_add(ALLOWANCE);
        let outer_limit = LIMIT.swap(limit, Relaxed);
        let outer_ceiling = CEILING.swap(HEAP.allocated().saturating_add(growth), Relaxed);
        let result = call();
        LIMIT.store(outer_limit, Relaxed);
        CEILING.store(outer_ceiling, Relaxed);
        result
    }

    pub fn limit_in_force() -> Option<usize> {
        (CEILING.load(Relaxed) < usize::MAX).then(|| LIMIT.load(Relaxed))
    }

    #[inline]
    pub fn has_room(bytes: usize) -> bool {
        let held = HEAP.allocated();
        let (needed, proven) = (held.saturating_add(bytes), PROVEN.load(Relaxed));
        if needed > CEILING.load(Relaxed) {
            return false;
        }
        let slack = needed / 8 + (1 << 18);
        let fits = needed <= proven
            || is_free(bytes.saturating_add(slack + 2 * held.min(1 << 29) + (1 << 20)));
        if fits {
            let next = needed.saturating_add(slack);
            PROVEN.store(
                if needed <= proven {
                    proven.min(next)
                } else {
                    next
                },
                Relaxed,
            );
        }
        fits
    }

    /// The pages are not touched, so the host need not back them.
    #[cold]
    fn is_free(bytes: usize) -> bool {
        let mut probe = Vec::<u8>::new();
        let fits = probe.try_reserve_exact(bytes).is_ok();
        core::hint::black_box(&probe);
        fits
    }
}
