// Colouring and indentation. Only looks are decided here: the compiler alone judges a program.

import {
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Word } from "./help";

interface State {
  /** The token type of the comment that is still open, if any. */
  comment: "comment" | "meta" | undefined;
  /** The indentation of the line that opened each enclosing block. */
  blocks: number[];
  /** The indentation of the line above, if it ends by asking for a deeper one. */
  heading: number | undefined;
}

const NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
const OPENER = /^(begin|cobegin|parbegin|repeat|record|case|select)$/;
const CLOSER = /^\s*(end|coend|parend|until|forever)\b/i;
const HEADING = /^(begin|cobegin|parbegin|repeat|record|select|var|const|type)$/;
const TOKEN_TYPES: Record<Word["kind"], string> = {
  keyword: "keyword",
  type: "typeName",
  routine: "variableName.standard",
  constant: "atom",
  specification: "annotation",
};

function comment(stream: StringStream, state: State): string | null {
  const type = state.comment ?? null;
  if (stream.match(/^.*?(\}|\*\))/)) state.comment = undefined;
  else stream.skipToEnd();
  return type;
}

function token(stream: StringStream, state: State, types: Map<string, string>): string | null {
  if (state.comment) return comment(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.match(/^(\{|\(\*)/)) {
    state.comment = stream.peek() === "$" ? "meta" : "comment";
    return comment(stream, state);
  }
  state.heading = undefined;
  if (stream.match(/^('[^']*'?|"(\\.|[^"])*"?)/)) return "string";
  if (stream.match(/^(0x[\da-f]+|\d+#[\da-f]+|\d+(\.\d+)?(e[-+]?\d+)?)/i)) return "number";
  if (!stream.match(NAME)) {
    stream.next();
    return null;
  }
  const word = stream.current().toLowerCase();
  if (OPENER.test(word)) state.blocks.push(stream.indentation());
  if (CLOSER.test(word)) state.blocks.pop();
  if (HEADING.test(word)) state.heading = stream.indentation();
  return types.get(word) ?? "variableName";
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: tags.typeName, class: "code-type" },
  { tag: tags.standard(tags.variableName), class: "code-routine" },
  { tag: [tags.annotation, tags.meta], class: "code-specification" },
  { tag: [tags.number, tags.atom], class: "code-number" },
  { tag: tags.string, class: "code-string" },
  { tag: tags.comment, class: "code-comment" },
]);

export function language(words: Word[]): Extension {
  const types = new Map(words.map((word) => [word.name, TOKEN_TYPES[word.kind]]));
  const pascal = StreamLanguage.define<State>({
    startState: () => ({ comment: undefined, blocks: [], heading: undefined }),
    token: (stream, state) => token(stream, state, types),
    indent(state, textAfter, context) {
      if (CLOSER.test(textAfter)) return state.blocks.at(-1) ?? null;
      return state.heading === undefined ? null : state.heading + context.unit;
    },
    languageData: {
      commentTokens: { line: "//", block: { open: "{", close: "}" } },
      indentOnInput: /^\s*(end|coend|parend|until|forever)[\s;.]$/i,
    },
  });
  return [pascal, syntaxHighlighting(colours)];
}
