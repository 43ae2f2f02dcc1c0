import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { BINARY, site } from "./harness.js";
import {
  button,
  editor,
  group,
  narration,
  open,
  position,
  program,
  runFast,
  says,
  stepUntil,
  tab,
  token,
  variable,
} from "./playground.js";

const it = site();

it("opens on an example that one click runs to its end", async (page) => {
  await page.clock.install();
  await page.goto("/");
  await says(editor(page), "cobegin");
  await button(page, "Run").click();
  await button(page, "Pause").waitFor();
  await page.clock.runFor(200_000);
  await says(narration(page), "Finished after");
  await says(group(page, "Output"), /\d/);
});

it("lets the user lose an update, instruction by instruction", async (page) => {
  await open(page, program("race"));
  await button(page, "Instruction").click();
  for (const name of ["add(1)", "add(2)"]) {
    await stepUntil(page, name, narration(page).filter({ hasText: `${name} reads n` }));
    await says(variable(page, "n"), "read");
  }
  await button(page, "Statement").click();
  await token(page, "add(1)").click();
  await says(variable(page, "n"), "1written");
  await token(page, "add(2)").click();
  await runFast(page);
  await says(group(page, "Output"), /^1\s*$/);
});

it("steps back, scrubs, and branches to another ending", async (page) => {
  await open(page, program("embrace"));
  await tab(page, "Timeline");
  await stepUntil(page, "ann", narration(page).filter({ hasText: "pen" }));
  const fork = await position(page);
  await stepUntil(page, "bob", token(group(page, "semaphore pen"), "bob"));
  const blocked = await position(page);
  await token(page, "ann").click();
  await says(narration(page), "Deadlock");

  await button(page, "Back").click();
  assert.equal(await position(page), blocked);
  const slider = page.getByRole("slider", { name: "Timeline" });
  const box = await slider.boundingBox();
  await page.mouse.click(box.x + 1, box.y + 5);
  assert.equal(await position(page), 0);
  await slider.press("End");
  await says(narration(page), "Deadlock");

  await slider.fill(String(fork));
  await button(page, "Branch here").click();
  assert.equal(await slider.getAttribute("max"), String(fork));
  await stepUntil(page, "ann", token(group(page, "Finished"), "ann"));
  await runFast(page);
  await says(narration(page), "Finished");
});

it("gives the command line's run for the same seed, at any speed", async (page) => {
  await open(page, program("rare"));
  for (const seed of ["1", "2", "3"]) {
    const args = ["run", "tests/browser/programs/rare.pas", "--seed", seed];
    await page.getByLabel("Seed").fill(seed);
    await page.getByLabel("Seed").press("Enter");
    await button(page, "Step").click({ clickCount: 5 });
    await runFast(page);
    await says(narration(page), "Finished");
    assert.equal(await group(page, "Output").textContent(), execFileSync(BINARY, args).toString());
  }
});

it("stops at a breakpoint, and marks each process's line", async (page) => {
  await open(page, program("mutex"));
  await page.locator(".cm-lineNumbers").getByText("9", { exact: true }).click();
  await runFast(page);
  await says(narration(page), /worker\(\d\) is at the breakpoint on line 9/);
  await says(variable(page, "n"), "0");
  await says(page.locator(".cm-current-line"), "n := n + 1");
  assert.equal(await page.locator(".cm-badges .badge").count(), 3);
  await button(page, "Run").click();
  await says(variable(page, "n"), "1");
  await says(narration(page), "breakpoint");
  await button(page, "Run").click();
  await says(narration(page), "Finished");
});

it("shows the P-code beside its source, with the stack and frames", async (page) => {
  await open(page, program("race"));
  await tab(page, "P-code");
  await button(page, "Instruction").click();
  await stepUntil(page, "add(2)", narration(page).filter({ hasText: "reads n" }));
  const current = group(page, "P-code listing").locator(".statement:has([aria-current])");
  await says(current, "n := n + 1");
  await says(page.locator(".frame").first(), /add.*who2.*stack0/);
  await page.getByLabel("Process to show").selectOption("main");
  await says(current, "cobegin");
});

it("asks for input, and remembers it when the run is replayed", async (page) => {
  await open(page, "program p; var a, b: integer; begin read(a); read(b); writeln(a * b) end.");
  await runFast(page);
  for (const line of ["6", "7"]) {
    await page.getByLabel("main reads on line 1").fill(line);
    await page.keyboard.press("Enter");
  }
  await says(group(page, "Output"), "42");
  await tab(page, "Timeline");
  await button(page, "Replay").click();
  await says(narration(page), "Finished");
  await tab(page, "Output");
  await says(group(page, "Output"), "42");
});

it("lets the user choose what random gives", async (page) => {
  await open(page, "program p; var a: integer; begin a := random(3); writeln(a) end.");
  await stepUntil(page, "main", group(page, "What happens to main?"));
  await page.getByRole("button", { name: /gives 2/ }).click();
  await says(variable(page, "a"), "2");
});

it("names the process and line of a run-time error", async (page) => {
  await open(page, "program p; var a: integer;\nbegin\n  writeln(1 div a)\nend.");
  await runFast(page);
  await says(narration(page), /main failed on line 3: .*zero/);
});

it("still takes clicks during an endless loop", async (page) => {
  await open(page, "program p; begin while true do end.");
  await runFast(page);
  await button(page, "Pause").click();
  await button(page, "Run").click();
  // Ten million instructions, at a few milliseconds a frame, are slow on a busy machine.
  await narration(page).filter({ hasText: "keeps at most" }).waitFor({ timeout: 180_000 });
});

it("shows only the end of endless output, as text, and saves the rest", async (page) => {
  await open(page, "program p; begin while true do writeln('<b>again</b> and again') end.");
  await runFast(page);
  await says(group(page, "Output"), "<b>again</b>");
  // Ten million instructions, at a few milliseconds a frame, are slow on a busy machine.
  await narration(page).filter({ hasText: "keeps at most" }).waitFor({ timeout: 180_000 });
  await page.getByText("Only the first 1 MiB was kept").waitFor();
  assert((await group(page, "Output").textContent()).length <= 16 * 1024);
  const download = page.waitForEvent("download");
  await button(page, "Save the output").click();
  const saved = Buffer.concat(await (await (await download).createReadStream()).toArray());
  assert(saved.length > 1_000_000 && saved.length <= 1 << 20);
});

it("trades room between the stage and the views below it", async (page) => {
  await open(page, program("race"));
  const height = async () => (await group(page, "Stage").boundingBox()).height;
  const usual = await height();
  await button(page, "More room for the stage").click();
  assert((await height()) > usual + 100);
  await tab(page, "Output");
  assert.equal(await height(), usual);
  await button(page, "More room for this view").click();
  assert((await height()) < usual - 100);
});

it("opens a program whose every round copies a million cells", async (page) => {
  const arrays = "var a, b: array[1..1000000] of integer;";
  await open(page, `program p; ${arrays} begin while true do a := b end.`);
  await button(page, "Step").click();
  await says(narration(page), "main");
  await page.getByText("Long arrays are cut short").waitFor();
});
