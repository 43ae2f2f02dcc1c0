// What the next visitor finds, in another tab and on another computer.

import assert from "node:assert/strict";
import {
  changePassword,
  comeBack,
  deleteAccount,
  dialog,
  elsewhere,
  header,
  signUp,
  stored,
} from "./accounts.js";
import { lockWith, openExercise, replaceLine, submit } from "./course.js";
import { site } from "./harness.js";
import { button, editor, link, retype, says } from "./playground.js";

const it = site();

/** Leaves a solution, an unsent edit of it and a program, and a second tab on the exercise. */
async function work(page) {
  await page.goto("/");
  await retype(page, "program secret; begin end.");
  await openExercise(page, "semaphores/mutex");
  await lockWith(page, "var secret: semaphore := 1;", "wait(secret);", "signal(secret)");
  await submit(page, "Passed");
  const username = await signUp(page);
  await replaceLine(page, "var secret", "var secret, unsent: semaphore;");
  const other = await page.context().newPage();
  await openExercise(other, "semaphores/mutex");
  await says(editor(other), "unsent");
  return { username, other };
}

async function assertNothingLeft(page, username) {
  await button(header(page), "Sign in").waitFor();
  await says(editor(page), "Declare what you need");
  assert.doesNotMatch(await stored(page), new RegExp(`secret|${username}`));
  assert.equal(await button(page, "Earlier answers").count(), 0);
}

it("signs out in every tab", async (page) => {
  const { username, other } = await work(page);
  const linked = await page.context().newPage();
  await linked.goto(link({ project: { source: "program secret_link; begin end." } }));
  await says(editor(linked), "secret_link");
  await header(page).getByRole("link", { name: username }).click();
  await button(page, "Sign out").click();
  await button(dialog(page), "Sign out").click();
  await says(editor(linked), "producer");
  await assertNothingLeft(other, username);
  assert.equal(await button(other, "Sign in again").count(), 0);
});

it("erases an account that is deleted elsewhere from tabs that are open", async (page, shared) => {
  const { username, other } = await work(page);
  await elsewhere(shared, username, deleteAccount);
  await comeBack(page);
  for (const tab of [page, other]) await assertNothingLeft(tab, username);
});

it("hides the drafts of an ended session, and erases them with the account", async (page, shared) => {
  const { username, other } = await work(page);
  await other.close();
  await elsewhere(shared, username, changePassword);
  await page.goto("/");
  await button(page, "Sign in again").waitFor();
  await button(page, "Examples").click();
  await button(page, "New in C").waitFor();
  assert.doesNotMatch(await page.locator("body").textContent(), /secret/);
  assert.match(await stored(page), /unsent/);

  await page.goto("about:blank");
  await elsewhere(shared, username, deleteAccount);
  await openExercise(page, "semaphores/mutex");
  await assertNothingLeft(page, username);
});
