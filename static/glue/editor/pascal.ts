// Pascal's tokens and indentation.

import type { StreamParser, StringStream } from "@codemirror/language";
import { NAME } from "./help";

interface State {
  /** The token type of the comment that is still open, if any. */
  comment: "comment" | "meta" | undefined;
  /** The indentation of the line that opened each enclosing block. */
  blocks: number[];
  /** The indentation of the line above, if it ends by asking for a deeper one. */
  heading: number | undefined;
}

const OPENER = /^(begin|cobegin|parbegin|repeat|record|case|select)$/i;
const CLOSER = /^\s*(end|coend|parend|until|forever)\b/i;
const HEADING = /^(begin|cobegin|parbegin|repeat|record|select|var|const|type)$/i;

function comment(stream: StringStream, state: State): string | null {
  const type = state.comment ?? null;
  if (stream.match(/^.*?(\}|\*\))/)) state.comment = undefined;
  else stream.skipToEnd();
  return type;
}

function token(
  stream: StringStream,
  state: State,
  typeOf: (name: string) => string,
): string | null {
  if (state.comment) return comment(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.match(/^#\s*include\b.*/i)) return "meta";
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
  const word = stream.current();
  if (OPENER.test(word)) state.blocks.push(stream.indentation());
  if (CLOSER.test(word)) state.blocks.pop();
  if (HEADING.test(word)) state.heading = stream.indentation();
  return typeOf(word);
}

export const pascal = (typeOf: (name: string) => string): StreamParser<State> => ({
  startState: () => ({ comment: undefined, blocks: [], heading: undefined }),
  token: (stream, state) => token(stream, state, typeOf),
  indent(state, textAfter, context) {
    if (CLOSER.test(textAfter)) return state.blocks.at(-1) ?? null;
    return state.heading === undefined ? null : state.heading + context.unit;
  },
  languageData: {
    commentTokens: { line: "//", block: { open: "{", close: "}" } },
    indentOnInput: /^\s*(end|coend|parend|until|forever)[\s;.]$/i,
    prose: /\{[^}]*\}|\(\*[\s\S]*?\*\)|\/\/.*|'[^'\n]*'|"[^"\n]*"/g,
  },
});
