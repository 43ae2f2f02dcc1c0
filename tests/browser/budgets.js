// Measures the playground against its budgets: node tests/browser/budgets.js

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { BINARY, newPage, startBrowser, startServer } from "./harness.js";
import { button, editor, narration, open, program, runFast, says, tab } from "./playground.js";

const [server, browser] = [await startServer(), await startBrowser()];

function spread(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round(share * (sorted.length - 1))].toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, worst ${at(1)} ms`;
}

async function measure(title, body, url = server.url) {
  const { page } = await newPage(browser, url);
  // Resolves once the frame after a change has been laid out and painted.
  await page.addInitScript(() => {
    window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  });
  console.log(`${title}: ${await body(page)}`);
  await page.context().close();
}

/** Counts every byte sent, headers and the service worker's requests included. */
async function firstVisit(coding) {
  const sockets = [];
  const proxy = createServer((incoming, outgoing) => {
    const headers = { ...incoming.headers, "accept-encoding": coding };
    const onward = request(server.url + incoming.url, { headers }, (response) =>
      response.pipe(outgoing.writeHead(response.statusCode, response.headers)),
    );
    onward.end();
  }).on("connection", (socket) => sockets.push(socket));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const visit = async (page) => {
    await page.goto("/");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return `${Math.round(sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0) / 1000)} KB`;
  };
  await measure(`First visit, ${coding}`, visit, `http://127.0.0.1:${proxy.address().port}`);
  proxy.close();
}

async function keystrokes(page) {
  const routine = (n) =>
    `procedure work${n}(k: integer);\nvar i: integer;\nbegin\n  for i := 1 to k do\n  begin\n` +
    `    wait(lock);\n    total := total + i * ${n};\n    signal(lock)\n  end\nend;\n`;
  const routines = Array.from({ length: 50 }, (_, n) => routine(n)).join("");
  const head = "program long;\nvar lock: semaphore := 1; total: integer;\n";
  await open(page, `${head}${routines}begin cobegin work0(3); work49(3) coend end.`);
  await editor(page).press("Control+End");
  for (const _ of " coend end.") await page.keyboard.press("ArrowLeft");
  await page.evaluate(() => {
    window.delays = [];
    addEventListener(
      "keydown",
      async ({ timeStamp, key }) => {
        const hasErrors = () => document.querySelector(".cm-lintRange, .cm-lintPoint") !== null;
        do await window.painted();
        while (hasErrors() !== (key === "x"));
        window.delays.push(performance.now() - timeStamp);
      },
      true,
    );
  });
  for (let count = 1; count <= 60; count++) {
    await page.keyboard.press(count % 2 ? "x" : "Backspace");
    await page.waitForFunction((count) => window.delays.length === count, count);
    await page.waitForTimeout(100);
  }
  return spread(await page.evaluate(() => window.delays));
}

const frames = (source, notch, view) => async (page) => {
  await open(page, source);
  await tab(page, view);
  await page.getByRole("slider", { name: "Speed" }).fill(String(notch));
  await button(page, "Run").click();
  const gaps = await page.evaluate(async () => {
    const times = [await new Promise(requestAnimationFrame)];
    while (
      times.at(-1) - times[0] < 5000 &&
      document.querySelector(".run").textContent === "Pause"
    ) {
      times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, index) => time - times[index]);
  });
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  return `${rate.toFixed(1)} frames/s; between frames: ${spread(gaps)}`;
};

async function seeks(page) {
  await open(
    page,
    program("crowd").replace("= 50", "= 20").replace("while true do", "while served < 6000 do"),
  );
  await runFast(page);
  await says(narration(page), "Finished");
  await tab(page, "Timeline");
  const slider = page.getByRole("slider", { name: "Timeline" });
  const delays = await slider.evaluate(async (input) => {
    const found = [];
    for (let seek = 1; seek <= 100; seek++) {
      await window.painted();
      const start = performance.now();
      input.value = Math.floor(((seek * 0.618) % 1) * input.max);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await window.painted();
      found.push(performance.now() - start);
    }
    return found;
  });
  return `${await slider.getAttribute("max")} steps; ${spread(delays)}`;
}

/** From the click to the verdict, beside the whole command on one thread: the best of three. */
const checking = (file) => async (page) => {
  const [inPage, native] = [[], []];
  for (let round = 0; round < 3; round++) {
    await open(page, readFileSync(file, "utf8"));
    const delay = await button(page, "Check").evaluate(async (check) => {
      const start = performance.now();
      check.click();
      while (!document.querySelector(".report")) await window.painted();
      return performance.now() - start;
    });
    inPage.push(delay);
    const start = performance.now();
    execFileSync(BINARY, ["check", "--threads", "1", file]);
    native.push(performance.now() - start);
  }
  const best = (times) => `${Math.min(...times).toFixed(0)} ms`;
  const states = await page.locator(".report header").textContent();
  return `${states}; page ${best(inPage)}, command ${best(native)}`;
};

try {
  await firstVisit("br");
  await firstVisit("gzip");
  await measure("Keystroke to errors, 503 lines", keystrokes);
  const twenty = program("crowd").replace("= 50", "= 20");
  for (const [notch, speed] of [
    [2, "3 steps/s"],
    [5, "20 steps/s"],
    [6, "60 steps/s"],
    [9, "full speed"],
  ]) {
    for (const view of ["Output", "Timeline"]) {
      await measure(`20 processes, ${speed}, ${view}`, frames(twenty, notch, view));
    }
  }
  for (const file of ["bench/counter.pas", "bench/filter-lock.pas"]) {
    await measure(`Check ${file}`, checking(file));
  }
  await measure("Seek", seeks);
  await measure("Endless loop", frames("program p; begin while true do end.", 9, "Output"));
  await measure(
    "Endless output",
    frames("program p; begin while true do writeln('again') end.", 9, "Output"),
  );
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
