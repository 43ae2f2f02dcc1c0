//! One representative for all states that differ only in which of several like processes is which.

use super::slots::{Change, Slots};

#[derive(Default)]
pub struct Sorter {
    /// The numbers of the first slots, among which are those of every group.
    numbers: Vec<u32>,
    changes: Vec<Change>,
}

impl Sorter {
    /// `earlier`, which `ids` already reflect, then `writes`, then what sorts each group. The highest
    /// comes first, which keeps vacant processes, whose number is 0, at the end.
    #[inline(always)]
    pub fn sorted<'a>(
        &'a mut self,
        slots: &Slots,
        ids: &[u32],
        earlier: &[Change],
        writes: &'a [Change],
    ) -> &'a [Change] {
        if slots.groups.is_empty() && earlier.is_empty() {
            return writes;
        }
        let before = &ids[..slots.grouped];
        self.numbers.resize(before.len(), 0);
        let numbers = &mut self.numbers[..];
        numbers.iter_mut().zip(before).for_each(|(number, &id)| *number = id);
        self.changes.clear();
        self.changes.extend(earlier.iter().copied());
        for &(slot, difference) in writes {
            match numbers.get_mut(slot as usize) {
                Some(number) => *number ^= difference,
                None => self.changes.push((slot, difference)),
            }
        }
        for group in &slots.groups {
            for next in 1..group.len() {
                let (mut at, number) = (next, numbers[group[next] as usize]);
                while at > 0 && numbers[group[at - 1] as usize] < number {
                    numbers[group[at] as usize] = numbers[group[at - 1] as usize];
                    at -= 1;
                }
                numbers[group[at] as usize] = number;
            }
        }
        for (slot, (number, id)) in (0..).zip(numbers.iter().zip(before)) {
            if number != id {
                self.changes.push((slot, number ^ id));
            }
        }
        &self.changes
    }
}
