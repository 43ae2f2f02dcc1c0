//! The editor and a debugger side by side: the playground's body, which lessons embed too.
//!
//! The owner keeps the state, so that it can load runs and read what was played:
//!
//! ```text
//! let compiled = use_compiled(&document, options);
//! let debugger = use_debugger(compiled.program.as_ref(), input);
//! html! { <Workbench {document} {onchange} {compiled} {debugger} /> }
//! ```

mod compiled;
mod problems;
mod shortcuts;

pub use compiled::{Compiled, use_compiled};
pub use problems::Problems;

use crate::debugger::{Action, Debugger};
use crate::editor::{Document, Editor, Visit};
use crate::panes::{Controls, Output, Pcode, Theatre, Timeline};
use crate::widgets::Tabs;
use interpreter::Span;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Output,
    Timeline,
    Pcode,
}

const TABS: [Tab; 3] = [Tab::Output, Tab::Timeline, Tab::Pcode];

impl Tab {
    fn title(self) -> String {
        match self {
            Self::Output => t!("output"),
            Self::Timeline => t!("timeline"),
            Self::Pcode => t!("pcode"),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub document: Document,
    #[prop_or_default]
    pub onchange: Callback<Document>,
    pub compiled: Rc<Compiled>,
    pub debugger: Debugger,
    /// Whether to offer Check, Outcomes and the state graph, which give some exercises away.
    #[prop_or(true)]
    pub analyses: bool,
    /// Whether the shortcuts work wherever the focus is, rather than only inside.
    #[prop_or_default]
    pub owns_page: bool,
    /// Goes above the editor.
    #[prop_or_default]
    pub toolbar: Html,
}

#[component]
pub fn Workbench(props: &Props) -> Html {
    let Props { document, onchange, compiled, debugger, .. } = props;
    let node = use_node_ref();
    let tab = use_state_eq(|| Tab::Output);
    let visit = use_state(|| None::<Visit>);
    let oncheck = use_callback((), |(), ()| ());
    let onvisit = use_callback(visit.setter(), |span: Span, visit| {
        visit.set(Some(Visit(Rc::new(span.range().start))));
    });
    let onbreakpoints = use_memo((), |()| debugger.on(Action::SetBreakpoints));
    shortcuts::use_shortcuts((!props.owns_page).then(|| node.clone()), debugger, &oncheck);

    let titles = TABS.iter().map(|tab| tab.title());
    let onselect = {
        let tab = tab.setter();
        move |index: usize| tab.set(TABS[index])
    };
    html! {
        <div ref={node} class="workbench-frame">
            <div class={classes!("workbench", (*tab != Tab::Output).then_some("deep"))}>
                <div class="writing">
                    <div class="card source">
                        {props.toolbar.clone()}
                        <Editor {document} {onchange} problems={&compiled.problems} marks={debugger.marks()}
                            visit={(*visit).clone()} onbreakpoints={&*onbreakpoints} />
                        <Problems {document} problems={&compiled.problems} onvisit={&onvisit} />
                    </div>
                </div>
                <div class="card show">
                    <Controls {debugger} />
                    <Theatre {debugger} />
                </div>
                <div class="card drawer" inert={!debugger.is_runnable()}>
                    <Tabs label={t!("views")} titles={titles.collect::<Vec<_>>()} selected={*tab as usize} {onselect}>
                        {match *tab {
                            Tab::Output => html! { <Output {debugger} /> },
                            Tab::Timeline => html! { <Timeline {debugger} /> },
                            Tab::Pcode => html! { <Pcode {debugger} /> },
                        }}
                    </Tabs>
                </div>
            </div>
        </div>
    }
}
