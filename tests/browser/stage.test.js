import assert from "node:assert/strict";
import { site } from "./harness.js";
import {
  button,
  group,
  narration,
  open,
  program,
  retype,
  says,
  stepUntil,
  token,
} from "./playground.js";

const it = site();
const cut = (names) => names.filter((name) => name.scrollWidth > name.clientWidth).length;
const told = (page, text) => narration(page).filter({ hasText: text });

it("moves a token from ready to running, into a queue, and on to finished", async (page) => {
  await open(page, program("mutex"));
  const mutex = group(page, "semaphore mutex");
  await mutex.getByRole("img", { name: "count 1" }).waitFor();
  await token(group(page, "Ready"), "worker(1)").click();
  await token(group(page, "Running"), "worker(1)").waitFor();
  await stepUntil(page, "worker(2)", token(mutex, "worker(2)"));
  await mutex.getByRole("img", { name: "count 0" }).waitFor();
  assert.equal(await token(page, "worker(2)").getAttribute("aria-disabled"), "true");

  await button(page, /^Options/).click();
  await page.getByLabel("negative count").check();
  await page.keyboard.press("Escape");
  await says(mutex.getByRole("img"), "−1");

  await stepUntil(page, "worker(1)", token(group(page, "Finished"), "worker(1)"));
  await token(group(page, "Ready"), "worker(2)").waitFor();
});

it("draws a tagged semaphore, a monitor and a rendezvous", async (page) => {
  await open(page, program("mechanisms"));
  const [room, gate] = [group(page, "tagged semaphore room"), group(page, "Hoare monitor gate")];
  await stepUntil(page, "visitor(1)", token(group(gate, "condition opened"), "visitor(1)"));
  await stepUntil(page, "visitor(3)", token(room, "visitor(3)"));
  assert.deepEqual(await room.locator(".reading strong").allTextContents(), ["1", "1", "1"]);
  await says(token(room, "visitor(3)").locator(".detail"), "3");

  await stepUntil(page, "porter", token(group(gate, "urgent"), "porter"));
  await says(group(gate, "inside"), "visitor(1)");
  await stepUntil(page, "visitor(1)", token(group(page, "callers"), "visitor(1)"));
  await stepUntil(page, "clerk", token(group(page, "being served"), "visitor(1)"));
  await says(group(page, "hand-over"), /clerk.*visitor\(1\)/);
});

it("draws a mailbox's contents and a channel's hand-over", async (page) => {
  await open(page, program("mechanisms"));
  const [post, wire] = [group(page, "mailbox post"), group(page, "channel wire")];
  await stepUntil(page, "writer", token(group(post, "senders"), "writer"));
  assert.deepEqual(await post.locator(".slot").allTextContents(), ["7", "7", "7"]);
  await stepUntil(page, "reader", token(group(wire, "receivers"), "reader"));
  await stepUntil(page, "relay", told(page, "sends 7 to wire"));
  await says(group(wire, "hand-over"), /relay.*reader/);
});

it("draws a region and a critical section", async (page) => {
  await open(
    page,
    `program p; var n: shared integer;
    procedure ann; begin region n when n > 0 do n := 0 end;
    procedure bob; begin critical begin region n do n := 1 end end;
    begin cobegin ann; bob coend end.`,
  );
  await stepUntil(page, "ann", token(group(page, "at a guard"), "ann"));
  const section = page.getByRole("group", { name: /^critical section/ });
  await says(section, "empty");
  await stepUntil(page, "bob", group(section, "inside").filter({ hasText: "bob" }));
  assert.match(await token(page, "bob").getAttribute("title"), /in its critical section/);
});

it(
  "has room for the names of those who finish, without moving what is below",
  async (page) => {
    await page.goto("/");
    const below = () => page.locator(".objects").evaluate((objects) => objects.offsetTop);
    const before = await below();
    const finished = group(page, "Finished");
    for (let steps = 0; (await finished.locator(".token").count()) < 2; steps++) {
      assert(steps < 300);
      await page.keyboard.press("F10");
    }
    assert.equal(await finished.locator(".name").evaluateAll(cut), 0);
    assert.equal(await below(), before);
  },
  { viewport: { width: 1366, height: 768 } },
);

it("shows each of 50 processes by name, and counts those beyond what fits", async (page) => {
  await open(page, program("crowd"));
  const tokens = group(page, "Ready").getByRole("button");
  assert.equal(await tokens.count(), 50);
  assert.equal(await tokens.locator(".name").evaluateAll(cut), 0);
  await retype(page, program("crowd").replace("= 50", "= 2000"));
  await says(group(page, "Ready"), "and 1936 more");
});
