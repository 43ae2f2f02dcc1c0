//! The TypeScript under `static/glue/`, as Rust sees it. Structured data crosses as JSON.

use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(js_namespace = glue)]
extern "C" {
    pub type Editor;
    #[wasm_bindgen(constructor)]
    pub fn new(parent: &Element, setup: &str, listener: &Closure<dyn Fn(String)>) -> Editor;
    #[wasm_bindgen(method)]
    pub fn load(this: &Editor, file: &str, parts: &str);
    #[wasm_bindgen(method, js_name = useSyntax)]
    pub fn use_syntax(this: &Editor, syntax: &str);
    #[wasm_bindgen(method)]
    pub fn mend(this: &Editor, problems: &str);
    #[wasm_bindgen(method, js_name = showProblems)]
    pub fn show_problems(this: &Editor, problems: &str);
    #[wasm_bindgen(method, js_name = showMarks)]
    pub fn show_marks(this: &Editor, marks: &str);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Editor, position: usize);
    #[wasm_bindgen(method)]
    pub fn visit(this: &Editor, position: usize);
    #[wasm_bindgen(method, js_name = visitNextPart)]
    pub fn visit_next_part(this: &Editor);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &Editor);

    pub type Motion;
    #[wasm_bindgen(constructor)]
    pub fn new(stage: &Element) -> Motion;
    #[wasm_bindgen(method)]
    pub fn note(this: &Motion, milliseconds: f64);
    #[wasm_bindgen(method)]
    pub fn glide(this: &Motion, program: usize);

    pub type Job;
    #[wasm_bindgen(js_name = startJob)]
    pub fn start_job(job: &str, report: &Closure<dyn Fn(Option<String>)>) -> Job;
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Job);

    /// Pairs of a language's tag and its own name for itself, as JSON.
    #[wasm_bindgen(js_name = listLanguages)]
    pub fn list_languages() -> String;
    #[wasm_bindgen(js_name = switchLanguage)]
    pub fn switch_language(tag: &str);

    #[wasm_bindgen(js_name = guardAgainstCrash)]
    pub fn guard_against_crash(explanation: &str, key: &str);

    #[wasm_bindgen(js_name = saveFile)]
    pub fn save_file(name: &str, text: &str);

    /// Too long to guess.
    #[wasm_bindgen(js_name = randomId)]
    pub fn random_id() -> String;
    #[wasm_bindgen(js_name = wasReloaded)]
    pub fn was_reloaded() -> bool;

    #[wasm_bindgen(catch, js_name = readAttachment)]
    pub async fn read_attachment(key: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = writeAttachment)]
    pub async fn write_attachment(key: &str, bytes: js_sys::Uint8Array)
    -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = listAttachments)]
    pub async fn list_attachments(prefix: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = removeAttachments)]
    pub async fn remove_attachments(prefix: &str) -> Result<JsValue, JsValue>;
}

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("plain data with text keys always serialises")
}

pub fn window() -> web_sys::Window {
    web_sys::window().expect("only the page calls this, never a worker")
}

/// The site's own address, ending in `/`, to start links that are passed on.
pub fn site() -> String {
    window().document().and_then(|page| page.base_uri().ok()?).unwrap_or_default()
}
