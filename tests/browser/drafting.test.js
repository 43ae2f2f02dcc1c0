// Whatever an author does to a draft is saved in the end, or they are asked. With
// SCREENSHOTS=folder, it also pictures each question.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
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
import { restore } from "./stored.js";

const EDITS = "**/api/shelf/*/edits*";
let server, browser, coauthor;

const signUp = (page, name, invitation) =>
  api(page, "POST", "accounts", { username: name, name, password: PASSWORD, invitation });

before(async () => {
  server = await startServer();
  browser = await startBrowser();
  coauthor = (await newPage(browser, server.url)).page;
  await signUp(coauthor, "boris", (await server.foundingLink()).split("#")[1]);
});
after(() => Promise.all([browser?.close(), server?.stop()]));

const read = (id) => api(coauthor, "GET", `shelf/${id}`);
const write = (path, text) => ({ edit: "write", path, text });

async function edit(page, id, ...edits) {
  const { revision } = (await read(id)).lesson;
  await api(page, "POST", `shelf/${id}/edits`, { revision, edits });
}

let authors = 0;

/** Each test has an author of its own, in the editor of a lesson that she shares with Boris. */
function it(name, body) {
  test(name, async () => {
    const { page, faults } = await newPage(browser, server.url, { locale: "en-GB" });
    const username = `anna${++authors}`;
    await signUp(page, username, (await api(coauthor, "POST", "invitations")).secret);
    const { id } = await api(page, "POST", "shelf", { from: "blank", title: "Locks" });
    await api(page, "POST", `shelf/${id}/authors`, { username: "boris" });
    const kinds = { Gates: "write", Old: "quiz", Last: "quiz" };
    const added = Object.entries(kinds).map(([title, kind]) => ({
      edit: "add-exercise",
      title,
      kind,
    }));
    await edit(page, id, ...added, write("notes.txt", "Notes."));
    await page.goto(`/shelf/${id}`);
    try {
      await body(page, id, username);
    } finally {
      await page.context().close();
    }
    assert.deepEqual(faults, []);
  });
}

const main = (page) => page.getByRole("main");
const header = (page) => page.locator(".drafting > header");
const saved = (page) => says(header(page), "Draft saved");
const source = (page, name = "lesson.md") => page.getByRole("textbox", { name });
const setting = (page, label) => page.getByLabel(new RegExp(`^${label}`));
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
const disconnect = (page) => page.context().route(EDITS, (route) => route.abort());
const reconnect = (page) => page.context().unroute(EDITS);

async function show(page, ...names) {
  const outline = page.getByRole("navigation", { name: "Contents of the lesson" });
  for (const name of names) await button(outline, name).click();
}

async function confirm(page, opener, action) {
  await button(page, opener).click();
  await button(dialog(page), action).click();
}

