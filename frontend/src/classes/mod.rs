//! Classes: joining and homework for students; rosters, assignments and marks for instructors.

mod assignments;
mod class;
mod extensions;
mod failures;
mod gradebook;
mod list;
mod members;
mod roster;
mod work;

pub use class::ClassPage;
pub use list::{ClassesPage, JoinPage};
pub use work::{Place, WorkPage};

use api::classes::Class;
use std::rc::Rc;
use yew::prelude::*;

/// What each of a class's tabs is given.
#[derive(PartialEq, Properties)]
struct TabProps {
    class: Rc<Class>,
    reload: Callback<()>,
}

/// The address of a CSV file, with the separator that this computer's Excel will expect.
fn csv_address(path: &str) -> String {
    let region = crate::glue::window().navigator().language().unwrap_or_else(|| "en".to_owned());
    let format = js_sys::Intl::NumberFormat::new(
        &js_sys::Array::of1(&region.into()),
        &js_sys::Object::new(),
    );
    let half = format.format().call1(&format, &0.5.into()).ok().and_then(|text| text.as_string());
    let separator = if half.is_some_and(|half| half.contains(',')) { "semicolon" } else { "comma" };
    format!("{}&separator={separator}", crate::server::address(path))
}
