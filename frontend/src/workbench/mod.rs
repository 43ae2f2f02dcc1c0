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
mod marks;
mod problems;
mod shortcuts;

pub use compiled::{Compiled, use_compiled};
pub use problems::Problems;

use crate::analysis::{self, Check, GraphPane, OutcomesPane, Sample, VerdictPane};
use crate::debugger::{Action, Debugger, Replay};
use crate::editor::{Document, Editor, Errand, Request};
use crate::panes::{Controls, Output, Pcode, Theatre, Timeline};
use crate::widgets::{Icon, Tabs};
use crate::worker::use_job;
use drawer::{Drawer, Pull, Tab};
use interpreter::Span;
use std::rc::Rc;
use yew::prelude::*;

const FEW_OUTCOMES: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The main file.
    pub document: Document,
    /// An included file to show in its place, and its name.
    #[prop_or_default]
    pub included: Option<(String, Document)>,
    /// The file on show was edited.
    #[prop_or_default]
    pub onchange: Callback<Document>,
    /// Asks for an included file to be shown, or with an empty name the main one.
    #[prop_or_default]
    pub onfile: Callback<String>,
    pub compiled: Rc<Compiled>,
    pub debugger: Debugger,
    /// Whether to offer Check, Outcomes and the state graph, which give some exercises away.
    #[prop_or(true)]
    pub analyses: bool,
    /// Whether the shortcuts work wherever the focus is, rather than only inside.
    #[prop_or_default]
    pub owns_page: bool,
    /// Whether a newcomer may land here, who is told what Check does and where the course is.
    #[prop_or_default]
    pub welcomes: bool,
    /// Goes above the editor.
    #[prop_or_default]
    pub toolbar: Html,
    /// Goes below the editor.
    #[prop_or_default]
    pub footnote: Html,
    /// What the owner last asked of the editor.
    #[prop_or_default]
    pub request: Option<Request>,
}

#[component]
pub fn Workbench(props: &Props) -> Html {
    let Props { document, onchange, compiled, debugger, .. } = props;
    let node = use_node_ref();
    let drawer = use_reducer_eq(|| if props.analyses { Drawer::USUAL } else { Drawer::SNUG });
    let request = use_state(|| None::<Request>);
    use_effect_with(props.request.clone(), {
        let request = request.setter();
        move |asked| asked.iter().for_each(|asked| request.set(Some(asked.clone())))
    });
    let subject = analysis::use_subject(debugger);
    let (check, sample) = (use_job::<Check>(subject.clone()), use_job::<Sample>(subject.clone()));
    let (possible, graph) = (use_job(subject.clone()), use_job(subject));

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
        if let Some(replay) = analysis::counterexample(check) {
            onload.emit(replay);
        }
    });
    // A chart needs more room than the stage of a run that has ended.
    use_effect_with(sample.answer().is_some_and(|it| it.counts.len() > FEW_OUTCOMES), {
        let drawer = drawer.dispatcher();
        move |&is_long| {
            if is_long {
                drawer.dispatch(Pull::Grow);
            }
        }
    });
    let oncheck = use_callback((props.analyses, check.clone()), |(), (analyses, check)| {
        if *analyses {
            check.start(|subject| Check(subject.clone()));
        }
    });
    let ask = use_callback((request.setter(), props.onfile.clone()), |(file, errand), to| {
        to.1.emit(file);
        to.0.set(Some(Request(Rc::new(errand))));
    });
    let onvisit = use_callback((ask.clone(), compiled.clone()), |span: Span, (ask, compiled)| {
        let place = compiled.program.as_ref().map(|program| program.source().locate(span));
        let (file, span) = place.map_or((None, span), |place| (place.file, place.span));
        ask.emit((file.unwrap_or_default().to_owned(), Errand::Visit(span.range().start)));
    });
    let onmend =
        use_callback(ask, |problems, ask| ask.emit((String::new(), Errand::Mend(problems))));
    use_effect_with(debugger.file_in_view(), {
        let onfile = props.onfile.clone();
        move |file| file.iter().for_each(|(file, _)| onfile.emit(file.clone()))
    });
    let onbreakpoints =
        use_memo((), |()| debugger.on(|(file, lines)| Action::SetBreakpoints(file, lines)));
    let (file, shown) = props.included.clone().unwrap_or_else(|| (String::new(), document.clone()));
    // Every problem is reported at its place in the main file.
    let underlined = if file.is_empty() { compiled.problems.clone() } else { Rc::default() };
    let marks = marks::marks(debugger, &file);
    let draws = debugger.session().is_some_and(|it| it.canvas.is_some());
    let prints =
        debugger.session().is_some_and(|it| !it.player.recording().now().output().is_empty());
    shortcuts::use_shortcuts((!props.owns_page).then(|| node.clone()), debugger, &oncheck);

    let titles =
        Tab::ALL.iter().filter(|tab| props.analyses || !tab.is_analysis()).map(|tab| tab.title());
    let onselect = {
        let drawer = drawer.dispatcher();
        move |index: usize| drawer.dispatch(Pull::Show(Tab::ALL[index]))
    };
    html! {
        <div ref={node} class="workbench-frame">
            <div class={classes!("workbench", drawer.classes(prints || draws), draws.then_some("deep"))}>
                <div class="writing">
                    <div class="card source">
                        {props.toolbar.clone()}
                        <Editor document={shown} {onchange} problems={underlined} {marks} {file}
                            dialect={compiled.dialect} request={(*request).clone()} onbreakpoints={&*onbreakpoints} />
                        <Problems {document} problems={&compiled.problems} onvisit={&onvisit} {onmend} />
                        {props.footnote.clone()}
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
                    <Theatre {debugger} welcomes={props.welcomes} />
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
