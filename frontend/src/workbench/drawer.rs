//! The drawer under the stage: which view it shows, and how much room it takes.

use crate::widgets::Icon;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Tab {
    Output,
    Timeline,
    Pcode,
    Outcomes,
    Graph,
}

impl Tab {
    pub const ALL: [Self; 5] =
        [Self::Output, Self::Timeline, Self::Pcode, Self::Outcomes, Self::Graph];

    pub fn title(self) -> String {
        match self {
            Self::Output => t!("output"),
            Self::Timeline => t!("timeline"),
            Self::Pcode => t!("pcode"),
            Self::Outcomes => t!("outcomes"),
            Self::Graph => t!("graph"),
        }
    }

    pub fn is_analysis(self) -> bool {
        matches!(self, Self::Outcomes | Self::Graph)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    Folded,
    /// Folded until there is output, and then a few lines high.
    Snug,
    Usual,
    Tall,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Drawer {
    pub tab: Tab,
    size: Size,
}

pub enum Pull {
    Show(Tab),
    Shrink,
    Grow,
}

impl Reducible for Drawer {
    type Action = Pull;

    fn reduce(self: Rc<Self>, pull: Pull) -> Rc<Self> {
        let size = match (&pull, self.size) {
            (Pull::Show(_) | Pull::Grow, Size::Folded | Size::Snug)
            | (Pull::Shrink, Size::Tall) => Size::Usual,
            (Pull::Show(_), size) => size,
            (Pull::Shrink, _) => Size::Folded,
            (Pull::Grow, _) => Size::Tall,
        };
        Self { tab: if let Pull::Show(tab) = pull { tab } else { self.tab }, size }.into()
    }
}

impl Drawer {
    pub const USUAL: Self = Self { tab: Tab::Output, size: Size::Usual };
    /// For an exercise, whose narrow stage needs the height.
    pub const SNUG: Self = Self { tab: Tab::Output, size: Size::Snug };

    /// The workbench's classes for it.
    pub fn classes(self, has_output: bool) -> Classes {
        let size = match self.size {
            Size::Snug if has_output => Some("snug"),
            Size::Folded | Size::Snug => Some("folded"),
            Size::Usual => None,
            Size::Tall => Some("tall"),
        };
        classes!((self.tab != Tab::Output).then_some("deep"), size)
    }

    pub fn sizer(self, drawer: UseReducerDispatcher<Self>) -> Html {
        let button = |icon: Icon, label: String, limit: Size, pull: fn() -> Pull| {
            let drawer = drawer.clone();
            html! {
                <button class="button quiet small square" title={label.clone()} aria-label={label}
                    aria-disabled={(self.size == limit).to_string()} onclick={move |_| drawer.dispatch(pull())}>
                    {icon}
                </button>
            }
        };
        html! {
            <div class="sizer">
                {button(Icon::Down, t!("drawer-shrink"), Size::Folded, || Pull::Shrink)}
                {button(Icon::Up, t!("drawer-grow"), Size::Tall, || Pull::Grow)}
            </div>
        }
    }
}
