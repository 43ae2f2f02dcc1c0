import assert from "node:assert/strict";
import { brief, lockWith, openExercise, outcome, replaceLine, submit } from "./course.js";
import { assertAccessible, assertFitsWidth, NARROW, site } from "./harness.js";
import {
  button,
  editor,
  group,
  narration,
  runFast,
  says,
  stepUntil,
  token,
  variable,
} from "./playground.js";

const it = site();

const LAPTOP = { viewport: { width: 1366, height: 768 } };

/** Waits until all of an element can be seen, in the page and in whatever scrolls it. */
const inSight = (locator) =>
  locator.evaluate(
    (element) =>
      new Promise((resolve, reject) => {
        const look = ([entry]) => entry.intersectionRatio > 0.98 && resolve();
        new IntersectionObserver(look, { threshold: 0.99 }).observe(element);
        setTimeout(() => reject(new Error(`out of sight: ${element.textContent}`)), 10_000);
      }),
  );

const doorway = (page, id) => page.locator(`#at-${id}`).getByRole("link");

it("goes from a lesson to a pass that outlives the server", async (page, { server }) => {
  await page.goto("/");
  await says(narration(page), "Check tries every order of steps");
  await narration(page).getByRole("link", { name: "Start with the lessons" }).click();
  await page.getByRole("link", { name: "Semaphores", exact: true }).click();

  const example = page.locator(".example").first();
  await example.getByRole("button", { name: "Run", exact: true }).click();
  await example.locator(".queue .token").first().waitFor();

  await doorway(page, "mutex").click();
  await lockWith(page, "var lock: semaphore := 2;");
  await submit(page, /Not yet.*earns no marks yet/);
  await brief(page)
    .getByText(/What happens/)
    .click();
  await says(brief(page).locator(".evidence"), /customer.*balance/);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await button(page, "Replay").click();
  await says(narration(page), /main failed/);
  await says(page.locator(".cm-line.cm-failed"), "assert(balance");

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
  await says(page.locator(".footnote"), "semaphore s = 1;");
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
  await says(page.getByRole("alert"), "This text is locked");
  await page.keyboard.type("x");
  await says(editor(page), "assert(balance = 10 * N)");
  await button(page, "Go to the lines that you can edit").click();
  await page.keyboard.insertText("{1}");
  await says(editor(page), "{1}{ Declare what you need");
  assert.equal(await page.getByRole("alert").count(), 0);
  await button(page, "Edit the highlighted lines").click();
  await page.keyboard.insertText("{2}");
  await says(editor(page), "{2}{ Before the deposit");
  await replaceLine(page, "After the deposit", "balance := 10 * N");
  await says(page.locator(".source"), "belongs to the locked text");
  await submit(page, "breaks the rules");
});

it(
  "opens on the first line to edit, and keeps the indent of a line that wraps",
  async (page) => {
    await openExercise(page, "sequential-to-concurrent/sort-halves");
    const line = page.locator(".cm-open-line").first();
    await inSight(line);
    await line.click();
    await page.keyboard.press("End");
    await page.keyboard.insertText(`\n    { ${"long ".repeat(30)}}`);
    const [first, second] = await page
      .locator(".code-comment", { hasText: "long" })
      .evaluate((comment) => Array.from(comment.getClientRects(), ({ left }) => left));
    assert(second > first);
  },
  LAPTOP,
);

it(
  "keeps a deadlock's semaphore and variables on a laptop's stage, and tells its run once",
  async (page) => {
    await openExercise(page, "semaphores/mutex");
    await inSight(button(page, "Restart").locator("span"));
    await lockWith(page, "var lock: semaphore := 1;", "wait(lock);", "{ }");
    await button(page, "Check").click();
    await says(brief(page), "The same run as above");
    await page.getByRole("slider", { name: "Speed" }).press("End");
    await button(page, "Replay").click();
    await says(narration(page), "Deadlock");
    await inSight(group(page, "semaphore lock"));
    await inSight(variable(page, "balance"));
  },
  LAPTOP,
);

it("unfolds an exercise's output when there is some", async (page) => {
  await openExercise(page, "interleaving/lost-update");
  await says(outcome(page), "once the program has finished");
  assert(await group(page, "Output").isHidden());
  await runFast(page);
  await says(group(page, "Output"), /\d/);
  await inSight(group(page, "Output").locator("pre"));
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
  await says(outcome(page), "once your run reaches the goal");
  await editor(page).press("x");
  await says(page.getByRole("alert"), "This text is locked");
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
  await submit(page, "Not yet");
  await says(brief(page), /not a right answer.*before the signal/s);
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
    await openExercise(page, "sequential-to-concurrent/sort-halves");
    await page.locator(".source").scrollIntoViewIfNeeded();
    await inSight(page.locator(".cm-open-line").first());

    await openExercise(page, "interleaving/lost-update");
    await runFast(page);
    await says(narration(page), "Finished");
    await page.locator(".drawer").scrollIntoViewIfNeeded();
    await inSight(outcome(page));
  },
  NARROW,
);
