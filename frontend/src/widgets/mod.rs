//! Small parts of the interface that know nothing of programs.

mod arrow;
mod dialog;
mod forms;
mod icon;
mod lists;
mod notice;
mod tabs;

pub use arrow::{Point, arrow};
pub use dialog::Dialog;
pub use forms::{setter, value_of};
pub use icon::Icon;
pub use lists::{rove, use_kept_in_view};
pub use notice::{Tone, notice};
pub use tabs::Tabs;
