import assert from "node:assert/strict";
import { brief, lockWith, openExercise, outcome, replaceLine, submit } from "./course.js";
import { newPage, site } from "./harness.js";
import { button, editor, group, link, retype, runFast, says } from "./playground.js";
import { restore } from "./stored.js";

const it = site();
const PASSWORD = "correct horse";

it("opens the drafts and settings of the first release", async (page) => {
  await page.goto("/healthz");
  await restore(page, "v1");
  await page.evaluate(() => localStorage.setItem("cobegin.draft.v1 c", "{ damaged"));
  await page.goto("/");
  await page.locator(':root[data-theme="dark"][data-size="projector"]').waitFor();
  await group(page, "busy semaphore s").waitFor();
  await runFast(page);
  await says(group(page, "Output"), "42");
  await button(page, /^Options/).click();
  assert(await page.getByRole("checkbox").isChecked());
  await page.keyboard.press("Escape");
  await button(page, "Examples").click();
  await button(page, "earlier").waitFor();

  await openExercise(page, "semaphores/mutex");
  await says(editor(page), /gate = 1;.*Before the deposit.*V\(gate\);.*homeless/);
  await says(outcome(page), "The lesson has been updated");
  await openExercise(page, "semaphores/who-goes-first");
  assert.equal(await brief(page).getByRole("textbox").inputValue(), "abcd");
  assert(await page.getByLabel("A run can end in a deadlock").isChecked());
  await openExercise(page, "semaphores/negative-count");
  assert.equal(await page.getByRole("radio", { checked: true }).count(), 0);

  await page.evaluate(() => localStorage.setItem("cobegin.language.v1", "ru"));
  await page.reload();
  await page.locator("html[lang=ru]").waitFor();
});

it("opens copies of work, and a submission that never arrived", async (page) => {
  await page.goto("/healthz");
  await restore(page, "copies");
  await page.goto("/");
  await says(editor(page), "program copied");
  await button(page, "Sign in again").waitFor();
  await openExercise(page, "semaphores/who-goes-first");
  assert.equal(await brief(page).getByRole("textbox").inputValue(), "acbd");
  await says(outcome(page), "never confirmed");
});

it("never drops a typed draft to make room for links", async (page) => {
  await page.goto("/");
  await retype(page, "program mine; begin end.");
  await says(editor(page), "program mine");
  for (let number = 0; number < 32; number++) {
    await page.goto(link({ project: { source: `program p${number}; begin end.` } }));
    await says(editor(page), `p${number};`);
  }
  await button(page, "Examples").click();
  await button(page, "mine").waitFor();
  await button(page, "p2").waitFor();
  assert.equal(await button(page, "p1").count(), 0);
});

it("says so when the browser will not store an answer", async (page) => {
  await openExercise(page, "semaphores/mutex");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await replaceLine(page, "Declare what you need", "var gate: semaphore;");
  await says(outcome(page), "will not store your draft");
});

/** As when a session runs out and someone else signs in: the page is told nothing. */
async function become(page, path, username) {
  await page.context().clearCookies();
  const data = { username, name: username, password: PASSWORD };
  if (path === "session") delete data.name;
  assert((await page.request.post(`/api/${path}`, { data })).ok());
  await openExercise(page, "semaphores/mutex");
}

it("does not offer a guest's answer that is on show already", async (page) => {
  const type = () => replaceLine(page, "Declare what you need", "var same: semaphore;");
  await openExercise(page, "semaphores/mutex");
  await type();
  await become(page, "accounts", "cyd");
  await type();
  await submit(page, "Not yet");
  await page.reload();
  await says(outcome(page), /^Not yet/);
});

it("keeps each account's answers apart, and erases none unasked", async (page, shared) => {
  await openExercise(page, "semaphores/mutex");
  await replaceLine(page, "Declare what you need", "var anns: semaphore;");
  await become(page, "accounts", "ann");
  await says(editor(page), "Declare what you need");
  await button(page, "It is mine: use it").click();
  await says(editor(page), "var anns");

  await become(page, "accounts", "bob");
  assert.equal(await outcome(page).textContent(), "");
  await lockWith(page, "var lock: semaphore := 2;");
  await submit(page, "Not yet");
  const { page: home } = await newPage(shared.browser, shared.server.url);
  await become(home, "session", "bob");
  await replaceLine(home, "lock: semaphore", "var lock: semaphore := 1;");
  await submit(home, "Passed");
  await home.context().close();
  await page.reload();
  await says(editor(page), "semaphore := 1");

  await become(page, "session", "ann");
  await says(editor(page), "var anns");
  await page.goto("/account");
  await button(page, "Sign out").click();
  await says(page.getByRole("dialog"), "One draft exists only in this browser");
  await button(page.getByRole("dialog"), "Sign out").click();
  await page.getByLabel("Username").waitFor();
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify(localStorage)), /anns/);
});
