// A result goes when anything that it depends on changes.

import assert from "node:assert/strict";
import { brief, lockWith, openExercise, outcome, replaceLine, submit } from "./course.js";
import { site } from "./harness.js";
import {
  button,
  check,
  editor,
  group,
  open,
  retype,
  runFast,
  says,
  tab,
  verdict,
} from "./playground.js";

const it = site();

const READS =
  "program reads; var n: integer; s: semaphore; begin read(n); assert(n < 10); writeln(n) end.";

async function give(page, line) {
  await runFast(page);
  await page.locator(".prompt input").fill(line);
  await page.keyboard.press("Enter");
}

async function setOption(page, act) {
  await button(page, /^Options/).click();
  await act();
  await page.keyboard.press("Escape");
}

const CHANGES = {
  "the input typed at the prompt": async (page) => {
    await button(page, "Restart").click();
    await give(page, "20");
  },
  "the text": (page) => retype(page, READS.replace("10", "11")),
  "an option": (page) => setOption(page, () => page.getByLabel("Semaphores").selectOption("weak")),
  "the input under Options": (page) => setOption(page, () => page.getByLabel(/^Input/).fill("20")),
};

for (const [name, change] of Object.entries(CHANGES)) {
  it(`drops the verdict, the outcomes and the graph with ${name}`, async (page) => {
    await open(page, READS);
    await give(page, "0");
    assert.match(await check(page), /Correct/);
    await tab(page, "State graph");
    await page.locator(".analysis .button").click();
    await page.locator(".state").first().click();
    await tab(page, "Outcomes");
    await page.locator(".analysis .button").click();
    await group(page, "Outcomes").getByRole("button").click();
    await says(verdict(page), "Correct");

    await change(page);
    await verdict(page).waitFor({ state: "detached" });
    assert.equal(await group(page, "Outcomes").count(), 0);
    await tab(page, "State graph");
    await page.locator(".analysis .button").waitFor();
    assert.equal(await page.locator(".state").count(), 0);
  });
}

it("checks the hidden instance that is on show, and drops the goals' results at an edit", async (page) => {
  const results = brief(page).locator(".goals > :is(.good, .bad)");
  await openExercise(page, "semaphores/mutex");
  await lockWith(page, "var lock: semaphore := N - 1;");
  await submit(page, "Not yet");
  await button(page, "Replay").click();
  await says(editor(page), "const N = 3");
  await button(page, "Check").click();
  await says(outcome(page), "Checked, not submitted");
  await says(brief(page).locator(".goals > .bad"), "with N = 3");

  await replaceLine(page, "lock: semaphore", "var lock: semaphore := 1;");
  await says(brief(page).locator(".earlier-failures"), /before your latest edit.*with N = 3/);
  assert.equal(await results.count(), 0);
  assert.equal(await outcome(page).textContent(), "");
  await button(page, "Check").click();
  await says(outcome(page), "meets every goal");
});
