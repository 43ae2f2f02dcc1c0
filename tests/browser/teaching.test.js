// One term of teaching, from the server's first start to the exported marks. Each step builds on
// those before it. With SCREENSHOTS=folder, it also pictures every page that it passes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { brief, outcome, replaceLine, submit } from "./course.js";
import {
  assertAccessible,
  assertFitsWidth,
  NARROW,
  newPage,
  startBrowser,
  startServer,
} from "./harness.js";
import { button, editor, retype, says } from "./playground.js";
import { restore } from "./stored.js";

const PASSWORD = "correct horse";
const STUDENT = "王小明 <img src=x onerror=alert(1)>";
const visitors = [];
let server, browser, administrator, teacher, student, classPage, editorPage;

async function visitor(options) {
  visitors.push(await newPage(browser, server.url, { locale: "en-GB", ...options }));
  return visitors.at(-1).page;
}

before(async () => {
  server = await startServer();
  browser = await startBrowser();
  administrator = await visitor();
  teacher = await visitor({ timezoneId: "Europe/Moscow" });
  student = await visitor({ timezoneId: "Asia/Shanghai" });
});
afterEach(() =>
  assert.deepEqual(
    visitors.flatMap(({ faults }) => faults.splice(0)),
    [],
  ),
);
after(() => Promise.all([browser?.close(), server?.stop()]));

const dialog = (page) => page.getByRole("dialog");
const link = (scope, name) => scope.getByRole("link", { name, exact: true });
const field = (scope, label) => scope.getByLabel(new RegExp(`^${label}`));
const main = (page) => page.getByRole("main");
const close = (page) => button(dialog(page), "Close").click();

