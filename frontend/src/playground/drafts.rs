//! The programs that this browser has had open, latest first. Opening one never overwrites another.

use super::gallery::is_stock;
use super::project::Project;
use crate::storage;

const KEY: &str = "cobegin.drafts.v1";
const MAX_DRAFTS: usize = 30;

pub fn all() -> Vec<Project> {
    storage::load(KEY).unwrap_or_default()
}

/// Puts a project first, in place of the version that it was `edited` from, if any, and says
/// whether the browser stored it. Two tabs that edit one draft thus end up with a draft each.
pub fn keep(project: &Project, edited: Option<&Project>) -> bool {
    let mut drafts = all();
    drafts.retain(|draft| draft != project && Some(draft) != edited && !is_stock(draft));
    drafts.insert(0, project.clone());
    drafts.truncate(MAX_DRAFTS);
    storage::save(KEY, &drafts)
}

pub fn forget(project: &Project) {
    let mut drafts = all();
    drafts.retain(|draft| draft != project);
    storage::save(KEY, &drafts);
}
