//! Array parameters without a size. Each takes two cells: the array's address, and its last index.

use crate::pcode::{Op, Type, TypeId, VariableId};
use crate::resolve::Resolver;
use crate::resolve::tree::{Code, Item, Place};
use crate::syntax::ast::Expression;
use crate::{Span, message};

impl Resolver<'_> {
    pub(in crate::resolve) fn is_open_array(&self, ty: TypeId) -> bool {
        matches!(self.types()[ty], Type::OpenArray(_))
    }

    pub(in crate::resolve) fn last_index(&self, parameter: VariableId, span: Span) -> Item {
        Item::Load(self.whole(parameter + 1, span))
    }

    pub(in crate::resolve) fn index_open(
        &mut self,
        array: &mut Place,
        index: &Expression,
        element: TypeId,
    ) {
        let size = self.types().size(element);
        array.indexing.extend(self.typed(index, TypeId::INTEGER));
        array.indexing.push(self.last_index(array.variable, index.span));
        array.indexing.push(Item::Op(Op::IndexOpen { size }, index.span));
    }

    /// The array that an argument names, and the code for its last index.
    pub(in crate::resolve) fn open_argument(
        &mut self,
        written: &Expression,
        parameter: TypeId,
    ) -> Option<(Place, Code)> {
        let array = self.reference(written)?;
        let last = match self.types()[array.ty] {
            Type::Array { .. } | Type::OpenArray(_)
                if !self.types().can_refer(parameter, array.ty) =>
            {
                self.error(written.span, message!("c-open-array-differs"));
                return None;
            }
            Type::Array { high, .. } => Item::Constant(high.into()),
            Type::OpenArray(_) => self.last_index(array.variable, written.span),
            _ => {
                self.mismatch(written.span, parameter, array.ty);
                return None;
            }
        };
        Some((array, vec![last]))
    }
}
