//! Critical sections and the marks of progress. They only observe: nobody ever waits at one. A
//! section's cells are its capacity (0 if none was given), how many are inside, and their group.

use crate::machine::*;
use crate::pcode::values::tagged_cell;
use crate::pcode::{Cell, SectionOp, TypeId};
use crate::{FailureKind, message};

/// The group of a section whose one process has entered under two, and so may overlap with nobody.
const MIXED: Cell = -1;

impl<W: World> Machine<'_, W> {
    pub(super) fn section_effect(&self, op: SectionOp) -> Effect {
        match op {
            SectionOp::Trying | SectionOp::Progress => Effect::Private,
            SectionOp::Noncritical => Effect::Optional,
            SectionOp::Enter(_) if !self.program.traits.reads_sections => Effect::EnterSection,
            SectionOp::Leave if !self.program.traits.reads_sections => Effect::LeaveSection,
            _ => Effect::Visible,
        }
    }

    pub(super) fn section(&mut self, op: SectionOp) -> Step {
        match op {
            SectionOp::Enter(group) => return self.enter_section(group),
            SectionOp::Leave => self.leave_section(),
            SectionOp::Inside => {
                let section = self.pop_address();
                let inside = self.get(section.plus(1));
                self.push(inside);
            }
            SectionOp::Noncritical | SectionOp::Trying => {
                self.me.trying = true;
                self.world.note(if op == SectionOp::Trying {
                    Event::Trying
                } else {
                    Event::LeftNoncritical
                });
            }
            SectionOp::Progress => {
                self.me.trying = false;
                self.world.note(Event::Progressed);
            }
        }
        Ok(())
    }

    fn enter_section(&mut self, group: Option<TypeId>) -> Step {
        let group = group.map_or(0, |ty| tagged_cell(ty, self.pop()));
        let section = self.pop_address();
        self.world.spend(self.me.holds.len());
        let is_inside_already = self.me.holds.contains(&Hold::Section(section));
        let [capacity, inside, their_group] = [0, 1, 2].map(|at| self.get(section.plus(at)));
        let mixes = is_inside_already && group != their_group;
        self.me.holds.extend(mixes.then_some(Hold::EarlierGroup(their_group)));
        self.me.holds.push(Hold::Section(section));
        self.me.trying = false;
        self.world.note(Event::Entered(section));
        self.world.note(Event::Progressed);
        if is_inside_already && !mixes {
            return Ok(());
        }
        let others = inside - Cell::from(is_inside_already);
        self.set_cells(section.plus(1), &[others + 1, if mixes { MIXED } else { group }]);
        let breach = match capacity {
            _ if others == 0 => return Ok(()),
            _ if group != their_group => message!("fault-groups-overlap"),
            0 | 1 if group == 0 => message!("fault-mutual-exclusion"),
            1.. if others >= capacity => message!("fault-over-capacity", capacity = capacity),
            _ => return Ok(()),
        };
        fault(FailureKind::MutualExclusion, breach)
    }

    pub(super) fn leave_section(&mut self) {
        let Some(hold @ Hold::Section(section)) = self.me.holds.pop() else { return };
        self.world.note(Event::Left(section));
        self.world.spend(self.me.holds.len());
        if let Some(&Hold::EarlierGroup(group)) = self.me.holds.last() {
            self.me.holds.pop();
            self.set(section.plus(2), group);
        } else if !self.me.holds.contains(&hold) {
            self.vacate(section);
        }
    }

    pub(super) fn vacate(&mut self, section: Address) {
        let inside = self.get(section.plus(1)) - 1;
        self.set(section.plus(1), inside);
        if inside == 0 {
            self.set(section.plus(2), 0);
        }
    }
}
