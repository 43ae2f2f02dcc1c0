import assert from "node:assert/strict";
import { changePassword, dialog, elsewhere, outage, signIn, signUp, stored } from "./accounts.js";
import { brief, lockWith, openExercise, outcome, replaceLine, submit } from "./course.js";
import { assertAccessible, site } from "./harness.js";
import { button, editor, says } from "./playground.js";

const it = site();
const MUTEX = "/api/lessons/semaphores/exercises/mutex/submissions";
const QUIZ = "/api/lessons/semaphores/exercises/negative-count/submissions";
const RIGHT = {
  kind: "write",
  parts: ["var far: semaphore := 1;\n", "wait(far);\n", "signal(far)\n"],
};

const history = async (page, path) => (await page.request.get(path)).json();

async function graded(request, answer) {
  const reply = await request.post(MUTEX, { data: { answer } });
  const { id } = await reply.json();
  while (!(await (await request.get(`/api/submissions/${id}`)).json()).grade);
  return reply;
}

it("takes a double click for one attempt, however quick the grade", async (page) => {
  await openExercise(page, "semaphores/negative-count");
  await page.getByLabel("−3, and three").check();
  const clicks = await page.evaluateHandle(() =>
    [1, 2].map((detail) => new MouseEvent("click", { bubbles: true, detail })),
  );
  for (const at of [0, 1]) {
    const sent = page.waitForResponse((reply) => reply.request().method() === "POST");
    await button(page, "Submit").evaluate(
      (it, [all, at]) => it.dispatchEvent(all[at]),
      [clicks, at],
    );
    await sent;
    await says(outcome(page), "Not yet");
  }
  assert.equal((await history(page, QUIZ)).length, 1);
});

it("makes one guest of a first submission whose reply is lost", async (page, { server }) => {
  await openExercise(page, "semaphores/negative-count");
  await page.getByLabel("−2, and two").check();
  let lost;
  const loseReply = async (route) => {
    const [headers, body] = [{ "content-type": "application/json" }, route.request().postData()];
    lost = await (await fetch(new URL(QUIZ, server.url), { method: "POST", headers, body })).json();
    await route.abort();
  };
  await page.route(`**${QUIZ}*`, loseReply, { times: 1 });
  await submit(page, "Passed");
  assert.deepEqual(
    (await history(page, QUIZ)).map(({ id }) => id),
    [lost.id],
  );
});

async function submitUnanswered(page, server) {
  await openExercise(page, "semaphores/negative-count");
  await page.getByLabel("−2, and two").check();
  let lost;
  await page.route(`**${QUIZ}*`, async (route) => {
    if (route.request().method() !== "POST") return route.continue();
    const [headers, body] = [{ "content-type": "application/json" }, route.request().postData()];
    lost ??= fetch(new URL(QUIZ, server.url), { method: "POST", headers, body });
    await lost;
    await route.abort();
  });
  await submit(page, "keeps trying");
  return (await (await lost).json()).id;
}

const quizIds = async (page) => (await history(page, QUIZ)).map(({ id }) => id);

it("gives a new account the submission whose reply was lost", async (page, { server }) => {
  const id = await submitUnanswered(page, server);
  await signUp(page);
  await says(outcome(page), /^Passed/);
  assert.deepEqual(await quizIds(page), [id]);
});

it("counts an answer once, however long ago its reply was lost", async (page, { server }) => {
  const id = await submitUnanswered(page, server);
  await page.goto("about:blank");
  await page.unrouteAll();
  await page.clock.setSystemTime(Date.now() + 86_400_000);
  await openExercise(page, "semaphores/negative-count");
  await says(outcome(page), "never confirmed");
  await submit(page, /^Passed/);
  assert.deepEqual(await quizIds(page), [id]);
});

it("keeps the stored draft when a guest with a full browser signs up", async (page) => {
  await openExercise(page, "semaphores/mutex");
  await replaceLine(page, "Declare what you need", "var kept: semaphore;");
  await page.evaluate(() => {
    for (let size = 1 << 20, at = 0; size >= 1; at++) {
      try {
        localStorage.setItem(`filler${at}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await replaceLine(page, "var kept", `var kept, ${"longer".repeat(20)}: semaphore;`);
  await signUp(page);
  page.on("dialog", (prompt) => prompt.accept());
  await page.reload();
  await says(editor(page), "var kept");
});

it("says that an answer was never sent, if that was long ago", async (page) => {
  await openExercise(page, "semaphores/negative-count");
  await page.getByLabel("−2, and two").check();
  const end = await outage(page);
  await submit(page, "keeps trying");
  await page.goto("about:blank");
  await end();
  await page.clock.setSystemTime(Date.now() + 86_400_000);
  await openExercise(page, "semaphores/negative-count");
  await says(outcome(page), "never confirmed");
  assert.deepEqual(await history(page, QUIZ), []);
  await submit(page, /^Passed/);
});

it("offers to sign in when Submit finds the session over, and then submits", async (page, shared) => {
  await openExercise(page, "semaphores/mutex");
  const username = await signUp(page);
  await lockWith(page, "var lock: semaphore := 2;");
  await elsewhere(shared, username, changePassword);
  await submit(page, "you are signed out");
  await replaceLine(page, "lock: semaphore", "var lock: semaphore := 1;");
  await says(outcome(page), /^$/);
  assert.doesNotMatch(await stored(page), /semaphore := 2/);
  await submit(page, "you are signed out");
  await button(page, "Sign in again").waitFor();
  await assertAccessible(page);
  await button(page, "Sign in and submit it").click();
  await signIn(page, username);
  await says(outcome(page), "Passed");
  assert.equal((await history(page, MUTEX)).length, 1);
});

it("shows a pass from another computer before an older draft", async (page, shared) => {
  await openExercise(page, "semaphores/mutex");
  const username = await signUp(page);
  await replaceLine(page, "Declare what you need", "var near: semaphore;");
  await elsewhere(shared, username, (request) => graded(request, RIGHT));
  await page.reload();
  await says(editor(page), "var far");
  await says(outcome(page), /another draft.*Passed/);
  await button(page, "Show it").click();
  await says(editor(page), "var near");
  await page.reload();
  await says(editor(page), "var near");
});

it("reopens any earlier submission, in either syntax, and keeps the draft", async (page) => {
  await graded(page.request, {
    kind: "write",
    dialect: "c",
    parts: ["semaphore oldest = 1;\n", "P(oldest);\n", "V(oldest);\n"],
  });
  for (let count = 0; count < 21; count++) await graded(page.request, RIGHT);
  await openExercise(page, "semaphores/mutex");
  await replaceLine(page, "var far", "var unsent: semaphore;");
  const reopen = (text) =>
    button(dialog(page).getByRole("article").filter({ hasText: text }).first(), "Open").click();

  await button(page, "Earlier answers").click();
  await button(page, "Show older ones").click();
  await assertAccessible(page);
  await reopen("oldest");
  await says(editor(page), /semaphore oldest.*void customer/s);
  await says(outcome(page), "Passed");

  await button(page, "Earlier answers").click();
  await reopen("var far");
  await says(editor(page), "var far");
  await button(page, "Earlier answers").click();
  await reopen("var unsent");
  await says(editor(page), "var unsent");
  assert.doesNotMatch(await brief(page).textContent(), /Passed/);
});
