import assert from "node:assert/strict";
import { assertAccessible, site } from "./harness.js";

const it = site();

it("answers health checks, under a strict content security policy", async (page) => {
  const response = await page.request.get("/healthz");
  assert.equal(await response.text(), "ok\n");
  const policy = response.headers()["content-security-policy"];
  assert.match(policy, /default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
});

it("serves each asset in the best coding on offer, and caches only assets", async (page) => {
  const shell = await page.request.get("/");
  assert.equal(shell.headers()["cache-control"], "no-cache");
  const script = await page.request.get((await shell.text()).match(/assets\/page-\w+\.js/)[0]);
  const [wasm] = (await script.text()).match(/assets\/[\w-]+\.wasm/);
  const offers = { "gzip, br": "br", "gzip, br;q=0": "gzip", identity: undefined };
  for (const [offer, coding] of Object.entries(offers)) {
    const response = await page.request.get(wasm, { headers: { "accept-encoding": offer } });
    assert.equal(response.headers()["content-encoding"], coding);
    assert.equal(response.headers()["content-type"], "application/wasm");
    assert.match(response.headers()["cache-control"], /immutable/);
    assert.equal((await response.body()).toString("latin1", 0, 4), "\0asm");
  }
});

it("answers a missing asset or API route with 404, not with the page", async (page) => {
  for (const path of ["/assets/gone.js", "/api/gone"]) {
    assert.equal((await page.request.get(path)).status(), 404);
  }
});

it("explains an unknown address", async (page) => {
  await page.goto("/no/such/page");
  await page.getByRole("heading", { name: "There is no such page" }).waitFor();
  await assertAccessible(page);
});

it(
  "follows the system's theme until one is chosen, and remembers the choice",
  async (page) => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    await page.goto("/");
    assert.equal(await background(), "rgb(15, 17, 24)");
    await page.getByRole("button", { name: "Switch to the light theme" }).click();
    await page.reload();
    await page.getByRole("button", { name: "Switch to the dark theme" }).waitFor();
    assert.equal(await background(), "rgb(244, 245, 249)");
  },
  { colorScheme: "dark" },
);

it("loads the playground's module first, and keeps a link's language in the other", async (page) => {
  const modules = new Set();
  page.on("request", (request) => modules.add(request.url().match(/(\w+)-\w+\.wasm$/)?.[1]));
  await page.goto("/?lang=ru");
  await page.locator(".stage .token").first().waitFor();
  assert(modules.has("playground") && !modules.has("site"));
  await page.getByRole("link", { name: "Курс" }).click();
  await page.getByRole("link", { name: "Семафоры", exact: true }).waitFor();
  await page.goBack();
  await page.locator(".stage .token").first().waitFor();
});
