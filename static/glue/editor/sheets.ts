// CodeMirror adds its styles in a <style> element, which the content security policy forbids.
// Given a root without a <head>, it uses a constructed style sheet instead, which is allowed.

import { StyleModule } from "style-mod";

const headless = {
  ownerDocument: document,
  get adoptedStyleSheets(): CSSStyleSheet[] {
    return document.adoptedStyleSheets;
  },
  set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
    document.adoptedStyleSheets = sheets;
  },
};

const mount = StyleModule.mount;
StyleModule.mount = (_root, modules) => mount(headless as unknown as ShadowRoot, modules);
