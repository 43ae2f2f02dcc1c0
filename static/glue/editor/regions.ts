// A document is a row of parts, of which only some may be edited.

import {
  EditorState,
  type Extension,
  type Range,
  StateEffect,
  StateField,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  showTooltip,
  type Tooltip,
  type TooltipView,
} from "@codemirror/view";

export interface Part {
  text: string;
  editable: boolean;
}

interface Region {
  from: number;
  to: number;
  editable: boolean;
}

const regionField = StateField.define<Region[]>({
  create: () => [],
  // Text typed at a boundary belongs to the editable side.
  update: (all, { changes }) =>
    all.map(({ from, to, editable }) => ({
      from: changes.mapPos(from, editable ? -1 : 1),
      to: changes.mapPos(to, editable ? 1 : -1),
      editable,
    })),
});

/** The stretch of an editable region that takes changes: a closing line break has to stay. */
function openEnd(state: EditorState, { from, to }: Region): number {
  const closed = to > from && to < state.doc.length && state.sliceDoc(to - 1, to) === "\n";
  return closed ? to - 1 : to;
}

/** Where the text of each editable part starts, past its indent. */
export function openings(state: EditorState): number[] {
  const open = state.field(regionField).filter((region) => region.editable);
  return open.map(({ from, to }) => from + state.sliceDoc(from, to).search(/[^ \t]|$/));
}

/** Moves the cursor to the next editable part, and from the last to the first. */
export function visitNextPart(view: EditorView): void {
  const all = openings(view.state);
  const anchor = all.find((opening) => opening > view.state.selection.main.head) ?? all[0];
  if (anchor === undefined) return;
  const effects = EditorView.scrollIntoView(anchor, { yMargin: 80 });
  view.dispatch({ selection: { anchor }, effects });
  view.focus();
}

function explainLock(view: EditorView): TooltipView {
  const dom = document.createElement("div");
  dom.className = "cm-help cm-refusal";
  dom.role = "alert";
  dom.append(view.state.phrase("Locked"));
  if (!view.state.readOnly) {
    const button = document.createElement("button");
    button.className = "link";
    button.textContent = view.state.phrase("Go to an editable part");
    button.onclick = () => visitNextPart(view);
    dom.append(" ", button);
  }
  return { dom };
}

const refuse = StateEffect.define();

/** Says why an edit did nothing, until the cursor moves. */
const refusal = StateField.define<Tooltip | null>({
  create: () => null,
  update: (shown, { effects, docChanged, newSelection, startState }) => {
    if (effects.some((effect) => effect.is(refuse))) {
      return shown ?? { pos: newSelection.main.head, create: explainLock };
    }
    return docChanged || !newSelection.eq(startState.selection) ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

// A read-only editor makes no transaction for the guard to refuse.
const readOnlyGuard = EditorView.domEventObservers({
  beforeinput: (_event, view) => {
    if (view.state.readOnly) view.dispatch({ effects: refuse.of(null) });
  },
});

// Dictation and phones' keyboards insert several lines at once. Read back from the page, that can
// look like a change to locked text, so it is taken from the event.
const severalLines = EditorView.domEventHandlers({
  beforeinput: ({ inputType, data }, view) => {
    const { state } = view;
    if (inputType !== "insertText" || !data?.includes("\n")) return false;
    if (state.field(regionField).every((region) => region.editable)) return false;
    view.dispatch(state.replaceSelection(data), { scrollIntoView: true });
    return true;
  },
});

const guard = EditorState.transactionFilter.of((transaction) => {
  const state = transaction.startState;
  const open = state.field(regionField).filter((region) => region.editable);
  let allowed = true;
  transaction.changes.iterChangedRanges((from, to) => {
    allowed &&= open.some((region) => region.from <= from && to <= openEnd(state, region));
  });
  return allowed ? transaction : { effects: refuse.of(null) };
});

const lockedText = Decoration.mark({ class: "cm-locked" });
const openLine = Decoration.line({ class: "cm-open-line" });

function decorate(state: EditorState): DecorationSet {
  const all = state.field(regionField);
  const found: Range<Decoration>[] = [];
  if (all.every((region) => region.editable)) return Decoration.none;
  for (const region of all) {
    if (region.editable) {
      const last = state.doc.lineAt(openEnd(state, region)).number;
      for (let line = state.doc.lineAt(region.from).number; line <= last; line++) {
        found.push(openLine.range(state.doc.line(line).from));
      }
    } else if (region.from < region.to) {
      found.push(lockedText.range(region.from, region.to));
    }
  }
  return Decoration.set(found, true);
}

export function regions(parts: Part[]): Extension {
  let end = 0;
  const initial = parts.map(({ text, editable }) => {
    end += text.length;
    return { from: end - text.length, to: end, editable };
  });
  return [
    regionField.init(() => initial),
    guard,
    readOnlyGuard,
    refusal,
    severalLines,
    EditorView.decorations.compute([regionField], decorate),
    EditorState.readOnly.of(!parts.some((part) => part.editable)),
  ];
}

export function partsOf(state: EditorState): Part[] {
  return state
    .field(regionField)
    .map(({ from, to, editable }) => ({ text: state.sliceDoc(from, to), editable }));
}
