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

const NAMES = /[\p{L}_][\p{L}\p{N}_]*/gu;
const PROSE = /\{[^}]*\}|\(\*[\s\S]*?\*\)|\/\/.*|'[^'\n]*'|"[^"\n]*"/g;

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

function complete(context: CompletionContext, words: Map<string, Word>): CompletionResult | null {
  const { state, pos, explicit } = context;
  const typed = context.matchBefore(/[\p{L}_][\p{L}\p{N}_]*/u) ?? { from: pos, text: "" };
  if (state.readOnly || inProse(state, pos, -1)) return null;
  const options = new Map<string, Completion>();
  const elsewhere = `${state.sliceDoc(0, typed.from)} ${state.sliceDoc(pos)}`;
  for (const [label] of elsewhere.replace(PROSE, " ").matchAll(NAMES)) {
    options.set(label.toLowerCase(), { label, boost: 1 });
  }
  for (const [label, word] of words) {
    options.set(label, word.help ? { label, info: () => card(word) } : { label });
  }
  // After a whole word, Enter should start a new line rather than accept a suggestion.
  const prefix = typed.text.toLowerCase();
  if (!explicit && (prefix.length < 2 || options.has(prefix))) return null;
  const matching = [...options].filter(([name]) => name.startsWith(prefix));
  return { from: typed.from, options: matching.map(([, option]) => option) };
}

function explain(state: EditorState, position: number, words: Map<string, Word>): Tooltip | null {
  const range = state.wordAt(position);
  if (!range || inProse(state, range.from, 1)) return null;
  const word = words.get(state.sliceDoc(range.from, range.to).toLowerCase());
  if (!word?.help) return null;
  return { pos: range.from, end: range.to, above: true, create: () => ({ dom: card(word) }) };
}

export function help(all: Word[]): Extension {
  const words = new Map(all.map((word) => [word.name, word]));
  return [
    autocompletion({ override: [(context) => complete(context, words)], icons: false }),
    hoverTooltip((view, position) => explain(view.state, position, words), { hideOnChange: true }),
    tooltips({ position: "fixed" }),
  ];
}
