//! The largest sets of witnesses that can share a term, found in the manner of Bron and Kerbosch.
//! They are the columns of the covering problem whose rows are the witnesses.

use super::{offset::OffSet, witnesses::Witness};
use crate::base::{Meter, Result};
use crate::cover::{
    cofactors::too_deep,
    covering::{BYTES_PER_ENTRY, Lists},
    packed::{Cover, Space, contains, count, widen},
};
use alloc::{vec, vec::Vec};

/// The deepest that groups are searched. No search that deep would ever end.
const MAX_DEPTH: usize = 200;

/// A branch is charged these steps, and one for so many witnesses that could join.
const STEPS_PER_BRANCH: usize = 4;
const WITNESSES_PER_STEP: usize = 4;

/// Groups, among them all the largest, and the supercube of each. `partners` has for each witness
/// the earlier ones that it can share a term with.
pub fn find(
    off: &mut OffSet,
    space: Space,
    witnesses: &[Witness],
    partners: &[Vec<usize>],
    meter: &mut Meter,
) -> Result<(Lists, Cover)> {
    let mut search = GroupSearch {
        off,
        witnesses,
        members: Vec::new(),
        groups: Lists::default(),
        cubes: Cover::new(space),
    };
    // Each group is found from its last witness.
    let mut later_partners = vec![Vec::new(); witnesses.len()];
    for (index, earlier) in partners.iter().enumerate().rev() {
        let later = core::mem::take(&mut later_partners[index]);
        search.members = vec![index as u32];
        search.extend(&witnesses[index].point, earlier.clone(), later, 0, meter)?;
        for &other in earlier {
            later_partners[other].push(index);
        }
    }
    Ok((search.groups, search.cubes))
}

struct GroupSearch<'a, 'problem> {
    off: &'a mut OffSet<'problem>,
    witnesses: &'a [Witness],
    /// The group so far.
    members: Vec<u32>,
    groups: Lists,
    cubes: Cover,
}

impl GroupSearch<'_, '_> {
    /// `open` and `done` can each join `cube`; the groups with one of `done` have been found.
    fn extend(
        &mut self,
        cube: &[u64],
        mut open: Vec<usize>,
        mut done: Vec<usize>,
        depth: usize,
        meter: &mut Meter,
    ) -> Result<()> {
        let witnesses = self.witnesses;
        let is_inside = |other: usize| contains(cube, &witnesses[other].point);
        let joined = |other: usize| {
            let mut both = cube.to_vec();
            widen(&mut both, &witnesses[other].point);
            both
        };
        let start = self.members.len();
        for other in open.extract_if(.., |other| is_inside(*other)) {
            self.members.push(other as u32);
        }
        loop {
            meter.spend(STEPS_PER_BRANCH + (open.len() + done.len()) / WITNESSES_PER_STEP)?;
            // Every group from here on would have that witness too.
            if done.iter().any(|&other| is_inside(other)) {
                break;
            }
            if depth == MAX_DEPTH {
                return Err(too_deep());
            }
            let mut whole = cube.to_vec();
            for &other in &open {
                widen(&mut whole, &witnesses[other].point);
            }
            if self.is_implicant(&whole, meter)? {
                if self.joiners(&whole, &done, meter)?.is_empty() {
                    let rest = open.iter().map(|&other| other as u32);
                    self.groups.push(self.members.iter().copied().chain(rest));
                    self.cubes.push(&whole);
                    meter.afford(self.groups.total(), BYTES_PER_ENTRY)?;
                }
                break;
            }
            // The farthest first: it leaves the least choice.
            let farthest = (0..open.len()).min_by_key(|&at| count(&joined(open[at])));
            let next = open.swap_remove(farthest.unwrap_or(0));
            let larger = joined(next);
            let still_open = self.joiners(&larger, &open, meter)?;
            let still_done = self.joiners(&larger, &done, meter)?;
            self.members.push(next as u32);
            self.extend(&larger, still_open, still_done, depth + 1, meter)?;
            self.members.pop();
            done.push(next);
        }
        self.members.truncate(start);
        Ok(())
    }

    fn is_implicant(&mut self, cube: &[u64], meter: &mut Meter) -> Result<bool> {
        self.off.allows(cube, self.cubes.space.fed(cube), meter)
    }

    /// Those of some witnesses that a cube can take in.
    fn joiners(&mut self, cube: &[u64], others: &[usize], meter: &mut Meter) -> Result<Vec<usize>> {
        let mut joiners = Vec::new();
        let mut both = cube.to_vec();
        for &other in others {
            let witness = &self.witnesses[other];
            if !contains(&witness.forced, cube) {
                continue;
            }
            both.copy_from_slice(cube);
            widen(&mut both, &witness.point);
            if self.is_implicant(&both, meter)? {
                joiners.push(other);
            }
        }
        Ok(joiners)
    }
}
