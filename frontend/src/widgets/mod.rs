//! Small parts of the interface that know nothing of programs.

mod dialog;
mod icon;
mod tabs;

pub use dialog::Dialog;
pub use icon::Icon;
pub use tabs::Tabs;
