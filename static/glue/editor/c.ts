// C's tokens and indentation.

import type { StreamParser, StringStream } from "@codemirror/language";
import { NAME } from "./help";

interface State {
  inComment: boolean;
  /** The indentation of the line that opened each enclosing block. */
  blocks: number[];
  /** Whether the latest token opened a block. */
  opened: boolean;
}

function token(
  stream: StringStream,
  state: State,
  typeOf: (name: string) => string,
): string | null {
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  state.opened = false;
  if (stream.match(/^#\s*((include|pragma)\b.*|\w*)/)) return "meta";
  if (stream.match(/^('(\\.|[^'])*'?|"(\\.|[^"])*"?)/)) return "string";
  if (stream.match(/^(0x[\da-f]+|\d+(\.\d*)?(e[-+]?\d+)?)[ulf]*/i)) return "number";
  if (stream.match(NAME)) return typeOf(stream.current());
  const symbol = stream.next();
  state.opened = symbol === "{";
  if (state.opened) state.blocks.push(stream.indentation());
  if (symbol === "}") state.blocks.pop();
  return null;
}

export const c = (typeOf: (name: string) => string): StreamParser<State> => ({
  startState: () => ({ inComment: false, blocks: [], opened: false }),
  token: (stream, state) => token(stream, state, typeOf),
  indent({ blocks, opened }, textAfter, context) {
    const opener = blocks.at(-1);
    if (opener === undefined) return null;
    if (/^\s*\}/.test(textAfter)) return opener;
    return opened ? opener + context.unit : null;
  },
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    indentOnInput: /^\s*\}$/,
    prose: /\/\*[\s\S]*?\*\/|\/\/.*|'[^'\n]*'|"[^"\n]*"/g,
  },
});