function addPicture(page, name, bytes) {
  const file = { name, mimeType: "", buffer: Buffer.from(bytes) };
  return page.getByLabel("Add a picture").setInputFiles(file);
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

/** Makes one change of every kind. The last is a setting, whose field never loses the focus. */
async function changeEverything(page) {
  await source(page).fill("# Locks\n\nHer words.\n");
  await addPicture(page, "gate.svg", svg(10));
  await page.waitForFunction(() => document.querySelector("textarea").value.includes("gate.svg"));
  await show(page, "notes.txt");
  await confirm(page, "Delete", "Delete");
  await show(page, "Old", "Settings");
  await confirm(page, "Delete the exercise", "Delete");
  await show(page, "Last", "Settings");
  await button(page, "Move earlier").click();
  await show(page, "Gates", "Wrong: never-signals");
  await page.getByLabel("Must fail on").fill("no-deadlock, terminates");
  await button(page, "Add an exercise").click();
  await setting(dialog(page), "Title").fill("Новый");
  await dialog(page).getByLabel(/^Quiz/).check();
  await button(dialog(page), "Add").click();
  await show(page, "Settings");
  await page.getByLabel("Accept solutions that can starve").check();
  await setting(page, "Words that they may not use").pressSequentially("while, goto");
  assert.doesNotMatch(await header(page).textContent(), /Draft saved/);
}

async function assertEverythingSaved(page, id) {
  await saved(page);
  const { files, exercises } = await read(id);
  assert.match(files["lesson.md"], /Her words\.\s+!\[.*\]\(gate\.svg\)/);
  assert.equal(files["gate.svg"], svg(10));
  assert.equal(files["notes.txt"], undefined);
  assert.match(files["gates/wrong/never-signals.pas"], /fails: no-deadlock, terminates/);
  assert.match(files["quiz/task.md"], /^# Новый/);
  assert.deepEqual(
    exercises.map((exercise) => exercise.id),
    ["gates", "last", "quiz"],
  );
  const { forbid, waive } = exercises[0].settings;
  assert.deepEqual([forbid, waive], ['["while", "goto"]', '["no-starvation"]']);
  const keys = await page.evaluate(() => Object.keys(localStorage).join());
  assert.doesNotMatch(keys, /cobegin\.work/);
}

it("keeps every kind of change through a reload, and through leaving", async (page, id) => {
  await disconnect(page);
  await changeEverything(page);
  await page.reload();
  await says(main(page), /kept in this browser.*the picture gate\.svg.*the new exercise “Новый”/);
  await says(header(page), "Unsaved changes");
  await show(page, "Gates", "Settings");
  assert.equal(await setting(page, "Words that they may not use").inputValue(), "while, goto");
  await look(page, "outage");
  await header(page).getByRole("link").click();
  await says(main(page), "Unsaved changes in this browser");
  await reconnect(page);
  await page.getByRole("link", { name: "Locks" }).click();
  await assertEverythingSaved(page, id);
});

it("keeps every kind of change through an outage", async (page, id) => {
  await source(page).waitFor();
  await server.kill();
  try {
    await changeEverything(page);
    await page.goto("about:blank");
  } finally {
    await server.revive();
  }
  await page.goto(`/shelf/${id}`);
  await assertEverythingSaved(page, id);
});

it("does nothing twice, and asks nothing, when replies are lost", async (page, id) => {
  await disconnect(page);
  await changeEverything(page);
  const answered = new Set();
  await page.route(EDITS, async (route) => {
    const change = JSON.stringify(route.request().postDataJSON().edits);
    const response = await route.fetch();
    if (answered.has(change) || !/upload|add-exercise|forbid/.test(change)) {
      return route.fulfill({ response });
    }
    answered.add(change);
    await route.abort();
  });
  await assertEverythingSaved(page, id);
  assert.equal(answered.size, 3);
});

it("keeps every kind of change beside a second tab's", async (page, id) => {
  await disconnect(page);
  const second = await page.context().newPage();
  await second.goto(`/shelf/${id}`);
  await changeEverything(page);
  await source(second).fill("# Locks\n\nThe second tab's words.\n");
  await show(second, "Last");
  await source(second, "last/task.md").fill("# Typed in the second tab\n");
  await says(header(second), "Unsaved changes");
  await page.goto("about:blank");
  await reconnect(second);
  assert.match(await setting(second, "Saved by").inputValue(), /second tab's words/);
  assert.match(await setting(second, "Yours").inputValue(), /Her words/);
  await button(second, "Keep mine").click();
  await assertEverythingSaved(second, id);
  assert.equal((await read(id)).files["last/task.md"], "# Typed in the second tab\n");
});

it("keeps every kind of change through signing in again", async (page, id, username) => {
  await disconnect(page);
  await changeEverything(page);
  await page.context().clearCookies();
  await reconnect(page);
  await setting(main(page), "Username").fill(username);
  await setting(main(page), "Password").fill(PASSWORD);
  await button(main(page), "Sign in").click();
  await assertEverythingSaved(page, id);
});

it("merges every kind of change with a co-author's other ones", async (page, id) => {
  await disconnect(page);
  await changeEverything(page);
  const input = { edit: "configure", id: "gates", key: "input", value: '"1"' };
  await edit(coauthor, id, input, write("his.txt", "His."));
  await reconnect(page);
  await assertEverythingSaved(page, id);
  const { files, exercises } = await read(id);
  assert.deepEqual([files["his.txt"], exercises[0].settings.input], ["His.", '"1"']);
});

it("asks before each kind of change overwrites a co-author's", async (page, id) => {
  await disconnect(page);
  await changeEverything(page);
  const his = ["lesson.md", "gate.svg", "notes.txt", "old/task.md"].map((it) => write(it, "# His"));
  await edit(coauthor, id, ...his, {
    edit: "configure",
    id: "gates",
    key: "forbid",
    value: '["for"]',
  });
  await reconnect(page);
  for (const [change, picture] of [
    ["the text of lesson.md"],
    ["the picture gate.svg", "clash-picture"],
    ["deleting notes.txt"],
    ["deleting the exercise old"],
    ["the setting “forbid” of gates", "clash-setting"],
  ]) {
    await says(dialog(page), change);
    assert.doesNotMatch(await header(page).textContent(), /Draft saved/);
    if (!picture && change.startsWith("the text")) await says(dialog(page), "Saved by boris");
    if (picture) await look(page, picture);
    await button(page, "Keep mine").click();
  }
  await assertEverythingSaved(page, id);

  await edit(coauthor, id, { edit: "configure", id: "gates", key: "forbid", value: '["for"]' });
  await show(page, "Gates", "Settings");
  await setting(page, "Words that they may not use").fill("repeat");
  await button(page, "Take theirs").click();
  await saved(page);
  assert.equal(await setting(page, "Words that they may not use").inputValue(), "for");
});

it("asks about a picture of the same name, and goes on after a refusal", async (page, id) => {
  await addPicture(page, "a.svg", svg(1));
  await page.getByRole("region", { name: "Preview" }).getByRole("img").waitFor();
  await addPicture(page, "A.svg", svg(2));
  await says(dialog(page), "another picture called a.svg");
  await look(page, "namesake");
  await button(page, "Keep both").click();
  await addPicture(page, "a.svg", svg(3));
  await button(page, "Replace it").click();
  await saved(page);
  const { files } = await read(id);
  assert.deepEqual([files["a.svg"], files["A-2.svg"]], [svg(3), svg(2)]);

  await addPicture(page, "huge.png", Buffer.alloc(11 << 20));
  await says(main(page), "huge.png was not added");
  await button(page, "Dismiss").click();
  await addPicture(page, "full.png", Buffer.alloc(10 << 20));
  await says(main(page), /Not saved: the picture full\.png.*10 MiB/);
  await show(page, "Gates", "Settings");
  await setting(page, "Hidden instances").fill("[{ input =");
  await says(main(page), /Not saved\. The value of hidden/);
  await setting(page, "Input").fill("7");
  await says(header(page), "Unsaved changes");
  assert.equal((await read(id)).exercises[0].settings.input, '"7"');
  await look(page, "refusals");
  await button(page, "Publish").click();
  await says(dialog(page), "not be published:the picture full.pngthe setting “hidden” of gates");
  await button(page, "Publish without them").click();
  await says(dialog(page), "Published as version 1");
  await button(dialog(page), "Close").click();
  await button(page, "Discard this change").click();
  await setting(page, "Hidden instances").fill("");
  await saved(page);
});

it("never sets lesson.toml against the same tab's other changes", async (page, id) => {
  await disconnect(page);
  await show(page, "lesson.toml");
  const manifest = source(page, "lesson.toml");
  await manifest.fill(`# Her note.\n${await manifest.inputValue()}`);
  await show(page, "Lesson text");
  await changeEverything(page);
  await show(page, "lesson.toml");
  await says(main(page), "not in this file yet");
  assert.equal(await manifest.isEditable(), false);
  await look(page, "manifest-behind");
  await reconnect(page);
  await page.reload();
  await assertEverythingSaved(page, id);
  await show(page, "lesson.toml");
  await manifest.fill(`# Another.\n${await manifest.inputValue()}`);
  await saved(page);
  assert.match((await read(id)).files["lesson.toml"], /^# Another.\n# Her note.*"goto"/s);
});

it("warns of an exercise that is kept but no longer listed", async (page, id) => {
  await show(page, "Old");
  await edit(coauthor, id, { edit: "remove-exercise", id: "old" });
  await source(page, "old/task.md").fill("# Hers\n");
  await button(page, "Keep mine").click();
  await saved(page);
  await says(main(page), "holds an exercise that is not listed");
  await button(page, "Publish").click();
  await says(dialog(page), "holds an exercise that is not listed");
  await look(page, "unlisted");
  await button(page, "Publish without them").click();
  await says(dialog(page), /Published as version 1.*not listed/s);
});

it("gives the text back when a co-author has deleted the lesson", async (page, id) => {
  await source(page).waitFor();
  await api(coauthor, "DELETE", `shelf/${id}`);
  await source(page).fill("# Locks\n\nHer words.\n");
  await says(main(page), "Not saved: the text of lesson.md");
  await page.reload();
  assert.match(await setting(page, "the text of lesson.md").inputValue(), /Her words/);
  await look(page, "stranded");
});

it("asks before an import erases later work, and restores it", async (page, id, username) => {
  const buffer = await (await page.request.get(`/api/shelf/${id}/archive`)).body();
  await source(page).waitFor();
  await edit(coauthor, id, write("lesson.md", "# Locks\n\nHis words.\n"), write("his.txt", "His."));
  await show(page, "Versions and authors");
  for (const [choice, kept] of [
    ["Keep those files", "His."],
    ["Replace everything", undefined],
  ]) {
    await button(page, "Import a zip").click();
    await setting(page, "Zip file").setInputFiles({ name: "l.zip", mimeType: "", buffer });
    await button(page, "Replace the draft").click();
    await says(dialog(page), "erase what boris saved in his.txt and lesson.md");
    if (kept) await look(page, "import");
    await button(page, choice).click();
    await dialog(page).waitFor({ state: "detached" });
    assert.equal((await read(id)).files["his.txt"], kept);
  }

  await coauthor.goto(`/shelf/${id}`);
  await says(main(coauthor), `${username} has replaced some of your work`);
  await show(coauthor, "History");
  await says(coauthor.getByRole("row").nth(1), `An import by ${username}his.txt and 1 more`);
  await look(coauthor, "history");
  await button(coauthor, "Look").first().click();
  await setting(coauthor, "Files that differ").selectOption("lesson.md");
  assert.match(await setting(coauthor, "Then").inputValue(), /His words/);
  await look(coauthor, "past");
  await button(coauthor, "Restore this file").click();
  await saved(coauthor);
  const { files } = await read(id);
  assert.deepEqual([files["lesson.md"], files["his.txt"]], ["# Locks\n\nHis words.\n", undefined]);
  await button(coauthor.getByRole("row", { name: /An import/ }), "Look").click();
  await button(coauthor, "Restore the whole draft").click();
  await saved(coauthor);
  assert.equal((await read(id)).files["his.txt"], "His.");
  await coauthor.goto("about:blank");
});

it("asks whether a rewritten exercise is to keep its marks", async (page, id) => {
  await button(page, "Publish").click();
  await says(dialog(page), "Published as version 1");
  const quiz = "# Other\n\nWell?\n\n## Right: Yes\n\nSo.\n\n## Wrong: No\n\nNot so.\n";
  await edit(page, id, write("old/task.md", quiz), write("last/task.md", quiz));
  await page.reload();
  await button(page, "Publish").click();
  await says(dialog(page), /belonged to “Last”.*belonged to “Old”/);
  await look(page, "reused-id");
  await button(page, "It is new: give it a new id").first().click();
  await says(dialog(page), /^(?!.*“Last”).*belonged to “Old”/);
  await button(page, "It is the same: keep its marks").click();
  await says(dialog(page), "Published as version 2");
  assert.deepEqual(
    (await read(id)).exercises.map((exercise) => exercise.id),
    ["gates", "old", "last-2"],
  );
});

it("opens stored changes, and says when the browser stores no more", async (page, id) => {
  const { account } = await api(page, "GET", "me");
  await restore(page, "v1-lesson-changes", { ACCOUNT: account.id, LESSON: id });
  await page.reload();
  await saved(page);
  const { files, exercises } = await read(id);
  assert.deepEqual(
    [files["new.txt"], exercises[0].settings.states, exercises.at(-1).id],
    ["Kept.", "5000", "kept"],
  );

  await disconnect(page);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await show(page, "Lesson text");
  await source(page).fill("# Locks\n\nOnly in memory.\n");
  await says(main(page), "cannot store these changes");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await reconnect(page);
  await saved(page);
  assert.match((await read(id)).files["lesson.md"], /Only in memory/);
});
