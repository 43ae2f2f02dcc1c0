//! What to say about a name that means nothing here.

use super::scope::Symbol;
use super::{Resolver, builtin_names};
use crate::pcode::{MAIN, TypeId};
use crate::syntax::KEYWORDS;
use crate::syntax::ast::Name;
use crate::syntax::lookalikes::{disguised_letter, latinised};
use crate::{Diagnostic, limits, message};

/// Longer names are not worth comparing letter by letter.
const LONGEST_COMPARED: usize = 64;

/// The candidate that is a slip of the finger away from `typed`. The first of equals wins.
pub fn nearest<'a>(typed: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let length = typed.chars().count();
    if length > LONGEST_COMPARED {
        return None;
    }
    candidates
        .filter(|candidate| candidate.chars().count().abs_diff(length) <= length / 3)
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
    /// Whether there are more errors than anyone will see, so that advice is not worth working out.
    fn has_said_enough(&self) -> bool {
        self.diagnostics.errors() >= limits::DIAGNOSTICS
    }

    pub(super) fn suggest<'c>(
        &self,
        key: &str,
        candidates: impl Iterator<Item = &'c str>,
    ) -> Option<String> {
        if self.has_said_enough() { None } else { nearest(key, candidates).map(str::to_owned) }
    }

    pub(super) fn nearest_field(&self, ty: TypeId, key: &str) -> Option<String> {
        self.suggest(key, self.types().fields(ty).iter().map(|field| field.name.as_str()))
    }

    pub(super) fn report_unknown(&mut self, name: &Name) {
        let typed = self.text(name.span);
        if self.has_said_enough() {
            self.error(name.span, message!("unknown-name", name = typed));
            return;
        }
        let private = (0..)
            .zip(&self.modules)
            .find_map(|(id, module)| Some((id, *module.scope.names.get(&name.key)?)));
        if let Some((module, binding)) = private {
            return self.report_private(name, module, binding);
        }
        let has_field = |&variable: &u32| {
            self.variable(variable).module.is_some_and(|it| {
                self.modules[it as usize].is_resource && self.modules[it as usize].body == MAIN
            }) && self.shared_field(variable, &name.key).is_some()
        };
        if let Some(variable) = self.tables.globals.iter().copied().find(has_field) {
            return self.report_outside_region(name.span, variable);
        }
        if let Some(&later) = self.top_level_names.get(&name.key) {
            self.error(name.span, message!("declared-later", name = typed))
                .label(later, message!("declared-here"));
            return;
        }
        if ["return", "break", "continue"].contains(&name.key.as_str()) {
            self.error(name.span, message!("no-such-statement", word = typed));
            return;
        }
        let (twin, is_called) = (self.twin(name), self.is_called(name));
        let meant = self.similar_name(&name.key);
        let error = self.error(name.span, message!("unknown-name", name = &typed));
        if let Some(twin) = twin {
            let reverse = || {
                Some(message!(
                    "declared-with-lookalike",
                    name = &twin,
                    letter = disguised_letter(&twin)?
                ))
            };
            error.hint = disguised_letter(&typed).or_else(reverse);
            error.fix(twin);
        } else if is_called {
            did_you_mean(error.hint(message!("unknown-routine-hint")), meant.as_deref());
        } else {
            did_you_mean(error.hint(message!("unknown-name-hint", name = typed)), meant.as_deref());
        }
    }

    /// A name with a meaning that looks just like this one, but has letters of another script.
    fn twin(&self, name: &Name) -> Option<String> {
        let latin = latinised(&name.key);
        let declared = self.scopes.iter().rev().flat_map(|scope| &scope.names);
        let mut declared =
            declared.filter(|(key, it)| it.symbol != Symbol::Unknown && **key != name.key);
        let built_in = || builtin_names().any(|it| it == latin.to_lowercase()) && latin != name.key;
        match declared.find(|(key, _)| latinised(key) == latin) {
            Some((_, binding)) => Some(self.text(binding.span)),
            None => built_in().then(|| latinised(self.source.slice(name.span))),
        }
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
        if let Some((_, ours)) = foreign.iter().find(|it| it.0 == key && !self.is_c()) {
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
        if self.is_c() {
            return self.similar_c_name(key, &candidates);
        }
        for word in builtin_names().chain(KEYWORDS.iter().copied()) {
            candidates.push(word);
        }
        nearest(key, candidates.into_iter()).map(str::to_owned)
    }
}
