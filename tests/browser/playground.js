// Ways to work the playground as a user does, and programs to try in it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

export const program = (name) => readFileSync(`tests/browser/programs/${name}.pas`, "utf8");

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const group = (page, name) => page.getByRole("group", { name, exact: true });
export const editor = (page) => page.getByRole("textbox", { name: "Program" });
export const tab = (page, name) => page.getByRole("tab", { name }).click();
export const token = (scope, name) => scope.locator(`.token:has(.name:text-is("${name}"))`);
export const variable = (page, name) => page.locator(`.stage [data-variable="${name}"]`);
export const narration = (page) => page.locator(".narration").getByRole("status");
export const verdict = (page) => page.getByRole("region", { name: "Verdict" });

export function link(contents) {
  return `/#v1=${deflateRawSync(JSON.stringify(contents)).toString("base64url")}`;
}

export async function open(page, source, extra = {}) {
  await page.goto("about:blank");
  await page.goto(link({ project: { source }, ...extra }));
  await editor(page).waitFor();
}

/** Opens files, given as an object of their names and bytes. */
export async function pick(page, files) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open").click();
  const entry = ([name, bytes]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) });
  await (await chooser).setFiles(Object.entries(files).map(entry));
}

export async function retype(page, source) {
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export async function runFast(page) {
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await page.getByRole("button", { name: /^Run( again)?$/ }).click();
}

export async function check(page) {
  await button(page, "Check").click();
  return verdict(page).getByRole("heading").textContent();
}

/** Clicks a process until `goal`, a locator, is on the page. */
export async function stepUntil(page, name, goal) {
  for (let clicks = 0; (await goal.count()) === 0; clicks++) {
    assert(clicks < 40, `${name} never brought about ${goal}`);
    await token(page, name).click();
  }
}

/** Waits for an element's text to contain a string or match a pattern. */
export async function says(locator, text) {
  try {
    await locator.filter({ hasText: text }).waitFor({ state: "attached", timeout: 20_000 });
  } catch {
    assert.fail(`expected ${text} in ${JSON.stringify(await locator.allTextContents())}`);
  }
}

export async function position(page) {
  return Number(await page.getByRole("slider", { name: "Timeline" }).inputValue());
}
