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
mod drawer;
mod problems;
mod shortcuts;

pub use compiled::{Compiled, use_compiled};
pub use problems::Problems;

use crate::analysis::{self, Check, GraphPane, OutcomesPane, Subject, VerdictPane};
use crate::debugger::{Action, Debugger, Replay};
use crate::editor::{Document, Editor, Visit};
use crate::panes::{Controls, Output, Pcode, Theatre, Timeline};
use crate::widgets::{Icon, Tabs};
use crate::worker::use_job;
use drawer::{Drawer, Pull, Tab};
use interpreter::Span;
use std::rc::Rc;
use yew::prelude::*;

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
    let drawer = use_reducer_eq(Drawer::default);
    let visit = use_state(|| None::<Visit>);
    let (check, sample, possible, graph) = (use_job::<Check>(), use_job(), use_job(), use_job());

    // An answer is about one text and one input, and must never be taken for another's.
    let jobs = (check.clone(), sample.clone(), possible.clone(), graph.clone());
    use_effect_with(debugger.edition(), move |_| {
        jobs.0.cancel();
        jobs.1.cancel();
        jobs.2.cancel();
        jobs.3.cancel();
    });

    let onload = use_callback((), {
        let (debugger, drawer) = (debugger.clone(), drawer.dispatcher());
        move |replay: Replay, ()| {
            let watch = replay.position == Some(0);
            debugger.act(Action::Load(replay));
            if watch {
                debugger.act(Action::Rewatch);
            }
            drawer.dispatch(Pull::Show(Tab::Timeline));
        }
    });
    use_effect_with((check.clone(), onload.clone()), |(check, onload)| {
        let report = check.answer().and_then(|answer| answer.as_ref().as_ref().ok());
        if let Some(replay) = report.and_then(analysis::counterexample) {
            onload.emit(replay);
        }
    });
    let oncheck = use_callback(props.analyses, {
        let (debugger, check) = (debugger.clone(), check.clone());
        move |(), analyses| {
            if let Some(subject) = Subject::of(&debugger).filter(|_| *analyses) {
                check.start(&Check(subject));
            }
        }
    });
    let onvisit = use_callback(visit.setter(), |span: Span, visit| {
        visit.set(Some(Visit(Rc::new(span.range().start))));
    });
    let onbreakpoints = use_memo((), |()| debugger.on(Action::SetBreakpoints));
    shortcuts::use_shortcuts((!props.owns_page).then(|| node.clone()), debugger, &oncheck);

    let titles =
        Tab::ALL.iter().filter(|tab| props.analyses || !tab.is_analysis()).map(|tab| tab.title());
    let onselect = {
        let drawer = drawer.dispatcher();
        move |index: usize| drawer.dispatch(Pull::Show(Tab::ALL[index]))
    };
    html! {
        <div ref={node} class="workbench-frame">
            <div class={classes!("workbench", drawer.classes())}>
                <div class="writing">
                    <div class="card source">
                        {props.toolbar.clone()}
                        <Editor {document} {onchange} problems={&compiled.problems} marks={debugger.marks()}
                            visit={(*visit).clone()} onbreakpoints={&*onbreakpoints} />
                        <Problems {document} problems={&compiled.problems} onvisit={&onvisit} />
                    </div>
                    if props.analyses { <VerdictPane job={check} {onload} {onvisit} /> }
                </div>
                <div class="card show">
                    <Controls {debugger}>
                        if props.analyses {
                            <button class="button tinted push" title={t!("check-hint")} onclick={oncheck.reform(drop)}
                                aria-disabled={(!debugger.is_runnable()).to_string()}>
                                {Icon::Shield}{t!("check")}
                            </button>
                        }
                    </Controls>
                    <Theatre {debugger} />
                </div>
                <div class="card drawer" inert={!debugger.is_runnable()}>
                    <Tabs label={t!("views")} titles={titles.collect::<Vec<_>>()} selected={drawer.tab as usize} {onselect}>
                        {match drawer.tab {
                            Tab::Output => html! { <Output {debugger} /> },
                            Tab::Timeline => html! { <Timeline {debugger} /> },
                            Tab::Pcode => html! { <Pcode {debugger} /> },
                            Tab::Outcomes => html! { <OutcomesPane {debugger} {sample} {possible} /> },
                            Tab::Graph => html! { <GraphPane {debugger} job={graph} /> },
                        }}
                    </Tabs>
                    {drawer.sizer(drawer.dispatcher())}
                </div>
            </div>
        </div>
    }
}
