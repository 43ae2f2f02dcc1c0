// Ways to work through the course as a learner does.

import { button, editor, says } from "./playground.js";

export const brief = (page) => page.getByRole("region", { name: "Exercise" });
export const outcome = (page) => brief(page).locator(".feedback");

export async function openExercise(page, exercise) {
  await page.goto(`/course/${exercise}`);
  await brief(page).waitFor();
}

/** Replaces the line of the program that holds `old`. */
export async function replaceLine(page, old, text) {
  await editor(page).locator(".cm-line", { hasText: old }).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.insertText(text);
}

export async function submit(page, expected) {
  await button(page, "Submit").click();
  await says(outcome(page), expected);
}

/** Fills in the three parts of `semaphores/mutex`. */
export async function lockWith(page, declaration, before = "wait(lock);", after = "signal(lock)") {
  await replaceLine(page, "Declare what you need", declaration);
  await replaceLine(page, "Before the deposit", before);
  await replaceLine(page, "After the deposit", after);
}
