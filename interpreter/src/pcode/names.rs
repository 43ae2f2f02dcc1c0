//! From cells back to the names of the parts of a variable.

use super::values::show;
use super::{Program, Type, TypeId};

/// A part of a variable.
#[derive(Clone, Debug)]
pub struct Part {
    pub name: String,
    pub offset: u32,
    pub ty: TypeId,
}

impl Program {
    /// The part of `whole` that holds the cell at `offset`, one level down.
    fn child_at(&self, whole: &Part, offset: u32) -> Option<Part> {
        let (suffix, start, ty) = match &self.types()[whole.ty] {
            &Type::Array { index, low, high, element } => {
                let size = self.types().size(element);
                let position = Some((offset - whole.offset) / size)
                    .filter(|&position| position <= high.abs_diff(low))?;
                (
                    format!("[{}]", show(self, index, i64::from(low) + i64::from(position))),
                    position * size,
                    element,
                )
            }
            Type::Record(fields) | Type::Process { fields, .. } => {
                let field = fields
                    [..fields.partition_point(|it| whole.offset + it.offset <= offset)]
                    .last()?;
                (format!(".{}", field.name), field.offset, field.ty)
            }
            _ => return None,
        };
        Some(Part { name: format!("{}{suffix}", whole.name), offset: whole.offset + start, ty })
    }

    /// The outermost part around `offset` that is `enough`, or else the innermost.
    pub(crate) fn part_at(
        &self,
        mut part: Part,
        offset: u32,
        enough: impl Fn(TypeId) -> bool,
    ) -> Part {
        while !enough(part.ty)
            && let Some(child) = self.child_at(&part, offset)
        {
            part = child;
        }
        part
    }

    /// The innermost parts of `whole`, in order.
    pub(crate) fn leaves<'a>(&'a self, whole: &'a Part) -> impl Iterator<Item = Part> + 'a {
        let end = whole.offset + self.types().size(whole.ty);
        let leaf_at = move |offset: u32| {
            (offset < end).then(|| self.part_at(whole.clone(), offset, |_| false))
        };
        std::iter::successors(leaf_at(whole.offset), move |leaf| {
            // A process object's own cell comes before its fields.
            let is_process = matches!(self.types()[leaf.ty], Type::Process { .. });
            leaf_at(leaf.offset + if is_process { 1 } else { self.types().size(leaf.ty) })
        })
    }

    pub(crate) fn global_part(&self, offset: u32) -> Option<Part> {
        self.global_at(offset).map(|variable| Part {
            name: variable.name.clone(),
            offset: variable.offset as u32,
            ty: variable.ty,
        })
    }

    /// The name of the global part of this type at this offset.
    pub(crate) fn global_name(&self, offset: u32, ty: TypeId) -> String {
        self.global_part(offset)
            .map(|whole| self.part_at(whole, offset, |part| part == ty).name)
            .unwrap_or_default()
    }
}
