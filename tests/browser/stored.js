// What each release has left in browsers. The files of `stored/` may grow, but never change.

import { readFileSync } from "node:fs";

/** Fills the storage of the page's host. `names` stand in for the placeholders in keys. */
export async function restore(page, fixture, names = {}) {
  const entries = Object.entries(JSON.parse(readFileSync(`tests/browser/stored/${fixture}.json`)));
  const named = entries.map(([key, value]) => [
    key.replace(/[A-Z]+/g, (name) => names[name] ?? name),
    JSON.stringify(value),
  ]);
  await page.evaluate((all) => {
    for (const [key, text] of all) localStorage.setItem(key, text);
  }, named);
}
