// A line that wraps goes on under its own indent, so that the program keeps its shape.

import type { Range } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";

const STEP = 2;
/** In columns. A deeper indent would leave a narrow editor no room. */
const DEEPEST = 14;

function hang({ state: { doc }, viewport }: EditorView): DecorationSet {
  const found: Range<Decoration>[] = [];
  const last = doc.lineAt(viewport.to).number;
  for (let number = doc.lineAt(viewport.from).number; number <= last; number++) {
    const { from, text } = doc.line(number);
    // Tab stops would move with the margin.
    if (text.includes("\t")) continue;
    const style = `--hang: ${Math.min(text.search(/[^ ]|$/) + STEP, DEEPEST)}ch`;
    found.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(found);
}

export const hangingIndent = ViewPlugin.define(
  (view) => ({
    lines: hang(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.lines = hang(view);
    },
  }),
  { decorations: (plugin) => plugin.lines },
);
