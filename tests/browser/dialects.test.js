import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { site } from "./harness.js";
import {
  button,
  check,
  editor,
  group,
  narration,
  open,
  pick,
  retype,
  runFast,
  says,
} from "./playground.js";

const it = site();
const latin1 = (text) => Buffer.from(text, "latin1");
const options = (page) => button(page, /^Options/);
const files = (page) => group(page, "The program's files");

async function saved(page) {
  const saving = page.waitForEvent("download");
  await button(page, "Save").click();
  const download = await saving;
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  return [download.suggestedFilename(), bytes.toString()];
}

it("shows the dialect that it found, and takes another", async (page) => {
  await open(page, "program p; begin writeln(-7 mod 3) end.");
  await says(options(page), "Pascal");
  await options(page).click();
  await page.getByLabel("Dialect").selectOption("pascal-fc");
  await page.keyboard.press("Escape");
  await says(options(page), "Pascal-FC");
  await runFast(page);
  await says(group(page, "Output"), /^ {10}-?\d\s*$/);
});

it("colours, explains, indents and checks C", async (page) => {
  await page.goto("/");
  await retype(
    page,
    "semaphore s = 0; /* begin */\nvoid a() { wait(s); }\nvoid main() { cobegin { a(); } }\n",
  );
  await says(options(page), /C$/);
  await says(page.locator(".code-comment"), "/* begin */");
  await says(page.locator(".code-keyword"), "cobegin");
  await page.locator(".code-type", { hasText: "semaphore" }).hover();
  await says(page.locator(".cm-help"), "semaphore s = 1;");
  await page.keyboard.type("void b() {\nsignal(s);\n}");
  const lines = await page.locator(".cm-line").allTextContents();
  assert.deepEqual(lines.slice(3), ["void b() {", "  signal(s);", "}"]);
  assert.match(await check(page), /deadlock/i);
});

it("reads a file alike in every encoding and with any line ends", async (page) => {
  const around = (word) => `program p;\r\nbegin writeln('${word}') end.\r`;
  const clean = (word) => around(word).replace(/\r\n?/g, "\n");
  await page.goto("/");
  for (const [name, bytes, word] of [
    ["marked", `\ufeff${around("é")}`, "é"],
    ["wide.txt", Buffer.from(`\ufeff${around("信")}`, "utf16le"), "信"],
    ["big.pm", Buffer.from(around("я"), "utf16le").swap16(), "я"],
    ["gbk.pas", latin1(around("\xd0\xc5\xba\xc5\xc1\xbf")), "信号量"],
    ["1251.pas", latin1(around("\xee\xf7\xe5\xf0\xe5\xe4\xfc")), "очередь"],
    ["dos.pas", latin1(`${around("caf\xe9")}\x1a\0\xff`), "café"],
  ]) {
    await pick(page, { [name]: bytes });
    await says(editor(page), `'${word}'`);
    assert.deepEqual(await saved(page), [name, clean(word)]);
  }
});

it("says when an encoding is a guess, and takes another", async (page) => {
  await page.goto("/");
  await pick(page, { "koi.pas": latin1("program p; { \xcf\xde\xc5\xd2\xc5\xc4\xd8 } begin end.") });
  await says(page.getByRole("alert"), "koi.pas is not Unicode");
  await page.getByRole("alert").getByRole("combobox").selectOption("KOI8-R");
  await says(editor(page), "очередь");
});

it("refuses what is no program, and keeps the one that is open", async (page) => {
  await open(page, "program kept; begin end.");
  await pick(page, { "huge.pas": Buffer.alloc(300_000, " ") });
  await says(page.getByRole("alert"), "larger than 256 KiB");
  await pick(page, { "photo.png": [137, 80, 0, 0, 71, 1, 2, 3] });
  await says(page.getByRole("alert"), "not a text file");
  assert.deepEqual(await saved(page), ["kept.pas", "program kept; begin end."]);
});

it("opens, edits, steps into, checks and shares included files", async (page) => {
  await page.goto("/");
  await pick(page, {
    "a.pm": "procedure add;\nbegin\n  n := n + 1\nend;",
    "main.pm": `program p; var n: integer;\n#include "A.pm"\n#include "b.pm"
begin cobegin add; add coend; verify end.`,
  });
  await button(files(page), "Add b.pm").click();
  await retype(page, "procedure verify;\nbegin assert(n = 2) end;");
  await button(files(page), "main.pm").click();
  assert.match(await check(page), /assertion/i);
  await says(narration(page), "line 2 of b.pm");
  await says(editor(page), "procedure verify");

  await button(files(page), "a.pm").click();
  await page.locator(".cm-lineNumbers").getByText("3", { exact: true }).last().click();
  await button(files(page), "main.pm").click();
  await button(page, "Restart").click();
  await runFast(page);
  await says(narration(page), "breakpoint on line 3 of a.pm");
  await page.locator(".cm-lineNumbers .cm-breakpoint").waitFor();

  await pick(page, { "b.pm": "procedure verify; begin end;" });
  await says(editor(page), "program p");
  await button(page, "Share").click();
  const address = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(address);
  assert.match(await check(page), /^No deadlock or run-time error/);
});

it("mends any amount of full-width punctuation in one click", async (page) => {
  const text = (line) => `program p;\nbegin\n${line.repeat(30)}end.`;
  await open(page, text("writeln（‘好，’）；\n"));
  await button(page, "Fix all").click();
  await page.getByRole("list", { name: "Problems" }).waitFor({ state: "detached" });
  assert.equal((await saved(page))[1], text("writeln('好，');\n"));

  await retype(page, "void main() { cout << （1）； }");
  await button(page, "Fix all").click();
  await says(editor(page), "cout << (1); }");
});

it("draws jBACI's canvas, and rewinds it", async (page) => {
  await open(page, readFileSync("tests/browser/programs/shapes.c", "utf8"));
  const ball = page.getByRole("img", { name: "A canvas with 4 shapes" }).locator("[fill=red]");
  const box = () => ball.evaluate((it) => [it.getBBox().x, it.getBBox().width].map(Math.round));
  assert.deepEqual(await box(), [20, 100]);
  await runFast(page);
  await says(narration(page), "Finished");
  assert.deepEqual(await box(), [220, 100]);
  await button(page, "Restart").click();
  assert.deepEqual(await box(), [20, 100]);
});

it("offers input at any time to a program that polls for it", async (page) => {
  await open(page, "program p; var n: integer; begin repeat nbread(n) until n > 0; write(n) end.");
  await button(page, "Run").click();
  await page.getByLabel("Input for the program").fill("42");
  await page.keyboard.press("Enter");
  await says(group(page, "Output"), "42");
});
