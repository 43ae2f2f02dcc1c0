// Lets steps that were written with English labels drive a page in another language.

import { readdirSync, readFileSync } from "node:fs";

/** Each message's wording by its id, with a blank for any choice of variants, or else its default one. */
export function wordings(language, { defaults = false } = {}) {
  const folder = `static/locales/${language}`;
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ftl"));
  const text = files.map((file) => readFileSync(`${folder}/${file}`, "utf8")).join("\n");
  const messages = Array.from(text.matchAll(/^([\w-]+) = *(.*(?:\n .*)*)/gm), ([, id, body]) => {
    const variant = (choice) => (defaults ? choice.match(/\*\[\w+\] *(.*)/)[1] : "{ }");
    return [id, body.replace(/\{[^{}]*->[\s\S]*?\n +\}/g, variant)];
  });
  return new Map(messages);
}

const pattern = (wording) =>
  wording.replace(/\{.*?\}|[.*+?^$()|[\]\\]/g, (part) => (part[0] === "{" ? ".+" : `\\${part}`));

/** Makes the locators of `page` look for the translations of the labels they are given. */
export function translate(page, language) {
  const [english, other] = [wordings("en"), wordings(language)];
  const spelledOut = wordings("en", { defaults: true });
  const label = (wanted) => {
    const fits = (wording) =>
      wanted.test?.(wording) ??
      (/^\w/.test(wording) && new RegExp(`^${pattern(wording)}$`).test(wanted));
    const ids = [...english.keys()].filter(
      (id) => fits(english.get(id)) || (!wanted.test && fits(spelledOut.get(id))),
    );
    const patterns = ids.map((id) => pattern(other.get(id)));
    if (patterns.length === 0) return wanted;
    return new RegExp(wanted.test ? patterns.join("|") : `^(${patterns.join("|")})$`);
  };
  const adapt = (target) => {
    const wrap = (method, change) => {
      const original = target[method]?.bind(target);
      if (original) target[method] = (...args) => adapt(original(...change(...args)));
    };
    wrap("locator", (...args) => args);
    wrap("getByText", (text) => [label(text)]);
    wrap("getByRole", (role, options) => [
      role,
      options?.name ? { name: label(options.name) } : options,
    ]);
    wrap("filter", ({ hasText }) => [{ hasText: label(new RegExp(`^${hasText}`)) }]);
    return target;
  };
  adapt(page);
}
