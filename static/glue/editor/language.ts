// Colouring and indentation. Only looks are decided here: the compiler alone judges a program.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { c } from "./c";
import { help, type Word } from "./help";
import { pascal } from "./pascal";

export interface Syntax {
  isC: boolean;
  words: Word[];
}

const TOKEN_TYPES: Record<Word["kind"], string> = {
  keyword: "keyword",
  type: "typeName",
  routine: "variableName.standard",
  constant: "atom",
  specification: "annotation",
};

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: tags.typeName, class: "code-type" },
  { tag: tags.standard(tags.variableName), class: "code-routine" },
  { tag: [tags.annotation, tags.meta], class: "code-specification" },
  { tag: [tags.number, tags.atom], class: "code-number" },
  { tag: tags.string, class: "code-string" },
  { tag: tags.comment, class: "code-comment" },
]);

export function language({ isC, words }: Syntax): Extension {
  const key = (name: string): string => (isC ? name : name.toLowerCase());
  const byName = new Map(words.map((word) => [key(word.name), word]));
  const typeOf = (name: string): string => {
    const word = byName.get(key(name));
    return word ? TOKEN_TYPES[word.kind] : "variableName";
  };
  const parser = isC ? StreamLanguage.define(c(typeOf)) : StreamLanguage.define(pascal(typeOf));
  return [parser, syntaxHighlighting(colours), help({ byName, key })];
}
