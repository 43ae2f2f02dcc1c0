//! What to say about a name that means nothing here.

use super::scope::Symbol;
use super::{Resolver, builtin_names};
use crate::syntax::KEYWORDS;
use crate::syntax::ast::Name;
use crate::{Diagnostic, message};

/// Longer names are not worth comparing letter by letter.
const LONGEST_COMPARED: usize = 64;

/// The candidate that is a slip of the finger away from `typed`. The first of equals wins.
pub fn nearest<'a>(typed: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let length = typed.chars().count();
    if length > LONGEST_COMPARED {
        return None;
    }
    candidates
        .filter(|candidate| candidate.len() <= 4 * LONGEST_COMPARED)
        .map(|candidate| (strsim::osa_distance(typed, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= length / 3)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

pub fn did_you_mean(error: &mut Diagnostic, meant: Option<&str>) {
    if let Some(meant) = meant {
        error.hint(message!("did-you-mean", name = meant)).fix(meant);
    }
}

impl Resolver<'_> {
    pub(super) fn report_unknown(&mut self, name: &Name) {
        let typed = self.text(name.span);
        let private = (0..)
            .zip(&self.modules)
            .find_map(|(id, module)| Some((id, *module.scope.names.get(&name.key)?)));
        if let Some((module, binding)) = private {
            return self.report_private(name, module, binding);
        }
        if let Some(later) = self.scopes[0].names.get(&name.key).map(|binding| binding.span) {
            self.error(name.span, message!("declared-later", name = typed))
                .label(later, message!("declared-here"));
            return;
        }
        let meant = (self.suggestions_left > 0).then(|| self.similar_name(&name.key)).flatten();
        self.suggestions_left = self.suggestions_left.saturating_sub(1);
        let error = self.error(name.span, message!("unknown-name", name = &typed));
        did_you_mean(error.hint(message!("unknown-name-hint", name = typed)), meant.as_deref());
    }

    fn similar_name(&self, key: &str) -> Option<String> {
        let foreign = [
            ("int", "integer"),
            ("bool", "boolean"),
            ("float", "real"),
            ("double", "real"),
            ("print", "write"),
            ("println", "writeln"),
            ("printf", "write"),
            ("sem", "semaphore"),
            ("acquire", "wait"),
            ("release", "signal"),
        ];
        if let Some((_, ours)) = foreign.iter().find(|(theirs, _)| *theirs == key) {
            return Some((*ours).to_owned());
        }
        let declared = self
            .scopes
            .iter()
            .rev()
            .flat_map(|scope| scope.names.values().chain(scope.exported.values()));
        let declared = declared.filter(|binding| binding.symbol != Symbol::Unknown);
        let mut candidates: Vec<&str> =
            declared.map(|binding| self.source.slice(binding.span)).collect();
        for word in builtin_names().chain(KEYWORDS.iter().copied()) {
            candidates.push(word);
        }
        nearest(key, candidates.into_iter()).map(str::to_owned)
    }
}
