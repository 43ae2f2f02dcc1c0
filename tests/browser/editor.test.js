import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { site } from "./harness.js";
import { button, editor, group, open, program, retype, runFast, says } from "./playground.js";

const it = site();
const problems = (page) => page.getByRole("list", { name: "Problems" }).getByRole("listitem");

it("underlines errors as they are typed, even after Chinese text, and mends one", async (page) => {
  await open(page, program("race"));
  await retype(
    page,
    "program p; { 信号量 😀 } var total: integer;\nbegin totl := 1; total := true end.",
  );
  await says(problems(page).first(), /line 2.*totl/s);
  assert.equal(await problems(page).count(), 2);
  assert.equal(await button(page, "Run").getAttribute("aria-disabled"), "true");
  const underlined = page.locator(".cm-lintRange-error").first();
  assert.equal(await underlined.textContent(), "totl");
  await underlined.hover();
  await page.locator(".cm-diagnosticAction").click();
  await says(editor(page), "begin total := 1");
  await problems(page).nth(1).waitFor({ state: "detached" });
  await problems(page)
    .getByRole("button", { name: /line 2/ })
    .click();
  await page.keyboard.type("!");
  await says(editor(page), /!(total := )?true/);
});

it("colours, completes and explains the language's words", async (page) => {
  await open(page, program("mutex"));
  await says(page.locator(".code-keyword"), "cobegin");
  await page.locator(".code-routine", { hasText: "signal" }).hover();
  await says(page.locator(".cm-help"), /signal\(s\).*semaphore/);

  await retype(page, "");
  await page.keyboard.type("begin\ntagged_w");
  await says(page.locator(".cm-completionInfo"), "tagged_wait(tag, s)");
  await page.getByRole("option", { name: "tagged_wait" }).click();
  await page.keyboard.type("\nend;");
  assert.deepEqual(await page.locator(".cm-line").allTextContents(), [
    "begin",
    "  tagged_wait",
    "end;",
  ]);
});

it("takes Chinese from an input method", async (page) => {
  await open(page, "program p; begin writeln('') end.");
  await editor(page).press("End");
  for (const _ of "') end.") await page.keyboard.press("ArrowLeft");
  const method = await page.context().newCDPSession(page);
  for (const text of ["x", "xin", "xin'hao", "xin'hao'liang"]) {
    const end = text.length;
    await method.send("Input.imeSetComposition", { text, selectionStart: end, selectionEnd: end });
    await says(editor(page), text);
  }
  await method.send("Input.insertText", { text: "信号量" });
  await says(editor(page), "program p; begin writeln('信号量') end.");
  await runFast(page);
  await says(group(page, "Output"), "信号量");
});

it("has every example in the gallery, each ready to run", async (page) => {
  await page.goto("/");
  const count = readdirSync("examples").filter((name) => !name.startsWith(".")).length;
  const examples = page.locator(".examples").getByRole("button");
  for (let index = 0; index < count; index++) {
    await button(page, "Examples").click();
    await examples.nth(index).click();
    assert.equal(await button(page, "Run").getAttribute("aria-disabled"), "false");
  }
  await button(page, "Examples").click();
  assert.equal(await examples.count(), count);
  await page.getByRole("searchbox").fill("tagged_wait");
  assert((await examples.count()) < count);
  await says(examples.first(), /tag/i);
});

it("names the limit for a program that is nested too deeply or too long", async (page) => {
  await open(page, `program p; begin writeln(${"(".repeat(5000)}1${")".repeat(5000)}) end.`);
  await says(problems(page).first(), "200");
  await retype(page, `program p; begin ${" ".repeat(270_000)} end.`);
  await says(problems(page).first(), "256");
  await retype(page, `program p; begin writeln(${"(".repeat(190)}1${")".repeat(190)}) end.`);
  await runFast(page);
  await says(group(page, "Output"), "1");
});

it("keeps the undo history and the focus through a dialog", async (page) => {
  await open(page, program("race"));
  await retype(page, "program other; begin end.");
  await button(page, /^Options/).press("Enter");
  await page.getByLabel("Monitors").selectOption("mesa");
  await page.keyboard.press("Escape");
  await button(page, /^Options/)
    .and(page.locator(":focus"))
    .waitFor();
  await editor(page).press("ControlOrMeta+z");
  await says(editor(page), "program race");
});
