// CodeMirror, as Rust sees it. Data crosses as JSON, and positions count UTF-16 units.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, type ViewUpdate } from "@codemirror/view";
import { breakpointLines, breakpoints } from "./breakpoints";
import { hangingIndent } from "./hanging";
import { language } from "./language";
import { type Mark, marks, setMarks } from "./marks";
import { openings, type Part, partsOf, regions, visitNextPart } from "./regions";
import "./sheets";

interface Setup {
  label: string;
  hint: string;
  /** CodeMirror's own English phrases, with their translations. */
  phrases: Record<string, string>;
}

type Report = { edited: Part[] } | { breakpoints: [file: string, lines: number[]] };

type Problem = Diagnostic & { fix: { label: string; text: string } | null };

/** Text with its `quoted code` set as code. */
function rich(text: string): Node {
  const paragraph = document.createElement("span");
  for (const [index, piece] of text.split(/`([^`]*)`/).entries()) {
    const parent = index % 2 ? paragraph.appendChild(document.createElement("code")) : paragraph;
    parent.append(piece);
  }
  return paragraph;
}

function toDiagnostic({ fix, ...plain }: Problem): Diagnostic {
  const problem = { ...plain, renderMessage: () => rich(plain.message) };
  if (!fix) return problem;
  const apply = (view: EditorView, from: number, to: number): void =>
    view.dispatch({ changes: { from, to, insert: fix.text } });
  return { ...problem, actions: [{ name: fix.label, apply }] };
}

export class Editor {
  private readonly view: EditorView;
  private readonly common: Extension;
  private readonly syntaxSlot = new Compartment();
  private syntax: Extension = [];
  private file = "";
  /** The files that were on show before, each with its cursor, history and breakpoints. */
  private readonly behind = new Map<string, EditorState>();
  /** A position to reveal, until it has been seen in view. */
  private sought: number | undefined;
  /** Off screen, the heights of wrapped lines are only guesses. */
  private readonly arrival = new IntersectionObserver(() => this.seek());

  constructor(
    parent: HTMLElement,
    setupJson: string,
    private readonly listener: (report: string) => void,
  ) {
    const setup: Setup = JSON.parse(setupJson);
    this.common = [
      breakpoints,
      marks,
      history(),
      indentOnInput(),
      bracketMatching(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      hangingIndent,
      // The page's own shortcuts: claimed here only so that they insert nothing.
      Prec.high(
        keymap.of(["Mod-Enter", "Mod-Shift-Enter"].map((key) => ({ key, run: () => true }))),
      ),
      keymap.of([
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
        indentWithTab,
      ]),
      EditorState.phrases.of(setup.phrases),
      EditorView.contentAttributes.of({
        "aria-label": setup.label,
        "aria-description": setup.hint,
        tabindex: "0",
      }),
      EditorView.updateListener.of((update) => this.changed(update)),
    ];
    this.view = new EditorView({ parent });
    this.arrival.observe(parent);
  }

  /** Goes back to a file as it was left, or else starts on the text with a fresh undo history. */
  load(file: string, partsJson: string): void {
    const parts: Part[] = JSON.parse(partsJson);
    const doc = parts.map((part) => part.text).join("");
    const earlier = file === this.file ? undefined : this.behind.get(file);
    const extensions = [this.common, this.syntaxSlot.of([]), regions(parts)];
    this.behind.set(this.file, this.view.state);
    this.file = file;
    this.view.setState(
      earlier?.doc.toString() === doc ? earlier : EditorState.create({ doc, extensions }),
    );
    this.view.dispatch({ effects: this.syntaxSlot.reconfigure(this.syntax) });
    this.view.scrollDOM.scrollTo(0, 0);
    this.reveal(openings(this.view.state)[0] ?? 0);
    this.report({ breakpoints: [file, breakpointLines(this.view.state)] });
  }

  useSyntax(syntaxJson: string): void {
    this.syntax = language(JSON.parse(syntaxJson));
    this.view.dispatch({ effects: this.syntaxSlot.reconfigure(this.syntax) });
  }

  /** Applies the problems' fixes, as one edit to undo. */
  mend(problemsJson: string): void {
    const problems: Problem[] = JSON.parse(problemsJson);
    const changes = this.within(problems).flatMap(({ from, to, fix }) =>
      fix ? [{ from, to, insert: fix.text }] : [],
    );
    this.view.dispatch({ changes });
    this.view.focus();
  }

  showProblems(problemsJson: string): void {
    const problems: Problem[] = JSON.parse(problemsJson);
    this.view.dispatch(setDiagnostics(this.view.state, this.within(problems).map(toDiagnostic)));
  }

  showMarks(marksJson: string): void {
    const shown: Mark[] = JSON.parse(marksJson);
    this.view.dispatch({ effects: setMarks.of(this.within(shown)) });
  }

  /** Scrolls the editor, and never the page, to bring a position into view. */
  reveal(position: number): void {
    this.sought = position;
    this.seek();
  }

  /** CodeMirror shifts the scroll as it learns lines' heights, so each try is checked by the next. */
  private seek(tries = 3): void {
    const position = this.sought;
    if (position === undefined) return;
    this.view.requestMeasure({
      key: this,
      read: (view) => {
        const line = view.lineBlockAt(Math.min(position, view.state.doc.length));
        const { scrollTop, clientHeight } = view.scrollDOM;
        const visible =
          line.top >= scrollTop && line.bottom + line.height <= scrollTop + clientHeight;
        return visible ? undefined : line.top - clientHeight / 2;
      },
      write: (top, view) => {
        if (top !== undefined) view.scrollDOM.scrollTo({ top });
        if (top !== undefined && tries > 1) requestAnimationFrame(() => this.seek(tries - 1));
        else if (view.inView) this.sought = undefined;
      },
    });
  }

  /** Moves the cursor, and the focus, to a position. */
  visit(position: number): void {
    const anchor = Math.min(position, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  visitNextPart(): void {
    visitNextPart(this.view);
  }

  destroy(): void {
    this.sought = undefined;
    this.arrival.disconnect();
    this.view.destroy();
  }

  /** Ranges may have been worked out for the text as it was a keystroke ago. */
  private within<T extends { from: number; to: number }>(ranges: T[]): T[] {
    return ranges.filter(({ from, to }) => from <= to && to <= this.view.state.doc.length);
  }

  private changed({ docChanged, state, startState }: ViewUpdate): void {
    if (docChanged) this.report({ edited: partsOf(state) });
    const lines = breakpointLines(state);
    if (lines.join() === breakpointLines(startState).join()) return;
    this.report({ breakpoints: [this.file, lines] });
  }

  /** Deferred, because Rust may answer by updating the editor, which must not nest. */
  private report(report: Report): void {
    queueMicrotask(() => {
      if (this.view.dom.isConnected) this.listener(JSON.stringify(report));
    });
  }
}
