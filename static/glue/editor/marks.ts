// Where each process stands: its badge in the margin, and a tint on its next statement.

import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from "@codemirror/view";

export interface Mark {
  from: number;
  to: number;
  badge: string;
  title: string;
  hue: number;
  blocked: boolean;
  failed: boolean;
  /** The process that moved last. */
  current: boolean;
}

const BADGES_PER_LINE = 3;

export const setMarks = StateEffect.define<Mark[]>();

const markField = StateField.define<Mark[]>({
  create: () => [],
  update: (before, { docChanged, effects }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? [] : before),
});

class Badges extends GutterMarker {
  private readonly key: string;

  constructor(private readonly marks: Mark[]) {
    super();
    this.key = JSON.stringify(marks.map((mark) => [mark.title, mark.blocked]));
  }

  override eq(other: Badges): boolean {
    return this.key === other.key;
  }

  override toDOM(): Node {
    const row = document.createElement("span");
    row.className = "cm-badges";
    row.title = this.marks.map((mark) => mark.title).join("\n");
    const crowded = this.marks.length > BADGES_PER_LINE;
    for (const mark of this.marks.slice(0, crowded ? 1 : BADGES_PER_LINE)) {
      const badge = row.appendChild(document.createElement("span"));
      badge.className = mark.blocked ? "badge hued hollow" : "badge hued";
      badge.style.setProperty("--hue", String(mark.hue));
      badge.textContent = mark.badge;
    }
    if (crowded) row.append(`+${this.marks.length - 1}`);
    return row;
  }
}

/** The marks of each line, by where the line starts, with the current process first. */
function byLine(state: EditorState): [number, Mark[]][] {
  const lines = new Map<number, Mark[]>();
  for (const mark of state.field(markField)) {
    const start = state.doc.lineAt(mark.from).from;
    const others = lines.get(start) ?? [];
    lines.set(start, mark.current ? [mark, ...others] : [...others, mark]);
  }
  return [...lines];
}

function tints(state: EditorState): DecorationSet {
  const ranges = byLine(state).flatMap(([start, [first]]) => {
    if (!first) return [];
    const attributes = { style: `--hue: ${first.hue}` };
    const to = Math.min(first.to, state.doc.lineAt(start).to);
    const tint = first.failed ? "cm-failed" : "hued";
    const line = Decoration.line({ class: `cm-current-line ${tint}`, attributes });
    const statement = Decoration.mark({ class: `cm-next ${tint}`, attributes });
    return [
      ...(first.current ? [line.range(start)] : []),
      ...(first.from < to ? [statement.range(first.from, to)] : []),
    ];
  });
  return Decoration.set(ranges, true);
}

export const marks: Extension = [
  markField,
  EditorView.decorations.compute([markField], tints),
  gutter({
    class: "cm-processes",
    markers: ({ state }) =>
      RangeSet.of(
        byLine(state).map(([start, here]) => new Badges(here).range(start)),
        true,
      ),
  }),
];
