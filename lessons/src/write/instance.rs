//! One size, input and set of options for an exercise's program.

use super::Template;
use super::template::Place;
use crate::as_written;
use interpreter::{DeclaredKind, Dialect, Message, Options, compile, message};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(default)]
pub struct Instance {
    /// New values for the harness's constants, as source text.
    pub constants: BTreeMap<String, String>,
    pub input: String,
    #[cfg_attr(feature = "schema", schema(value_type = Object))]
    pub options: Options,
}

impl Instance {
    /// "N = 4 and weak semaphores".
    pub fn describe(&self) -> Message {
        let constant = |(name, value)| message!("instance-constant", name = name, value = value);
        let mut items: Vec<_> = self.constants.iter().map(constant).collect();
        let Options { semaphores, monitors, .. } = self.options;
        items.extend(semaphores.map(|kind| message!("instance-semaphores", kind = kind.name())));
        items.extend(monitors.map(|kind| message!("instance-monitors", kind = kind.name())));
        if !self.input.is_empty() {
            items.push(message!("instance-input", input = self.input.trim()));
        }
        message!("instance", items = items)
    }

    /// The template with this instance's constants in its locked text.
    pub fn apply(&self, template: &Template) -> Result<Template, Message> {
        let mut changed = template.clone();
        for (name, value) in &self.constants {
            set_constant(&mut changed, name, value)
                .ok_or(message!("instance-no-constant", name = name))?;
        }
        Ok(changed)
    }
}

fn set_constant(template: &mut Template, name: &str, value: &str) -> Option<()> {
    let starter = template.assemble(&template.starter());
    let in_c = Options { dialect: Some(Dialect::C), ..Options::default() };
    let readings = [as_written(&starter.text), in_c].into_iter();
    let compiled = readings.map(|it| compile(&starter.text, it)).find(|it| it.program.is_some())?;
    let declarations = compiled.outline.declarations;
    let constant = declarations.iter().find(|it| {
        it.kind == DeclaredKind::Constant
            && it.depth == 0
            && it.name.to_lowercase() == name.to_lowercase()
    })?;
    let Place::Locked(offset) = starter.place(constant.span.start) else { return None };
    let mut at = offset as usize;
    for piece in &mut template.locked {
        if at < piece.len() {
            let start = at + piece[at..].find('=')? + 1;
            let end = start + piece[start..].find(';')?;
            piece.replace_range(start..end, &format!(" {value}"));
            return Some(());
        }
        at -= piece.len();
    }
    None
}
