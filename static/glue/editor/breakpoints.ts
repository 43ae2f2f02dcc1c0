// Breakpoints, set by a click on a line's number or with F9. They follow their line through edits.

import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import {
  type EditorView,
  GutterMarker,
  gutterLineClass,
  keymap,
  lineNumbers,
} from "@codemirror/view";

const marker = new (class extends GutterMarker {
  override elementClass = "cm-breakpoint";
})();

const toggle = StateEffect.define<number>();

/** Where each line with a breakpoint starts, in order. */
const starts = StateField.define<number[]>({
  create: () => [],
  update(before, { changes, effects, newDoc }) {
    const after = new Set(before.map((start) => newDoc.lineAt(changes.mapPos(start, 1)).from));
    for (const effect of effects) {
      if (effect.is(toggle) && !after.delete(effect.value)) after.add(effect.value);
    }
    return [...after].sort((a, b) => a - b);
  },
  provide: (field) =>
    gutterLineClass.from(field, (all) => RangeSet.of(all.map((start) => marker.range(start)))),
});

function toggleAt(view: EditorView, position: number): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(position).from) });
  return true;
}

export const breakpoints: Extension = [
  starts,
  lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) } }),
  keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];

export function breakpointLines(state: EditorState): number[] {
  return (state.field(starts, false) ?? []).map((start) => state.doc.lineAt(start).number);
}
