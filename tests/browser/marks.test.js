// What a class's pages say when lessons are withdrawn, rosters corrected and passwords reset. Each
// step builds on those before it. With SCREENSHOTS=folder, it also pictures them.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { api, dialog, PASSWORD } from "./accounts.js";
import {
  assertAccessible,
  assertFitsWidth,
  NARROW,
  newPage,
  startBrowser,
  startServer,
} from "./harness.js";
import { button, says } from "./playground.js";

const visitors = [];
let server, browser, administrator, teacher, student, course, own;

const main = (page) => page.getByRole("main");
const field = (scope, label) => scope.getByLabel(new RegExp(`^${label}`));

async function awaited(page, path, key) {
  while (!(await api(page, "GET", path))[key]) await pause(50);
}

async function account(username, name, invitation) {
  visitors.push(await newPage(browser, server.url, { locale: "en-GB" }));
  const { page } = visitors.at(-1);
  await api(page, "POST", "accounts", { username, name, password: PASSWORD, invitation });
  return page;
}

async function answer(lesson, exercise, answer) {
  const path = `lessons/${lesson}/exercises/${exercise}/submissions`;
  const { id } = await api(student, "POST", path, { answer });
  await awaited(student, `submissions/${id}`, "grade");
}

async function look(page, name) {
  const picture = (suffix) =>
    process.env.SCREENSHOTS &&
    page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}${suffix}.png`) });
  await picture("");
  await assertAccessible(page);
  const wide = page.viewportSize();
  await page.setViewportSize(NARROW.viewport);
  await picture("-narrow");
  await assertFitsWidth(page);
  await page.setViewportSize(wide);
}

before(async () => {
  server = await startServer(["--lessons", "server/tests/lessons"]);
  browser = await startBrowser();
  administrator = await account(
    "admin",
    "Administrator",
    (await server.foundingLink()).split("#")[1],
  );
  teacher = await account(
    "teacher",
    "Teacher",
    (await api(administrator, "POST", "invitations")).secret,
  );
  student = await account("anna", "Anna");
  course = `classes/${(await api(teacher, "POST", "classes", { name: "Systems" })).id}`;
  await api(student, "POST", "memberships", { code: (await api(teacher, "GET", course)).code });
  const { id, revision } = await api(teacher, "POST", "shelf", { from: "copy", lesson: "trial" });
  const errand = await api(teacher, "POST", `shelf/${id}/publication`, { revision });
  await awaited(teacher, `errands/${errand.id}`, "conclusion");
  own = id;
  for (const lesson of ["trial", own])
    await api(teacher, "PUT", `${course}/assignments/${lesson}`, {});
});
afterEach(() =>
  assert.deepEqual(
    visitors.flatMap(({ faults }) => faults.splice(0)),
    [],
  ),
);
after(() => Promise.all([browser?.close(), server?.stop()]));

test("the gradebook says what its total is made of, and opens work that has no mark", async () => {
  await answer("trial", "count", { kind: "write", parts: ["var", "", ""] });
  await answer(own, "colour", { kind: "quiz", chosen: [0] });
  await teacher.goto(`/${course}/gradebook`);
  const total = teacher.locator("td.total");
  await says(total, "25.0");
  await teacher.getByRole("combobox", { name: "Lesson" }).selectOption(own);
  await says(total, "50.0");
  await teacher.getByRole("columnheader", { name: "Lesson’s mean" }).waitFor();

  await api(teacher, "PUT", `shelf/${own}/withdrawal`, { withdrawn: true });
  await teacher.getByRole("combobox", { name: "Lesson" }).selectOption("");
  await button(teacher, "Refresh").click();
  await says(main(teacher), /Withdrawn: not in the total/);
  await says(total, /^0\.0/);
  await look(teacher, "gradebook-withdrawn");
  await button(teacher, "tried, no mark").click();
  await says(teacher.getByRole("list", { name: "Submissions" }), /not graded/);
});

test("a late pass is told apart, and an empty extension is not given", async () => {
  await answer("trial", "colour", { kind: "quiz", chosen: [1] });
  await api(teacher, "PUT", `${course}/assignments/trial`, { due_at: Date.now() - 1, attempts: 2 });
  await answer("trial", "colour", { kind: "quiz", chosen: [0] });
  await teacher.goto(`/${course}/gradebook`);
  await button(teacher, "Colour").first().click();
  await says(
    dialog(teacher),
    /0 passed\. One of the rest passed only with an answer that does not count/,
  );
  await look(teacher, "failures-late");

  await teacher.goto(`/${course}`);
  await button(teacher, "Give an extension").click();
  await field(dialog(teacher), "Student").selectOption({ label: "Anna anna" });
  await button(teacher, "Give it").click();
  await says(dialog(teacher).getByRole("alert"), /Give a later due date or some extra attempts/);
  await look(teacher, "extension-empty");
});

test("a roster asks whether a namesake is a correction", async () => {
  const entries = ["Anna,0018", "Li Wei,0501"].map((row) => row.split(","));
  await api(
    teacher,
    "POST",
    `${course}/roster`,
    entries.map(([name, number]) => ({ name, number, email: "" })),
  );
  await teacher.goto(`/${course}/students`);
  await button(teacher, "Import a roster").click();
  const buffer = Buffer.from("Name,ID\nAnna,0081\nLi Wei,0502\n");
  await field(teacher, "Choose a file").setInputFiles({
    name: "group.csv",
    mimeType: "text/csv",
    buffer,
  });
  assert(await field(dialog(teacher), "Anna: change 0018 to 0081").isChecked());
  await field(dialog(teacher), "Li Wei: change 0501 to 0502").uncheck();
  await look(teacher, "roster-namesakes");
  await button(teacher, "Add 2 students").click();
  await says(dialog(teacher), /Added: 1/);
  await says(main(teacher), /Anna\s*0081\s*anna[\s\S]*0501[\s\S]*0502/);
});

test("after a reset, another instructor’s class needs a new password", async () => {
  const member = (await api(teacher, "GET", course)).members.find((it) => it.username === "anna");
  const { secret } = await api(teacher, "POST", `${course}/members/${member.id}/reset`);
  await api(student, "POST", "links/reset", { secret, password: "known to two" });
  await administrator.goto("/people");
  await says(
    administrator.getByRole("region", { name: "Password reset links" }),
    /Anna \(anna\)\s*Teacher/,
  );
  await look(administrator, "people-resets");
  await button(administrator.getByRole("row", { name: /Anna.*Student/ }), "Change role").click();
  await says(dialog(administrator), /stops working if you give them a higher role/);
  await look(administrator, "people-promotion");

  const { id } = await api(administrator, "POST", "classes", { name: "Networks" });
  await student.goto(`/join#${(await api(administrator, "GET", `classes/${id}`)).code}`);
  await says(main(student), /reset through a link from Teacher/);
  await button(student, "Join as anna").click();
  await says(main(student).getByRole("alert"), /Choose a new password to join/);
  await field(student, "Present password").fill("known to two");
  await field(student, "New password").fill("hers alone");
  await look(student, "join-own-password");
  await button(student, "Join as anna").click();
  await says(main(student), /Networks[\s\S]*Systems/);

  await teacher.goto(`/${course}/students`);
  await button(teacher, "Reset password").click();
  await button(teacher, "Make the link").click();
  await says(dialog(teacher).getByRole("alert"), /Ask an administrator/);
});
