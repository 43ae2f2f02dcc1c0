// A class submits while its tabs are being closed. COBEGIN_STUDENTS sets its size.

import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import { api, PASSWORD } from "./accounts.js";
import { lockWith, openExercise, outcome } from "./course.js";
import { newPage, site } from "./harness.js";
import { button, says } from "./playground.js";

const it = site();
const STUDENTS = Number(process.env.COBEGIN_STUDENTS ?? 4);
const AT_ONCE = 2;

const signUp = (page, username, invitation) =>
  api(page, "POST", "accounts", { username, name: username, password: PASSWORD, invitation });

async function submitAndClose({ browser, server }, number, code) {
  const { page, faults } = await newPage(browser, server.url);
  await signUp(page, `student${number}`);
  await api(page, "POST", "memberships", { code });
  await openExercise(page, "semaphores/mutex");
  await lockWith(page, `var lock: semaphore := 1; { ${number} }`);
  const context = page.context();
  await button(page, "Submit").click();
  await pause(randomInt(2 ** randomInt(8)));
  await page.close();

  const again = await context.newPage();
  await openExercise(again, "semaphores/mutex");
  await says(outcome(again), "Passed");
  await context.close();
  assert.deepEqual(faults, []);
}

it("gives everyone one attempt and a mark, whenever their tab closes", async (page, shared) => {
  await signUp(page, "teacher", (await shared.server.foundingLink()).split("#")[1]);
  const path = `classes/${(await api(page, "POST", "classes", { name: "Systems" })).id}`;
  await api(page, "PUT", `${path}/assignments/semaphores`, { attempts: 1 });
  const { code } = await api(page, "GET", path);

  const numbers = Array.from({ length: STUDENTS }).keys();
  const work = async () => {
    for (const number of numbers) await submitAndClose(shared, number, code);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));

  const { rows } = await api(page, "GET", `${path}/gradebook`);
  const marks = rows.map((row) => row.marks.filter((mark) => mark.attempts > 0));
  assert.deepEqual(marks, Array(STUDENTS).fill([{ score: 100, attempts: 1 }]));
  assert((await page.request.get("/readyz")).ok());
});
