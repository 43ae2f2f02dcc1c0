// Every editor, through every event that could lose what was typed into it.

import assert from "node:assert/strict";
import {
  changePassword,
  comeBack,
  dialog,
  elsewhere,
  header,
  newUsername,
  outage,
  signIn,
  signUp,
} from "./accounts.js";
import { brief, outcome, replaceLine } from "./course.js";
import { site } from "./harness.js";
import { button, editor, group, retype, says, stepUntil, token } from "./playground.js";

const it = site();

const predicted = (page) => page.getByRole("textbox", { name: "Every possible output" });
const example = (page) => page.locator(".example").first();
const CHOICES = { first: "−3, and three", second: "−2, and two" };
const finished = (page, name) => page.locator(`.token[title="${name} has finished"]`);

/** Each can `type` one of two texts over the other, and waits until it `shows` that one. */
const EDITORS = {
  write: {
    path: "/course/semaphores/mutex",
    type: (page, text) => replaceLine(page, /Declare what|var first/, `var ${text}: semaphore;`),
    shows: (page, text) => says(editor(page), `var ${text}:`),
  },
  break: {
    path: "/course/semaphores/lost-wake-up",
    async type(page, text) {
      await button(page, "Restart").click();
      await stepUntil(page, "main", token(page, "customer"));
      if (text === "first") await token(page, "customer").click();
      await stepUntil(page, "courier", finished(page, "courier"));
      if (text === "first")
        await stepUntil(page, "customer", token(group(page, /bell/), "customer"));
    },
    async shows(page, text) {
      await finished(page, "courier").waitFor();
      await says(outcome(page), text === "first" ? /That did it|You broke it/ : "once your run");
    },
  },
  predict: {
    path: "/course/semaphores/who-goes-first",
    type: (page, text) => predicted(page).fill(text),
    shows: (page, text) =>
      page.waitForFunction(
        (it) => document.querySelector(".prediction textarea")?.value === it,
        text,
      ),
  },
  quiz: {
    path: "/course/semaphores/negative-count",
    type: (page, text) => page.getByLabel(CHOICES[text]).check(),
    shows: (page, text) =>
      page.getByRole("radio", { name: CHOICES[text], checked: true }).waitFor(),
  },
  playground: {
    path: "/",
    type: (page, text) => retype(page, `program ${text}; begin end.`),
    shows: (page, text) => says(editor(page), `program ${text};`),
  },
  "lesson's example": {
    path: "/course/semaphores",
    async type(page, text) {
      await editor(example(page)).focus();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(`program ${text}; begin end.`);
    },
    shows: (page, text) => says(editor(example(page)), `program ${text};`),
  },
};

/** Each happens in turn to a page that shows the first text, and must leave it so. */
const EVENTS = {
  "a reload": (page) => page.reload(),
  async "a second tab"(page, { path, type, shows }) {
    const other = await page.context().newPage();
    await other.goto(path);
    await shows(other, "first");
    await type(other, "second");
    await shows(other, "second");
    await page.reload();
    await shows(page, "first");
    await other.reload();
    await shows(other, "second");
    await other.close();
  },
  async "a sign-up"(page, _, visit) {
    visit.username = await signUp(page);
  },
  async "an outage"(page, _, { username }) {
    const end = await outage(page);
    await page.reload();
    await header(page).getByRole("link", { name: username }).waitFor();
    await end();
  },
  async "a session that ends elsewhere"(page, { shows }, { username, shared }) {
    await elsewhere(shared, username, changePassword);
    await comeBack(page);
    await button(page, "Sign in again").click();
    await shows(page, "first");
    await signIn(page, username);
  },
  async "a sign-out that keeps it, and a sign-in"(page, { path }, { username }) {
    await header(page).getByRole("link", { name: username }).click();
    await button(page, "Sign out").click();
    await says(dialog(page), "2 drafts exist only in this browser");
    await page.getByLabel("This is my own computer").check();
    await button(dialog(page), "Sign out").click();
    await button(header(page), "Sign in").waitFor();
    await page.goto(path);
    await button(header(page), "Sign in").click();
    await signIn(page, username);
  },
};

for (const [name, subject] of Object.entries(EDITORS)) {
  it(`keeps what is typed: ${name}`, async (page, shared) => {
    const visit = { shared };
    await page.goto(subject.path);
    await subject.type(page, "first");
    for (const [event, happen] of Object.entries(EVENTS)) {
      try {
        await happen(page, subject, visit);
        await subject.shows(page, "first");
      } catch (cause) {
        throw new Error(`${name}, through ${event}: ${cause.message}`, { cause });
      }
    }
  });
}

for (const name of ["write", "break", "predict", "quiz"]) {
  it(`submits once through an outage and a reload: ${name}`, async (page) => {
    const { path, type, shows } = EDITORS[name];
    await page.goto(path);
    await type(page, "first");
    const end = await outage(page);
    await button(page, "Submit").click();
    await says(outcome(page), "keeps trying");
    await page.reload();
    await page.getByText("The server cannot be reached").waitFor();
    await end();
    await says(outcome(page), /Not yet|Passed/);
    await shows(page, "first");
    const [standing] = await (await page.request.get("/api/progress")).json();
    assert.equal(standing.attempts, 1);
  });
}

it("asks whose a guest's work is before signing in, and keeps it if told", async (page, shared) => {
  const [{ path, type, shows }, username] = [EDITORS.write, newUsername()];
  await elsewhere(shared, username);
  await page.goto(path);
  await type(page, "first");
  await button(page, "Submit").click();
  await says(outcome(page), "Not yet");
  await type(page, "second");
  await button(header(page), "Sign in").click();
  await says(dialog(page), "will be lost for good");
  assert.equal(await page.getByRole("radio").and(page.locator(":invalid")).count(), 2);
  await signIn(page, username, "It is mine");
  await shows(page, "second");
  assert.equal((await (await page.request.get("/api/progress")).json()).length, 1);
});

it("offers the draft of a tab that was closed", async (page) => {
  const { path, type, shows } = EDITORS.write;
  await page.goto(path);
  await type(page, "first");
  const other = await page.context().newPage();
  await other.goto(path);
  await type(other, "second");
  await other.goto("about:blank");
  await page.reload();
  await button(brief(page), "Show it").click();
  await shows(page, "second");
  await button(brief(page), "Show it").click();
  await shows(page, "first");
});

it("holds an answer in memory when storage is off, and asks before leaving", async (page) => {
  const { path, type, shows } = EDITORS.write;
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  await page.goto(path);
  await type(page, "first");
  await says(outcome(page), "will not store your draft");
  await signUp(page);
  await shows(page, "first");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  assert.equal((await asked).type(), "beforeunload");
  await (await asked).dismiss();
});
