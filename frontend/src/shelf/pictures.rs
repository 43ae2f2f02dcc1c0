//! Adding a picture to a text.

use super::change::Action;
use super::desk::Desk;
use crate::forms::picked_file;
use crate::widgets::{Dialog, Icon};
use api::authoring::file_digest;
use lessons::limits::LESSON_BYTES;
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Picked {
    pub path: String,
    /// The Markdown file that is to show it.
    pub page: String,
    pub bytes: Rc<[u8]>,
}

/// Names that differ only in case are one file once the lesson is exported to Windows or macOS.
fn namesake<'a>(desk: &'a Desk, path: &str) -> Option<&'a String> {
    desk.paths().into_iter().find(|it| it.to_lowercase() == path.to_lowercase())
}

impl Picked {
    pub fn would_replace(&self, desk: &Desk) -> bool {
        namesake(desk, &self.path).is_some()
            && desk.digest(&self.path) != Some(&file_digest(&self.bytes))
    }
}

fn name_of(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// `folder` is that of the page.
pub fn button(folder: &str, page: &str, onpick: &Callback<Result<Picked, String>>) -> Html {
    let (folder, page, onpick) = (folder.to_owned(), page.to_owned(), onpick.clone());
    let onchange = move |event| {
        let Some(file) = picked_file(&event) else { return };
        let name = file.name().replace(|c: char| !c.is_alphanumeric() && c != '.', "-");
        let path = format!("{folder}{}", name.trim_start_matches('.'));
        let (page, onpick) = (page.clone(), onpick.clone());
        spawn_local(async move {
            onpick.emit(read(&file).await.map(|bytes| Picked { path, page, bytes }))
        });
    };
    html! {
        <label class="button quiet small">
            {Icon::Gallery}{t!("file-add-picture")}
            <input class="for-screen-readers" type="file" accept=".svg,.png,.jpg,.jpeg,.gif" {onchange} />
        </label>
    }
}

async fn read(file: &web_sys::File) -> Result<Rc<[u8]>, String> {
    if file.size() > LESSON_BYTES as f64 {
        return Err(t!("picture-too-large", file = file.name(), limit = LESSON_BYTES >> 20));
    }
    let buffer = JsFuture::from(file.array_buffer()).await;
    let buffer = buffer.map_err(|_| t!("picture-unreadable", file = file.name()))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec().into())
}

/// If the action adds a picture, has its page show it, unless it does already.
pub fn link(desk: &mut Desk, action: &Action) {
    let Action::AddPicture { path, page, .. } = action else { return };
    let address = format!("]({})", name_of(path));
    if let Some(text) = desk.text(page).filter(|text| !text.contains(&address)) {
        let text =
            format!("{}\n\n![{}{address}\n", text.trim_end(), t!("file-picture-description"));
        desk.act(Action::Write { path: page.clone(), text });
    }
}

/// Takes the line of [`link`] out again, since a missing picture would stop a publication.
pub fn unlink(desk: &mut Desk, action: &Action) {
    let Action::AddPicture { path, page, .. } = action else { return };
    let line = format!("\n![{}]({})\n", t!("file-picture-description"), name_of(path));
    let is_missing = !desk.draft.files.contains_key(path);
    if let Some(text) = desk.text(page).filter(|text| is_missing && text.contains(&line)) {
        desk.act(Action::Write { path: page.clone(), text: text.replacen(&line, "", 1) });
    }
}

/// Asks about a picture whose name is taken.
pub fn dialog(desk: &Desk, picked: &Picked, onname: &Callback<Option<Picked>>) -> Html {
    let taken = namesake(desk, &picked.path).unwrap_or(&picked.path).clone();
    let (stem, ending) = picked.path.split_at(picked.path.rfind('.').unwrap_or(picked.path.len()));
    let mut numbered = (2..).map(|number| format!("{stem}-{number}{ending}"));
    let free = numbered.find(|path| namesake(desk, path).is_none()).unwrap_or_default();
    let help = t!("picture-taken-help", file = name_of(&taken), other = name_of(&free));
    let naming = |path: String| {
        let picked = Picked { path, ..picked.clone() };
        onname.reform(move |_| Some(picked.clone()))
    };
    html! {
        <Dialog title={t!("picture-taken")} onclose={onname.reform(|()| None)}>
            <p>{help}</p>
            <div class="row">
                <button class="button primary" onclick={naming(free)}>{t!("picture-keep-both")}</button>
                <button class="button" onclick={naming(taken)}>{t!("picture-replace")}</button>
            </div>
        </Dialog>
    }
}
