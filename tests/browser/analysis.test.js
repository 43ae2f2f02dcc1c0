import assert from "node:assert/strict";
import { site } from "./harness.js";
import {
  button,
  check,
  editor,
  group,
  narration,
  open,
  position,
  program,
  retype,
  says,
  tab,
  token,
  verdict,
} from "./playground.js";

const it = site();

it("proves a correct program, and drops the verdict once it is edited", async (page) => {
  await open(page, program("mutex"));
  await check(page);
  await verdict(page).locator(".good").waitFor();
  assert((await verdict(page).getByRole("listitem").count()) >= 3);
  await retype(page, program("mutex").replace(":= 1", ":= 2"));
  await verdict(page).getByRole("heading").waitFor({ state: "detached" });
  assert.match(await check(page), /assertion/i);
  await says(narration(page), "main failed on line 15");
});

it("loads a deadlock into the timeline, and draws its cycle", async (page) => {
  await open(page, program("embrace"));
  assert.match(await check(page), /deadlock/i);
  const graph = page.getByRole("img", { name: /A cycle of waiting/ });
  const summary = await graph.getAttribute("aria-label");
  assert.match(summary, /ann waits for paper, which bob holds/);
  assert.match(summary, /bob waits for pen, which ann holds/);
  assert.equal(await graph.locator(".lit").count(), 4);

  const steps = page.getByRole("list", { name: "Steps" }).getByRole("button");
  await steps
    .filter({ hasText: /ann.*pen/ })
    .first()
    .click();
  await graph.waitFor({ state: "detached" });
  await says(narration(page), /ann.*pen/);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await button(page, "Watch it from the start").click();
  await graph.waitFor();
});

it("marks the loop of a starvation, and plays it round and round", async (page) => {
  await open(page, program("starve"));
  assert.match(await check(page), /starvation/i);
  await page.getByRole("list", { name: "Steps" }).getByText("this repeats for ever").waitFor();
  assert.equal(await group(page, "weak semaphore lock").locator(".victim").count(), 1);
  const end = await position(page);
  await button(page, "Step").click();
  assert((await position(page)) < end);
  assert.equal(await page.locator(".victim").count(), 1);
});

it("reports progress on a long check, leaves the page alive, and cancels", async (page) => {
  await open(page, program("crowd"));
  const worker = page.waitForEvent("worker");
  await button(page, "Check").click();
  await says(verdict(page), /[1-9]\d* states so far/);
  await token(page, "guest(7)").click();
  await says(narration(page), "guest(7)");
  const ended = (await worker).waitForEvent("close");
  await button(page, "Cancel").click();
  await ended;
  await verdict(page).waitFor({ state: "detached" });
});

it("never shows an unfinished search as a pass", async (page) => {
  const counting = "while true do n := n + 1";
  await open(
    page,
    `program p; var n: integer; begin cobegin ${counting}; assert(n >= 0) coend end.`,
  );
  assert.match(await check(page), /no answer/i);
  await verdict(page).locator(".warn").waitFor();
});

it("asks for input before checking a program that reads", async (page) => {
  await open(page, "program p; var a: integer; begin read(a); assert(a < 5) end.");
  await button(page, "Check").click();
  await says(verdict(page), "Give it under Options");
  await button(page, /^Options/).click();
  await page.getByLabel("Input").fill("7");
  await page.keyboard.press("Escape");
  assert.match(await check(page), /assertion/i);
  await says(narration(page), "main failed");
  await says(editor(page), "read(a)");
});

it("plots 1000 runs beside all outcomes, and replays even the rarest", async (page) => {
  await open(page, program("rare"));
  await tab(page, "Outcomes");
  await button(page, "Run 1000 times").click();
  const rows = group(page, "Outcomes").getByRole("button");
  await rows.nth(18).waitFor();
  const labels = await rows.locator(".label").allTextContents();
  assert.deepEqual(
    labels.map(Number),
    Array.from({ length: 19 }, (_, index) => index + 2),
  );
  const runs = (await rows.locator(".runs").allTextContents()).map((text) =>
    Number.parseInt(text, 10),
  );
  assert.equal(
    runs.reduce((sum, count) => sum + count),
    1000,
  );
  await says(rows.first(), "possible, but never came up");

  for (const index of [0, runs.indexOf(Math.max(...runs))]) {
    await tab(page, "Outcomes");
    await rows.nth(index).click();
    await tab(page, "Output");
    assert.equal(await group(page, "Output").textContent(), `${labels[index]}\n`);
  }
});

it("draws the state graph, and goes to a doomed and a deadlocked state", async (page) => {
  await open(page, program("embrace"));
  await tab(page, "State graph");
  await button(page, "Draw the graph").click();
  await page.getByRole("button", { name: "State 0, safe, the start" }).waitFor();
  await page
    .getByRole("button", { name: /doomed/ })
    .first()
    .click();
  for (const name of ["pen", "paper"]) {
    await group(page, `semaphore ${name}`).getByRole("img", { name: "count 0" }).waitFor();
  }
  await page
    .getByRole("button", { name: /deadlocked/ })
    .first()
    .click();
  await says(narration(page), "Deadlock");

  await retype(page, program("crowd"));
  await button(page, "Draw the graph").click();
  await page.getByText("too many to draw").waitFor();
});
