// A document is a row of parts, of which only some may be edited.

import { EditorState, type Extension, type Range, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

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

const guard = EditorState.transactionFilter.of((transaction) => {
  const state = transaction.startState;
  const open = state.field(regionField).filter((region) => region.editable);
  let allowed = true;
  transaction.changes.iterChangedRanges((from, to) => {
    allowed &&= open.some((region) => region.from <= from && to <= openEnd(state, region));
  });
  return allowed ? transaction : [];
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
    EditorView.decorations.compute([regionField], decorate),
    EditorState.readOnly.of(!parts.some((part) => part.editable)),
  ];
}

export function partsOf(state: EditorState): Part[] {
  return state
    .field(regionField)
    .map(({ from, to, editable }) => ({ text: state.sliceDoc(from, to), editable }));
}
