//! Options that travel with the source: `{$semaphores weak}`.

use crate::diagnostic::Diagnostics;
use crate::{Dialect, MonitorKind, Options, SemaphoreKind, Span, message};

pub fn read(text: &str, comments: &[Span], diagnostics: &mut Diagnostics) -> (Options, Vec<Span>) {
    let mut options = Options::default();
    let mut spans = Vec::new();
    for &span in comments {
        let comment = &text[span.range()];
        let Some(body) = comment.strip_prefix("{$").or(comment.strip_prefix("(*$")) else {
            continue;
        };
        let body = body.trim_end_matches(['}', '*', ')']).trim();
        obey(body, span, &mut options, diagnostics);
        spans.push(span);
    }
    (options, spans)
}

/// Takes a directive without its brackets or its `#pragma`.
pub fn obey(body: &str, span: Span, options: &mut Options, diagnostics: &mut Diagnostics) {
    let (name, value) = body.split_once(char::is_whitespace).unwrap_or((body, ""));
    let mut directive = Directive { span, name, value: value.trim(), diagnostics };
    match name.to_lowercase().as_str() {
        "semaphores" => {
            directive.set(&mut options.semaphores, SemaphoreKind::ALL, SemaphoreKind::name)
        }
        "monitors" => directive.set(&mut options.monitors, MonitorKind::ALL, MonitorKind::name),
        "dialect" => directive.set(&mut options.dialect, Dialect::ALL, Dialect::name),
        // A slip here would have the checker prove a different program, so it is not just a warning.
        other if other.starts_with("sem") || other.starts_with("mon") => {
            diagnostics
                .error(span, message!("unknown-directive", name = name))
                .hint(message!("unknown-directive-hint"));
        }
        _ => {
            diagnostics
                .warning(span, message!("unknown-directive", name = name))
                .hint(message!("unknown-directive-hint"));
        }
    }
}

struct Directive<'a> {
    span: Span,
    name: &'a str,
    value: &'a str,
    diagnostics: &'a mut Diagnostics,
}

impl Directive<'_> {
    fn set<T: Copy + PartialEq>(
        &mut self,
        option: &mut Option<T>,
        all: &[T],
        word: fn(T) -> &'static str,
    ) {
        match all.iter().copied().find(|&choice| word(choice).eq_ignore_ascii_case(self.value)) {
            Some(choice) if option.is_some_and(|earlier| earlier != choice) => {
                self.diagnostics
                    .error(self.span, message!("conflicting-directive", name = self.name));
            }
            Some(choice) => *option = Some(choice),
            None => {
                let choices: Vec<_> = all.iter().copied().map(word).collect();
                self.diagnostics.error(
                    self.span,
                    message!("bad-directive-value", name = self.name, choices = choices),
                );
            }
        }
    }
}
