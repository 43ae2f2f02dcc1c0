import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { assertAccessible, assertFitsWidth, BINARY, NARROW, site } from "./harness.js";
import { link, program, says } from "./playground.js";
import { wordings } from "./translated.js";

const it = site();
const LANGUAGES = readdirSync("static/locales").filter((name) => !name.includes("."));

/** The text of a one-line message. */
const word = (language, id) => wordings(language).get(id);

const button = (page, language, id) =>
  page.getByRole("button", { name: word(language, id), exact: true });

for (const language of LANGUAGES) {
  it(
    `follows a browser in ${language}, fetches no other translation, and fits a phone`,
    async (page) => {
      const fetched = [];
      page.on("request", (request) => fetched.push(request.url().match(/(\w+)-\w+\.txt$/)?.[1]));
      await page.goto(link({ project: { source: program("embrace") } }));
      await button(page, language, "check").click();
      await page.getByRole("heading", { name: word(language, "verdict-deadlock") }).waitFor();
      assert.equal(await page.locator("html").getAttribute("lang"), language);
      assert.deepEqual(new Set(fetched.filter(Boolean)), new Set(["en", language]));
      await assertFitsWidth(page);
      await assertAccessible(page);
    },
    { locale: language, reducedMotion: "reduce", ...NARROW },
  );

  it(`solves an exercise after a switch to ${language}`, async (page) => {
    await page.goto("/course/semaphores/mutex");
    const reloaded = page.waitForEvent("load");
    await page.getByLabel("Language").selectOption(language);
    await reloaded;
    await page.locator(`.brief .prose[lang=${language}]`).waitFor();
    const parts = ["var lock: semaphore := 1;", "wait(lock);", "signal(lock)"];
    for (const [index, text] of parts.entries()) {
      await page.locator(".cm-open-line").nth(index).click();
      await page.keyboard.press("End");
      await page.keyboard.press("Shift+Home");
      await page.keyboard.insertText(text);
    }
    await button(page, language, "exercise-submit").click();
    await says(page.locator(".brief .feedback"), word(language, "outcome-passed"));
  });

  it(`speaks ${language} on the command line`, async () => {
    const check = ["--lang", language, "check", "tests/browser/programs/mutex.pas"];
    assert(execFileSync(BINARY, check).includes(word(language, "verdict-ok")));
  });
}

it(
  "speaks English where a translation has a gap, or cannot be fetched",
  async (page) => {
    await page.route(/\/ru-\w+\.txt$/, (route) => route.fulfill({ body: "run = Пуск\n" }));
    await page.goto("/?lang=ru");
    await page.getByRole("button", { name: "Пуск" }).waitFor();
    await button(page, "en", "check").waitFor();
    await page.route(/\/ru-\w+\.txt$/, (route) => route.abort());
    await page.reload();
    await button(page, "en", "run").waitFor();
  },
  { serviceWorkers: "block" },
);
