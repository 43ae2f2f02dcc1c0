import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { after, before, test } from "node:test";
import { brief, lockWith, outcome, replaceLine, submit } from "./course.js";
import { BINARY, site } from "./harness.js";
import { button, check, editor, program, retype, says } from "./playground.js";

const it = site();
const root = mkdtempSync(join(tmpdir(), "cobegin-export-"));
const folder = join(root, "under/here");
const exportTo = (to) => spawnSync(BINARY, ["export", to], { encoding: "utf8" });

/** A host that knows only files, and not even the type of WebAssembly. */
const host = createServer((request, response) => {
  const { pathname } = new URL(request.url, "http://host");
  const found = statSync(join(root, pathname), { throwIfNoEntry: false });
  if (!found) return response.writeHead(404).end();
  if (found.isDirectory() && !pathname.endsWith("/")) {
    return response.writeHead(301, { location: `${pathname}/` }).end();
  }
  const file = join(root, pathname, found.isDirectory() ? "index.html" : "");
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
  response.writeHead(200, { "content-type": types[extname(file)] ?? "application/octet-stream" });
  response.end(readFileSync(file));
});
const address = (path) => `http://127.0.0.1:${host.address().port}/under/here/${path}`;

before(async () => {
  assert.equal(exportTo(folder).status, 0);
  await once(host.listen(0, "127.0.0.1"), "listening");
});
after(() => {
  host.close().closeAllConnections();
  rmSync(root, { recursive: true });
});

it("checks programs and grades exercises from a plain host's subfolder", async (page) => {
  await page.goto(address("index.html"));
  await retype(page, program("embrace"));
  assert.match(await check(page), /deadlock/i);

  await page.getByRole("link", { name: "Course" }).click();
  await page.getByRole("link", { name: "Semaphores", exact: true }).click();
  await page.locator("#at-mutex").getByRole("link").click();
  await lockWith(page, "var lock: semaphore := 2;");
  await button(page, "Check").click();
  await says(outcome(page), "Checked, not submitted");
  await submit(page, "Not yet");
  await says(brief(page), /checks only the program as shown.*Nothing is sent/s);
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open in the playground" }).click();
  await says(editor(await opened), "semaphore := 2");
  await replaceLine(page, "lock: semaphore", "var lock: semaphore := 1;");
  await submit(page, "Passed");

  await page.goto(address("course/semaphores/mutex"));
  await says(outcome(page), "Passed");
  await says(editor(page), "semaphore := 1");
  await page.getByRole("link", { name: "Continue" }).click();
  await says(page.locator("#at-mutex"), "Solved");

  await page.goto(address("course/semaphores/who-goes-first/?lang=zh"));
  await page.locator(".prediction textarea").fill("abcd\nacbd\nacdb");
  await button(page, "提交").click();
  await page.locator(".feedback .good").waitFor();
});

const filesIn = (top) =>
  readdirSync(top, { recursive: true })
    .map((path) => join(top, path))
    .filter((path) => statSync(path).isFile());
const squeezed = (text) => text.replace(/\\n|\s|\\/g, "");

test("holds no solution, hidden instance or quiz", () => {
  const texts = filesIn(join(folder, "api")).map((path) => readFileSync(path, "utf8"));
  const tasks = texts.flatMap((text) => JSON.parse(text).task ?? []);
  assert.deepEqual(new Set(tasks.map(({ kind }) => kind)), new Set(["write", "break", "predict"]));
  assert.doesNotMatch(JSON.stringify(tasks), /"(constants|hidden|right|wrong)":/);

  const shipped = filesIn(folder).map((path) => squeezed(readFileSync(path, "utf8")));
  const solutions = filesIn("lessons/course").filter((path) => /\/right\//.test(path));
  assert(solutions.length > 50);
  for (const path of solutions) {
    const whole = squeezed(readFileSync(path, "utf8"));
    assert(!shipped.some((text) => text.includes(whole)), path);
    const [, lesson, exercise] = path.match(/course\/\d+-([^/]+)\/([^/]+)/);
    const own = join(folder, `api/en/lessons/${lesson}/exercises/${exercise}.json`);
    const shown = squeezed(JSON.stringify(JSON.parse(readFileSync(own, "utf8")).task));
    const parts = readFileSync(path, "utf8").matchAll(/\/\/<<.*\n([\s\S]*?)\/\/>>/g);
    // A part as short as `lock;` is bound to turn up in the harness.
    const telling = [...parts].map(([, part]) => squeezed(part)).filter((it) => it.length > 12);
    assert(telling.length === 0 || !telling.every((part) => shown.includes(part)), path);
  }
});

test("replaces an earlier export, but nothing else", () => {
  assert.equal(exportTo(folder).status, 0);
  writeFileSync(join(root, "thesis.txt"), "mine");
  const refusal = exportTo(root);
  assert.equal(refusal.status, 2);
  assert.match(refusal.stderr, /not empty/);
  assert.deepEqual(readdirSync(root).sort(), ["thesis.txt", "under"]);
});
