//! Line icons on a 24-unit grid. They are decoration: a label always goes with them.

use yew::html::IntoPropValue;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Icon {
    Logo,
    Sun,
    Moon,
    Projector,
    Globe,
    Close,
    Play,
    Pause,
    Step,
    Back,
    Restart,
    Tick,
    Shield,
    Warning,
    Question,
    Dice,
    Gallery,
    Open,
    Save,
    Link,
    Sliders,
    Loop,
    Lock,
    Branch,
    Pencil,
    Person,
    Bolt,
    Bulb,
    Circle,
    Forward,
    Backward,
    Up,
    Down,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::Logo => {
                "M2 12h4c4 0 3-6 7-6h3M6 12c4 0 3 6 7 6M19 4a2 2 0 1 0 .01 0M16 16a2 2 0 1 0 .01 0"
            }
            Self::Sun => {
                "M12 8a4 4 0 1 0 .01 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.5 1.5M19 19l-1.5-1.5M19 5l-1.5 1.5M5 19l1.5-1.5"
            }
            Self::Moon => "M20 14A8.5 8.5 0 1 1 10 4a7 7 0 0 0 10 10z",
            Self::Projector => "M2 4h20M4 4v11h16V4M12 15v3M8 21l4-3 4 3",
            Self::Globe => "M12 3a9 9 0 1 0 .01 0M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18",
            Self::Close => "M6 6l12 12M18 6L6 18",
            Self::Play => "M7 5v14l12-7z",
            Self::Pause => "M8 5v14M16 5v14",
            Self::Step => "M6 6v12l9-6zM18 6v12",
            Self::Back => "M18 6v12l-9-6zM6 6v12",
            Self::Restart => "M4 4v5h5M4.5 9a8 8 0 1 1 0 6",
            Self::Tick => "M5 13l4 4L19 7",
            Self::Shield => "M12 3l8 3v6c0 4-3 7-8 9-5-2-8-5-8-9V6zM9 12l2 2 4-4",
            Self::Warning => "M12 4L2 20h20zM12 10v4M12 17v.1",
            Self::Question => "M12 3a9 9 0 1 0 .01 0M9.5 9.5a2.5 2.5 0 1 1 2.5 2.5v1.5M12 17v.1",
            Self::Dice => "M6 4h12l2 2v12l-2 2H6l-2-2V6zM9 9v.1M15 15v.1M15 9v.1M9 15v.1",
            Self::Gallery => "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
            Self::Open => "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
            Self::Save => "M12 4v11M7 11l5 5 5-5M4 20h16",
            Self::Link => "M9 15l6-6M11 6l1-1a5 5 0 0 1 7 7l-1 1M13 18l-1 1a5 5 0 0 1-7-7l1-1",
            Self::Sliders => {
                "M4 8h9M19 8h1M4 16h1M11 16h9M16 5.5a2.5 2.5 0 1 0 .01 0M8 13.5a2.5 2.5 0 1 0 .01 0"
            }
            Self::Loop => {
                "M17 3l3 3-3 3M20 6H8a4 4 0 0 0-4 4v1M7 21l-3-3 3-3M4 18h12a4 4 0 0 0 4-4v-1"
            }
            Self::Lock => "M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3",
            Self::Up => "M6 15l6-6 6 6",
            Self::Down => "M6 9l6 6 6-6",
            Self::Pencil => "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
            Self::Person => "M12 4a4 4 0 1 0 .01 0M4 21a8 6 0 0 1 16 0",
            Self::Bolt => "M13 3L5 14h6l-1 7 9-11h-7z",
            Self::Bulb => "M9 17v-2a6 6 0 1 1 6 0v2zM10 21h4",
            Self::Circle => "M12 6a6 6 0 1 0 .01 0",
            Self::Forward => "M9 6l6 6-6 6",
            Self::Backward => "M15 6l-6 6 6 6",
            Self::Branch => "M3 16h18M7 16c5 0 4-8 9-8h4M17 5l3 3-3 3",
        }
    }
}

impl From<Icon> for Html {
    fn from(icon: Icon) -> Self {
        html! {
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={icon.path()} /></svg>
        }
    }
}

impl IntoPropValue<Html> for Icon {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}
