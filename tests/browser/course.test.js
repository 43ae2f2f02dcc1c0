import assert from "node:assert/strict";
import { brief, lockWith, openExercise, outcome, replaceLine, submit } from "./course.js";
import { assertAccessible, assertFitsWidth, NARROW, site } from "./harness.js";
import { button, editor, group, narration, says, stepUntil, token } from "./playground.js";

const it = site();

const doorway = (page, id) => page.locator(`#at-${id}`).getByRole("link");

it("goes from a lesson to a pass that outlives the server", async (page, { server }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Course" }).click();
  await page.getByRole("link", { name: "Semaphores", exact: true }).click();

  const example = page.locator(".example").first();
  await example.getByRole("button", { name: "Run", exact: true }).click();
  await example.locator(".queue .token").first().waitFor();

  await doorway(page, "mutex").click();
  await lockWith(page, "var lock: semaphore := 2;");
  await submit(page, "Not yet");
  await brief(page)
    .getByText(/What happens/)
    .click();
  await says(brief(page).locator(".evidence"), /customer.*balance/);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await button(page, "Replay").click();
  await says(narration(page), /main failed/);

  await replaceLine(page, "lock: semaphore", "var lock: semaphore := 1;");
  await submit(page, "Passed");

  await server.kill();
  await server.revive();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await says(outcome(page), "Passed");
  await says(editor(page), "semaphore := 1");
  await page.getByRole("link", { name: "Continue" }).click();
  await says(doorway(page, "mutex"), "Solved");
});

it("solves an exercise in C, and keeps a draft in each syntax", async (page) => {
  await openExercise(page, "semaphores/mutex");
  await replaceLine(page, "Declare what you need", "var gate: semaphore;");
  await button(page, "C").click();
  await says(editor(page), "void customer()");
  await lockWith(page, "semaphore lock = 1;", "if (N > 1) return;", "V(lock);");
  await button(page, "Check").click();
  await says(outcome(page), "jumps into or out of an editable part");
  await replaceLine(page, "if (N > 1)", "P(lock);");
  await submit(page, "Passed");
  await assertAccessible(page);

  await button(page, "Pascal").click();
  await says(editor(page), "var gate: semaphore;");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await says(editor(page), "P(lock);");
  await says(outcome(page), "Passed");
});

it("checks goals in the browser, and reveals only a failed hidden instance", async (page) => {
  await openExercise(page, "semaphores/mutex");
  await button(page, "Show hint 1 of 2").click();
  assert.equal(await page.locator(".hint").count(), 1);
  await lockWith(page, "var lock: semaphore := N - 1;");
  await button(page, "Check").click();
  await says(outcome(page), "meets every goal");
  assert.deepEqual(await (await page.request.get("/api/progress")).json(), []);

  await submit(page, "Not yet");
  await says(brief(page), "with N = 3");
  assert.doesNotMatch(await brief(page).textContent(), /N = 4/);
  await assertAccessible(page);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await button(page, "Replay").click();
  await says(editor(page), "const N = 3");
  await says(narration(page), /main failed/);

  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open in the playground" }).click();
  await says(editor(await opened), "const N = 3");
});

it("keeps the harness locked, and names a broken rule at once", async (page) => {
  await openExercise(page, "semaphores/mutex");
  await replaceLine(page, "assert(balance", "");
  await page.keyboard.press("Backspace");
  await says(editor(page), "assert(balance = 10 * N)");
  await replaceLine(page, "After the deposit", "balance := 10 * N");
  await says(page.locator(".source"), "belongs to the locked text");
  await submit(page, "breaks the rules");
});

it("keeps an answer through an outage, and counts it once", async (page, { server }) => {
  await openExercise(page, "semaphores/mutex");
  await lockWith(page, "var lock: semaphore := 1;");
  await server.kill();
  await submit(page, "keeps trying");
  await server.revive();
  await says(outcome(page), "Passed");
  const [standing] = await (await page.request.get("/api/progress")).json();
  assert.equal(standing.attempts, 1);
});

it("solves a break exercise", async (page) => {
  await openExercise(page, "semaphores/lost-wake-up");
  await stepUntil(page, "main", token(page, "customer"));
  await token(page, "customer").click();
  assert(await button(page, "Submit").isDisabled());
  await stepUntil(page, "courier", page.locator('.token[title="courier has finished"]'));
  await stepUntil(page, "customer", token(group(page, /bell/), "customer"));
  await says(outcome(page), "That did it");
  await submit(page, "You broke it");
  await assertAccessible(page);
});

it("solves a predict exercise", async (page) => {
  await openExercise(page, "semaphores/who-goes-first");
  const outputs = page.getByRole("textbox", { name: "Every possible output" });
  await outputs.fill("abcd\ncdab");
  await submit(page, "2 are missing");
  await says(page.locator(".guesses .bad"), "cdab");
  await outputs.fill("abcd\nacbd\n\nacdb\n");
  await submit(page, "all 3 possible results");
  await assertAccessible(page);
});

it("solves a quiz, and shows it on the course page", async (page) => {
  await openExercise(page, "semaphores/negative-count");
  await page.getByLabel("−3, and three").check();
  await submit(page, "Not quite");
  await says(brief(page), "before the signal");
  await page.getByLabel("−2, and two").check();
  await submit(page, "Passed");
  await assertAccessible(page);
  await page.goto("/course");
  await says(page.getByRole("region", { name: "Your progress" }), /Semaphores.*1 of \d+ solved/);
  await assertAccessible(page);
});

it(
  "fits a phone",
  async (page) => {
    for (const path of ["", "/semaphores", "/semaphores/mutex", "/semaphores/negative-count"]) {
      await page.goto(`/course${path}`);
      await page.getByRole("heading", { level: 1 }).waitFor();
      await assertFitsWidth(page);
      await assertAccessible(page);
    }
  },
  NARROW,
);
