// Completion and hover help for the language's built-in words.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip, type Tooltip, tooltips } from "@codemirror/view";

export interface Word {
  name: string;
  kind: "keyword" | "type" | "routine" | "constant" | "specification";
  /** How it is written, such as `wait(s)`. Empty for words that need no help. */
  usage: string;
  help: string;
}

export interface Vocabulary {
  byName: Map<string, Word>;
  /** The spelling under which a name is looked up: only C tells the cases apart. */
  key: (name: string) => string;
}

export const NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
const NAMES = new RegExp(NAME, "gu");

function inProse(state: EditorState, position: number, side: -1 | 1): boolean {
  return /comment|string|meta/.test(syntaxTree(state).resolveInner(position, side).name);
}

function card({ usage, help }: Word): HTMLElement {
  const element = document.createElement("div");
  element.className = "cm-help";
  element.appendChild(document.createElement("code")).textContent = usage;
  element.appendChild(document.createElement("p")).textContent = help;
  return element;
}

function complete(
  context: CompletionContext,
  { byName, key }: Vocabulary,
): CompletionResult | null {
  const { state, pos, explicit } = context;
  const typed = context.matchBefore(NAME) ?? { from: pos, text: "" };
  if (state.readOnly || inProse(state, pos, -1)) return null;
  const options = new Map<string, Completion>();
  const elsewhere = `${state.sliceDoc(0, typed.from)} ${state.sliceDoc(pos)}`;
  const [prose = ""] = state.languageDataAt<RegExp>("prose", pos);
  for (const [label] of elsewhere.replace(prose, " ").matchAll(NAMES)) {
    options.set(key(label), { label, boost: 1 });
  }
  for (const [name, word] of byName) {
    const label = word.name;
    options.set(name, word.help ? { label, info: () => card(word) } : { label });
  }
  // After a whole word, Enter should start a new line rather than accept a suggestion.
  const prefix = key(typed.text);
  if (!explicit && (prefix.length < 2 || options.has(prefix))) return null;
  const matching = [...options].filter(([name]) => name.startsWith(prefix));
  return { from: typed.from, options: matching.map(([, option]) => option) };
}

function explain(
  state: EditorState,
  position: number,
  { byName, key }: Vocabulary,
): Tooltip | null {
  const range = state.wordAt(position);
  if (!range || inProse(state, range.from, 1)) return null;
  const word = byName.get(key(state.sliceDoc(range.from, range.to)));
  if (!word?.help) return null;
  return { pos: range.from, end: range.to, above: true, create: () => ({ dom: card(word) }) };
}

export function help(words: Vocabulary): Extension {
  return [
    autocompletion({ override: [(context) => complete(context, words)], icons: false }),
    hoverTooltip((view, position) => explain(view.state, position, words), { hideOnChange: true }),
    tooltips({ position: "fixed" }),
  ];
}