async function look(page, name) {
  const picture = (suffix) =>
    process.env.SCREENSHOTS &&
    page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}${suffix}.png`) });
  // A blemish fails its step at the end, so that the steps after it can still run.
  const note = (error) => visitors[0].faults.push(`${name}: ${error.message}`);
  await picture("");
  await assertAccessible(page).catch(note);
  const wide = page.viewportSize();
  await page.setViewportSize(NARROW.viewport);
  await picture("-narrow");
  await assertFitsWidth(page).catch(note);
  await page.setViewportSize(wide);
}

async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

/** Opens a dialog, fills it in and sends it. */
async function ask(page, opener, values, action) {
  await button(page, opener).click();
  await fill(dialog(page), values);
  await button(dialog(page), action).click();
}

async function signUp(page, Name, Username) {
  await fill(page, { Name, Username, "New password": PASSWORD });
  await button(page, "Create my account").click();
}

async function download(page, name) {
  const saved = page.waitForEvent("download");
  await link(page, name).click();
  return readFileSync(await (await saved).path());
}

async function publish(page, expected) {
  await button(page, "Publish").click();
  await says(dialog(page), expected);
}

const saved = (page) => says(page.locator(".drafting > header"), /Draft saved/);
const outline = (page) => page.getByRole("navigation", { name: "Contents of the lesson" });

test("the first link makes an administrator, who invites an instructor", async () => {
  const first = await server.foundingLink();
  await administrator.goto(first);
  await says(main(administrator), /makes you the administrator/);
  await look(administrator, "welcome");
  await signUp(administrator, "Administrator", "admin");
  await link(administrator, "People").click();
  await ask(administrator, "Invite an instructor", {}, "Make the link");
  const invitation = await field(administrator, "One-time link").inputValue();
  await look(administrator, "invitation");

  await teacher.goto(first);
  await says(main(teacher), /has been used/);
  await teacher.goto(invitation);
  await signUp(teacher, "Преподаватель", "teacher");
  await says(main(teacher), /You have no class yet/);
  assert.equal(await link(teacher, "People").count(), 0);
  await administrator.reload();
  await says(main(administrator), /Преподаватель\s*teacher\s*Instructor/);
  await look(administrator, "people");
});

test("she creates a class, and imports a roster that Excel saved in Windows-1251", async () => {
  await ask(teacher, "New class", { "Name of the class": "Systems 101" }, "Create the class");
  await link(teacher, "Students").click();
  classPage = teacher.url().replace(/\/students$/, "");
  await button(teacher, "Import a roster").click();
  const text = "Фамилия;Имя;Номер зачетки\r\nИванова;Мария;0071\r\nПетров;Сергей;0072\r\n";
  const bytes = [...text].map((letter) => letter.charCodeAt(0) - (letter > "z" ? 0x350 : 0));
  const file = { name: "group.csv", mimeType: "text/csv", buffer: Buffer.from(bytes) };
  await field(teacher, "Choose a file").setInputFiles(file);
  await says(dialog(teacher), /Иванова Мария\s*0071/);
  await look(teacher, "roster");
  await button(teacher, "Add 2 students").click();
  await says(dialog(teacher), /Added: 2/);
  await close(teacher);
  assert.match(`${await download(teacher, "Personal links (CSV)")}`, /0072,,http:.*\/join#\w{10}/);
});

test("she writes a lesson, which is refused while it is broken", async () => {
  await link(teacher, "My lessons").click();
  await ask(teacher, "New lesson", { Title: "Counting" }, "Start writing");
  const source = teacher.getByRole("textbox", { name: "lesson.md" });
  await source.fill("# Counting\n\nTwo gates can **lose count**.\n\n<script>alert(1)</script>\n");
  editorPage = teacher.url();
  const preview = teacher.getByRole("region", { name: "Preview" });
  await says(preview, /Two gates can lose count\.\s*<script>/);
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20" onload="alert(1)"/>';
  const picture = { name: "my gates.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) };
  await field(teacher, "Add a picture").setInputFiles(picture);
  await preview.getByRole("img").waitFor();
  await look(teacher, "editor-text");

  for (const [Title, kind] of [
    ["A question", /^Quiz/],
    ["Turnstiles", /^Write/],
  ]) {
    await button(teacher, "Add an exercise").click();
    await fill(dialog(teacher), { Title });
    await dialog(teacher).getByLabel(kind).check();
    await button(dialog(teacher), "Add").click();
    await says(preview, new RegExp(Title));
  }
  await look(teacher, "editor-statement");
  await button(outline(teacher), "Settings").click();
  await fill(teacher, { "Words that they may not use": "while, repeat" });
  await button(teacher, "Move earlier").click();
  await says(outline(teacher), /Turnstiles[\s\S]*A question/);
  await look(teacher, "editor-settings");
  await button(outline(teacher), "Reference solution").click();
  await replaceLine(teacher, "wait(lock)", "{ forgotten }");
  await look(teacher, "editor-solution");
  await publish(teacher, /Not published[\s\S]*turnstiles\/right\/reference\.pas/);
  await look(teacher, "publish-refused");
  await button(dialog(teacher), "turnstiles/right/reference.pas").click();
  await replaceLine(teacher, "forgotten", "wait(lock);");

  await button(teacher, "View as a student").click();
  await says(brief(teacher), /This is the draft[\s\S]*while/);
  await link(teacher, "Back to the editor").click();
  await publish(teacher, /Published as version 1/);
  await look(teacher, "published");
});

test("she assigns it, in her own time zone", async () => {
  await link(teacher, "Go to your classes").click();
  await link(teacher, "Systems 101").click();
  await button(teacher, "Assign a lesson").click();
  await field(dialog(teacher), "Lesson").selectOption({ label: "Counting" });
  await fill(dialog(teacher), { Due: "2099-03-01T18:00", Attempts: "3" });
  await look(teacher, "assign");
  await button(dialog(teacher), "Assign").click();
  await says(main(teacher), /1 Mar 2099, 18:00/);
});

test("a guest joins by the link, keeps his progress, fails and then passes", async () => {
  await student.goto("/course/semaphores/negative-count");
  await brief(student).getByRole("radio").first().check();
  await submit(student, /Passed|Not yet|%/);
  await link(teacher, "Students").click();
  await student.goto(await field(teacher, "Link for students").inputValue());
  await says(main(student), /Systems 101[\s\S]*will stay yours/);
  await look(student, "join");
  await signUp(student, STUDENT, "wang");
  await button(student, "Join as wang").click();
  await says(main(student), /Due 1 Mar 2099, 23:00/);
  await look(student, "homework");
  assert.equal((await (await student.request.get("/api/progress")).json()).length, 1);

  await link(student, "Counting").click();
  await says(main(student), /3 attempts at each exercise/);
  await look(student, "lesson");
  await student.getByRole("link", { name: /Turnstiles/ }).click();
  await replaceLine(student, "Declare what you need", "var lock: semaphore := 1;");
  await replaceLine(student, "Before counting", "wait(lock);");
  await submit(student, /1 of 4 goals is met/);
  await says(brief(student), /2 of 3 attempts left/);
  await look(student, "exercise");
  await replaceLine(student, "After counting", "signal(lock)");
  await submit(student, /Every goal is met/);
  await link(student, "Course").click();
  await says(main(student), /A course in concurrent programming/);
  assert.doesNotMatch(await main(student).textContent(), /You need no account/);
  await student.goto(`${classPage}/gradebook`);
  await says(main(student), /Only instructors/);
});

test("she sees how he failed, replays it, and exports the marks", async () => {
  await teacher.reload();
  await says(main(teacher), /3 students/);
  await says(main(teacher), /1 student is not on the roster.*personal link/);
  await says(teacher.getByRole("row").nth(1), /王小明.*Not on the roster/);
  await look(teacher, "students");
  await link(teacher, "Gradebook").click();
  await says(teacher.getByRole("row", { name: /王小明/ }), /Not on the roster\s*50\.0\s*100/);
  await look(teacher, "gradebook");
  const search = teacher.getByRole("searchbox", { name: "Name or number" });
  await search.fill("wáng");
  await teacher.getByRole("row", { name: /Петров/ }).waitFor({ state: "detached" });
  await button(teacher, "100").click();
  await says(main(teacher), /Version 1/);
  await teacher.goBack();
  assert.equal(await search.inputValue(), "wáng");
  const rows = [
    "\ufeffName,Student number,Email,Username,Total,Counting: Turnstiles,Counting: A question",
    "Иванова Мария,0071,,,0,,",
    "Петров Сергей,0072,,,0,,",
    `${STUDENT},,,wang,50,100,\r\n`,
  ];
  assert.equal(`${await download(teacher, "Export CSV")}`, rows.join("\r\n"));

  await button(teacher, "Turnstiles").click();
  await says(dialog(teacher), /A deadlock[\s\S]*1 student/);
  await look(teacher, "failures");
  await link(dialog(teacher), "See one").first().click();
  await teacher
    .getByRole("button", { name: /^Replay/ })
    .first()
    .click();
  await says(teacher.locator(".narration"), /deadlock/i);
  await look(teacher, "work");
  await replaceLine(teacher, "After counting", "{ a trial }");
  await button(teacher, "As submitted").click();
  await says(main(teacher), /After counting/);
  await teacher.getByRole("button", { name: /100%/ }).click();
  await says(main(teacher), /signal\(lock\)/);
});

test("two editors cannot overwrite each other, and an outage loses nothing", async () => {
  const source = (page) => page.getByRole("textbox", { name: "lesson.md" });
  for (const page of [teacher, administrator]) await page.goto(editorPage);
  await source(teacher).waitFor();
  await source(administrator).fill("# Counting\n\nHis words.\n");
  await saved(administrator);
  await source(teacher).fill("# Counting\n\nHer words.\n");
  assert.match(await field(teacher, "Saved by Administrator").inputValue(), /His words/);
  await look(teacher, "clash");
  await button(teacher, "Keep mine").click();
  await saved(teacher);

  await server.kill();
  await source(teacher).fill("# Counting\n\nHer later words.\n");
  await says(main(teacher), /kept in this browser/);
  await teacher.goto("about:blank");
  await server.revive();
  await teacher.goto(editorPage);
  await saved(teacher);
  await administrator.reload();
  assert.match(await source(administrator).inputValue(), /Her later words/);

  const { account } = await (await teacher.request.get("/api/me")).json();
  await restore(teacher, "v1-lesson", {
    ACCOUNT: account.id,
    LESSON: editorPage.split("/").at(-1),
  });
  await teacher.reload();
  await saved(teacher);
  assert.match(await source(teacher).inputValue(), /Her last words/);
});

test("a fix changes marks only when she accepts a regrading", async () => {
  await link(student, "Classes").click();
  await link(student, "Counting").click();
  await student.getByRole("link", { name: /A question/ }).click();
  await student.getByLabel("It fails").check();
  await button(student, "Submit").click();
  await says(brief(student), /Your mark: 0%/);
  assert.notEqual(await outcome(student).innerText(), "");

  await button(outline(teacher), "A question").click();
  const quiz = "# A question\n\nWhich?\n\n## Wrong: It blocks\n\nNo.\n\n## Right: It fails\n\nYes.";
  await teacher.getByRole("textbox", { name: "a-question/task.md" }).fill(quiz);
  await publish(teacher, /Published as version 2/);
  await close(teacher);
  await button(teacher, "Versions and authors").click();
  await look(teacher, "versions");
  const buffer = await download(teacher, "Export the draft");
  await link(main(teacher), "My lessons").click();
  await button(teacher, "Import a zip").click();
  await field(teacher, "Zip file").setInputFiles({ name: "l.zip", mimeType: "", buffer });
  await button(teacher, "Import").click();
  await says(outline(teacher), /Turnstiles/);
  await link(main(teacher), "My lessons").click();
  await says(main(teacher), /built-in course/);
  await look(teacher, "shelf");

  await teacher.goto(classPage);
  await button(teacher, "Give an extension").click();
  await says(dialog(teacher), "The class’s is 1 Mar 2099");
  await field(dialog(teacher), "Student").and(teacher.locator(":focus")).waitFor();
  await field(dialog(teacher), "Student").selectOption({ label: "Иванова Мария 0071" });
  await fill(dialog(teacher), { "Their due date": "2099-03-08T18:00", "Extra attempts": "1" });
  await button(teacher, "Give it").click();
  await says(main(teacher), /Иванова Мария\s*Due 8 Mar 2099/);
  await button(teacher, "Give an extension").click();
  await field(dialog(teacher), "Student").selectOption({ label: "Иванова Мария 0071" });
  await says(dialog(teacher), "already have an extension");
  await fill(dialog(teacher), { "Extra attempts": "2" });
  await button(teacher, "Give it").click();
  await says(main(teacher), /Due 8 Mar 2099, 18:00.*2 extra attempts/);
  await look(teacher, "assignments");
  await button(teacher, "Regrade").click();
  await says(dialog(teacher), /One mark would change[\s\S]*A question\s*0%\s*100%/);
  await look(teacher, "regrade");
  await button(teacher, "Accept the new grades").click();
  await says(dialog(teacher), /are recorded/);
  await link(student, "Classes").click();
  await says(main(student), /2 of 2 solved, mark 100%/);
  await teacher.goto(`${classPage}/gradebook`);
  await button(teacher, "100").last().click();
  await says(main(teacher), /Version 2[\s\S]*Chosen\s*It fails/);
  await look(teacher, "work-quiz");
});

test("he forgets his password, gets back in, and deletes his data", async () => {
  await student.goto("/account");
  await button(student, "Sign out").click();
  await fill(main(student), { Username: "wang", Password: "forgotten" });
  await button(main(student), "Sign in").click();
  await says(main(student).getByRole("alert"), /password is wrong/);
  await look(student, "sign-in");
  assert.deepEqual(
    await student.evaluate(() => Object.keys(localStorage).filter((key) => /answers/.test(key))),
    [],
  );

  await teacher.goto(`${classPage}/students`);
  await ask(teacher, "Reset password", {}, "Make the link");
  await student.goto(await field(teacher, "One-time link").inputValue());
  await fill(student, { "New password": "another password" });
  await button(student, "Set the password").click();
  await student.getByRole("link", { name: /王小明/ }).click();
  assert.equal(JSON.parse(await download(student, "Download my data")).submissions.length, 4);
  await ask(student, "Delete my data", { Password: "another password" }, "Delete my data");
  await button(main(student), "Sign in").waitFor();
  await teacher.reload();
  await says(main(teacher), /2 students/);
  await link(teacher, "Settings").click();
  await look(teacher, "settings");

  await link(teacher, "Преподаватель").click();
  await ask(teacher, "New token", { Name: "laptop" }, "Make the token");
  assert.match(await field(dialog(teacher), "API token").inputValue(), /^cobegin_/);
  await close(teacher);
  await look(teacher, "account");
});

test("she pastes a program in C over the sample, and starts its solutions again", async () => {
  await link(teacher, "My lessons").click();
  await ask(teacher, "New lesson", { Title: "Old work" }, "Start writing");
  await button(teacher, "Add an exercise").click();
  await fill(dialog(teacher), { Title: "Adding" });
  await dialog(teacher)
    .getByLabel(/^Write/)
    .check();
  await button(dialog(teacher), "Add").click();
  await button(outline(teacher), "Program").click();
  await says(main(teacher), /Students edit only what stands between/);
  await retype(teacher, "int n;\nvoid main() {\n//<< sum\nn = 0;\n//>>\nassert(n == 2);\n}\n");
  await says(main(teacher), /This looks like C/);
  await look(teacher, "editor-c");
  await button(teacher, "Make it a C exercise").click();
  await says(teacher.locator(".bench-bar"), "adding/program.c");
  await saved(teacher);
  const lesson = teacher.url().split("/").at(-1);
  const { files } = await (await teacher.request.get(`/api/shelf/${lesson}`)).json();
  assert.doesNotMatch(Object.keys(files).join(), /\.pas/);

  await button(outline(teacher), "Reference solution").click();
  await says(main(teacher), /does not fit the program, where students edit sum/);
  await look(teacher, "editor-misfit");
  await ask(teacher, "Start again from the program", {}, "Replace the text");
  await replaceLine(teacher, "n = 0;", "n = 2;");
  await says(editor(teacher), /n = 2;\s*assert/);

  await button(outline(teacher), "Settings").click();
  await fill(teacher, { "Hidden instances": "[{ constants = { Gone = 3 } }]" });
  await button(outline(teacher), "Program").click();
  await says(teacher.locator(".remarks"), /Gone/);
  await button(teacher.locator(".remarks"), "Settings").click();
  await field(teacher, "Hidden instances").waitFor();
});
