//! What the program has printed so far.

use crate::debugger::DebuggerProps;
use crate::glue;
use crate::widgets::Icon;
use yew::prelude::*;

/// Laying out more than this would slow the page; the rest can be saved to a file.
const SHOWN_BYTES: usize = 16 * 1024;
const SHOWN_LINES: usize = 500;
/// Nobody can scroll back while text streams past.
const SHOWN_LINES_PLAYING: usize = 40;

#[component]
pub fn Output(DebuggerProps { debugger }: &DebuggerProps) -> Html {
    let Some(session) = debugger.session() else { return Html::default() };
    let run = session.player.recording().now();
    let shown = tail(run.output(), if session.playing { SHOWN_LINES_PLAYING } else { SHOWN_LINES });
    let onsave = {
        let debugger = debugger.clone();
        move |_| {
            if let Some(session) = debugger.session() {
                glue::save_file("output.txt", session.player.recording().now().output());
            }
        }
    };
    html! {
        <div class="output">
            {session.canvas.as_deref().map(super::canvas::picture)}
            // Reversed flex keeps the newest line in view without any script.
            <div class="scroll" tabindex="0" role="group" aria-label={t!("output")}>
                if shown.is_empty() {
                    <p class="muted">{t!("output-none")}</p>
                } else {
                    <pre>{shown}</pre>
                }
            </div>
            if shown.len() < run.output().len() && !session.playing {
                <p class="row muted">
                    if run.output_truncated() { {t!("output-full")} } else { {t!("output-tail")} }
                    <button class="button small" onclick={onsave}>{Icon::Save}{t!("output-save")}</button>
                </p>
            }
        </div>
    }
}

fn tail(text: &str, lines: usize) -> &str {
    let earliest = text.len().saturating_sub(SHOWN_BYTES);
    let text = (earliest..).find_map(|start| text.get(start..)).unwrap_or_default();
    text.rmatch_indices('\n').nth(lines).map_or(text, |(end, _)| &text[end + 1..])
}

#[test]
fn the_tail_is_bounded_in_lines_and_in_whole_characters() {
    assert_eq!(tail("a\nb\nc\n", 2), "b\nc\n");
    assert_eq!(tail("a\nb", 2), "a\nb");
    assert_eq!(tail(&"信".repeat(SHOWN_BYTES), 2), "信".repeat(SHOWN_BYTES / 3));
}
