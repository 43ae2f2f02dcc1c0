// Starts the real server and the system's Chromium, for tests and measurements.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const BINARY =
  process.env.COBEGIN ?? join(process.env.CARGO_TARGET_DIR ?? "target", "debug/cobegin");

export const NARROW = { viewport: { width: 390, height: 844 } };

/** A server with a database of its own, which outlives `kill` and `revive` but not `stop`. */
export async function startServer(args = []) {
  const data = mkdtempSync(join(tmpdir(), "cobegin-test-"));
  let running = await launch("127.0.0.1:0", ["--data", data, ...args]);
  const { url } = running;
  return {
    url,
    /** The link that creates the administrator. */
    foundingLink: running.nextLink,
    kill: () => running.stop("SIGKILL"),
    revive: async () => {
      running = await launch(new URL(url).host, ["--data", data, ...args]);
    },
    stop: async () => {
      await running.stop("SIGTERM");
      rmSync(data, { recursive: true, force: true });
    },
  };
}

async function launch(address, args) {
  const child = spawn(BINARY, ["serve", "--listen", address, ...args], {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, COBEGIN_LOG: "warn" },
  });
  const exited = once(child, "exit");
  const stop = async (signal) => {
    child.kill(signal);
    await exited;
  };
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const nextLink = async () => {
    const { value, done } = await lines.next();
    assert(!done, `${BINARY} ended without printing an address`);
    return value.match(/http:\/\/\S+/)?.[0] ?? nextLink();
  };
  return { url: await nextLink(), nextLink, stop };
}

export function startBrowser() {
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert(executablePath, "Chromium is not on the PATH: install it, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
}

/** A page in a fresh profile. Its `faults` gather errors, policy violations and foreign requests. */
export async function newPage(browser, url, options = {}) {
  const viewport = { width: 1440, height: 900 };
  const context = await browser.newContext({ baseURL: url, viewport, ...options });
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => {
    const refusal = message.text().startsWith("Failed to load resource");
    if (message.type() === "error" && !refusal) faults.push(message.text());
  });
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith("http") && hostname !== "127.0.0.1") faults.push(request.url());
  });
  return { page, faults };
}

/** Gives a test file one server and one browser. Each `it` gets a page, and fails on its faults. */
export function site() {
  const shared = {};
  before(async () => {
    shared.server = await startServer();
    shared.browser = await startBrowser();
  });
  after(() => Promise.all([shared.browser?.close(), shared.server?.stop()]));
  return (name, body, options) =>
    test(name, async () => {
      const { page, faults } = await newPage(shared.browser, shared.server.url, options);
      try {
        await body(page, shared);
      } finally {
        await page.context().close();
        assert.deepEqual(faults, []);
      }
    });
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  assert.deepEqual(found, []);
}

export async function assertFitsWidth(page) {
  const spill = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert(spill <= 0, `the page is ${spill} px too wide`);
}
