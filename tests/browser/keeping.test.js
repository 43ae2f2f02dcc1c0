import assert from "node:assert/strict";
import { newPage, site, startServer } from "./harness.js";
import {
  button,
  check,
  editor,
  group,
  link,
  narration,
  open,
  pick,
  position,
  program,
  retype,
  runFast,
  says,
  stepUntil,
  tab,
  token,
} from "./playground.js";

const it = site();

it("keeps a draft and its options through a reload, an example and a link", async (page) => {
  await page.goto("/");
  await retype(page, program("mutex"));
  await button(page, /^Options/).click();
  await page.getByLabel("Semaphores").selectOption("weak");
  await page.reload();
  await group(page, "weak semaphore mutex").waitFor();

  await button(page, "Examples").click();
  await button(page, "New in Pascal").click();
  await says(editor(page), "untitled");
  await page.goto(link({ project: { source: program("race") } }));
  await says(editor(page), "program race");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "exclusion", exact: true }).click();
  await group(page, "weak semaphore mutex").waitFor();
});

it("keeps the edits of two tabs apart", async (page) => {
  await open(page, program("race"));
  const other = await page.context().newPage();
  await other.goto("/");
  await retype(other, "program second; begin end.");
  await retype(page, "program first; begin end.");
  await page.reload();
  await says(editor(page), "program first");
  await button(page, "Examples").click();
  await button(page, "second").waitFor();
});

it("reloads its own program after another tab has opened an example", async (page) => {
  await page.goto("/");
  const own = await editor(page).textContent();
  const other = await page.context().newPage();
  await other.goto("/");
  await button(other, "Examples").click();
  await button(other, "New in Pascal").click();
  await says(editor(other), "untitled");
  await page.reload();
  await says(editor(page), own.slice(0, 80));
});

it("keeps the edits of an included file that is opened again, in any case", async (page) => {
  await open(page, 'program whole;\n#include "buffer.inc"\nbegin n := 1 end.');
  await button(page, "Add buffer.inc").click();
  await pick(page, { "BUFFER.INC": "var n: integer;" });
  await button(page, "BUFFER.INC").waitFor();
  assert.equal(await button(page, "buffer.inc").count(), 0);
  assert.match(await check(page), /^No deadlock or run-time error/);

  await button(page, "BUFFER.INC").click();
  await retype(page, "var n, edited: integer;");
  await pick(page, { "BUFFER.INC": "var n: integer;" });
  await says(page.getByRole("alert"), "BUFFER.INC has been replaced");
  await button(page, "Examples").click();
  await button(page, "whole").click();
  await button(page, "BUFFER.INC").click();
  await says(editor(page), "edited");
});

it("says so when the browser will not store a draft", async (page) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.goto("/");
  await retype(page, program("race"));
  await says(page.getByRole("alert"), "will not store the draft");
});

it(
  "shares the program, its options and the run in a link",
  async (page, { browser, server }) => {
    await open(page, program("embrace"));
    await button(page, /^Options/).click();
    await page.getByLabel("Semaphores").selectOption("weak");
    await page.keyboard.press("Escape");
    await tab(page, "Timeline");
    await stepUntil(page, "ann", narration(page).filter({ hasText: "pen" }));
    await stepUntil(page, "bob", token(group(page, "weak semaphore pen"), "bob"));
    await token(page, "ann").click();
    await button(page, "Back").click();
    await button(page, "Share").click();
    await button(page, "Copy").click();
    await page.getByText("Copied.").waitFor();
    const address = await page.evaluate(() => navigator.clipboard.readText());
    await page.keyboard.press("Escape");

    const { page: friend } = await newPage(browser, server.url);
    await friend.goto(address);
    await token(group(friend, "weak semaphore pen"), "bob").waitFor();
    await tab(friend, "Timeline");
    assert.equal(await position(friend), await position(page));
    await button(friend, "Run").click();
    await says(narration(friend), "Deadlock");
    await friend.context().close();
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

it("explains a damaged link, a newer link and a schedule that does not fit", async (page) => {
  await page.goto(link({ project: { source: program("race") } }).slice(0, 40));
  await says(page.getByRole("alert"), "damaged");
  await page.goto("/#v2=abc");
  await says(page.getByRole("alert"), "newer");
  await open(page, program("race"), { run: { schedule: [[7, 4_000_000_000, 0]] } });
  await says(narration(page), "does not fit");
});

it("reloads, runs and checks with the server gone", async (page) => {
  const server = await startServer();
  try {
    await page.goto(server.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  } finally {
    await server.stop();
  }
  const network = await page.context().newCDPSession(page);
  await network.send("Network.clearBrowserCache");
  await page.reload();
  await retype(page, program("embrace"));
  assert.match(await check(page), /deadlock/i);
  await retype(page, program("mutex"));
  await runFast(page);
  await says(narration(page), "Finished");
});

it("sets the draft aside after a crash, so that the page can load again", async (page) => {
  await page.goto("/");
  await retype(page, program("race"));
  await page.evaluate(() => {
    dispatchEvent(new ErrorEvent("error", { error: new WebAssembly.RuntimeError("unreachable") }));
  });
  await page.getByRole("alert").getByText("reload the page").waitFor();
  await page.reload();
  await says(page.getByRole("alert"), "Your program is under Examples");
  await button(page, "Examples").click();
  await button(page, "race").waitFor();
});
