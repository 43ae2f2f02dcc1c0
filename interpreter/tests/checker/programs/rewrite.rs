//! Ways to write one Pascal process that mean the same.
//!
//! A process's text has its statements as `«do¦S»`, and its loops as `«while¦C¦S»`, `«repeat¦S¦C»`
//! and `«forever¦S»`.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rewrite {
    None,
    /// A `while` becomes a `repeat`, and the other way round.
    TurnLoops,
    Gotos,
    /// Each statement and each loop's condition is moved into a routine.
    Calls,
    /// The variables are reached through `var` parameters.
    ByReference,
    /// Each loop's condition is worked out under a semaphore that has a unit for everyone.
    UnderLock,
}

impl Rewrite {
    pub const ALL: [Self; 5] =
        [Self::TurnLoops, Self::Gotos, Self::Calls, Self::ByReference, Self::UnderLock];

    pub fn globals(self) -> &'static str {
        if self == Self::UnderLock { "var latch: semaphore := 99;\n" } else { "" }
    }

    /// `word` is `procedure` or `process`.
    pub fn process(self, word: &str, name: &str, body: &str) -> String {
        let mut writer = Writer { rewrite: self, declarations: String::new(), names: 0 };
        let (body, declarations) = (writer.text(body), writer.declarations);
        let rest = format!("{declarations}begin\n  {body}\nend;\n");
        if self != Self::ByReference {
            return format!("{word} {name}; var t, i, lap: integer;\n{rest}");
        }
        format!(
            "procedure {name}_body(var x, y, t: integer); var i, lap: integer;\n{rest}\
             {word} {name}; var t: integer; begin {name}_body(x, y, t) end;\n"
        )
    }
}

struct Writer {
    rewrite: Rewrite,
    declarations: String,
    names: usize,
}

/// The parts of the form that `text` is inside from its start, and what follows that form.
fn parts(text: &str) -> (Vec<&str>, &str) {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, letter) in text.char_indices() {
        match letter {
            '«' => depth += 1,
            '»' if depth > 0 => depth -= 1,
            '¦' | '»' if depth == 0 => {
                parts.push(&text[start..at]);
                start = at + letter.len_utf8();
                if letter == '»' {
                    break;
                }
            }
            _ => {}
        }
    }
    (parts, &text[start..])
}

impl Writer {
    fn text(&mut self, text: &str) -> String {
        let Some((before, form)) = text.split_once('«') else { return text.to_owned() };
        let (parts, after) = parts(form);
        format!("{before}begin {} end{}", self.form(&parts), self.text(after))
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("n{}", self.names)
    }

    fn form(&mut self, parts: &[&str]) -> String {
        use Rewrite::*;
        match (self.rewrite, parts) {
            (Calls, ["do", body]) => {
                let (body, name) = (self.text(body), self.name());
                self.declarations += &format!("procedure {name}; begin {body} end;\n");
                name
            }
            (_, ["do", body]) => self.text(body),
            (TurnLoops, ["forever", body]) => {
                format!("{}; repeat {} forever", self.text(body), self.text(body))
            }
            (Gotos, ["forever", body]) => {
                format!("{0}: {1}; goto {0}", self.name(), self.text(body))
            }
            (_, ["forever", body]) => format!("while true do begin {} end", self.text(body)),
            (TurnLoops, ["while", test, body]) => {
                format!("if {test} then repeat {} until not ({test})", self.text(body))
            }
            (TurnLoops, ["repeat", body, test]) => {
                format!("{}; while not ({test}) do begin {} end", self.text(body), self.text(body))
            }
            (Gotos, ["while", test, body]) => {
                format!("{0}: if {test} then begin {1}; goto {0} end", self.name(), self.text(body))
            }
            (Gotos, ["repeat", body, test]) => {
                format!("{0}: {1}; if not ({test}) then goto {0}", self.name(), self.text(body))
            }
            (_, ["while", test, body]) => {
                format!("while {} do begin {} end", self.test(test), self.text(body))
            }
            (_, ["repeat", body, test]) => {
                format!("repeat {} until {}", self.text(body), self.test(test))
            }
            _ => panic!("no such form: {parts:?}"),
        }
    }

    fn test(&mut self, test: &str) -> String {
        let (before, after) = match self.rewrite {
            Rewrite::Calls => ("", ""),
            Rewrite::UnderLock => ("wait(latch);", "; signal(latch)"),
            _ => return test.to_owned(),
        };
        let name = self.name();
        self.declarations +=
            &format!("function {name}: boolean; begin {before} {name} := {test} {after} end;\n");
        name
    }
}
