// Every view of the playground and the course, and how to get to it.

import { readFileSync } from "node:fs";
import { brief, lockWith, openExercise, submit } from "./course.js";
import {
  button,
  check,
  group,
  open,
  pick,
  program,
  runFast,
  stepUntil,
  tab,
} from "./playground.js";

async function midRun(page, source, steps) {
  await open(page, source, { seed: 1 });
  await button(page, "Step").focus();
  for (let step = 0; step < steps; step++) await page.keyboard.press("Enter");
}

const example = (name) => readFileSync(`examples/${name}.pas`, "utf8");

const dialog = (name) => async (page) => {
  await open(page, example("producer-consumer"));
  await button(page, name).click();
  await page.getByRole("dialog").waitFor();
};

const visit = (path) => async (page) => {
  await page.goto(path);
  await page.getByRole("heading", { level: 1 }).waitFor();
};

export const VIEWS = {
  course: visit("/course"),
  lesson: visit("/course/semaphores"),
  write: visit("/course/semaphores/car-park"),
  break: visit("/course/semaphores/lost-wake-up"),
  async failed(page) {
    await openExercise(page, "semaphores/mutex");
    await lockWith(page, "var lock: semaphore := N - 1;");
    await submit(page, "Not yet");
    await brief(page)
      .getByText(/What happens/)
      .click();
  },
  async predict(page) {
    await openExercise(page, "semaphores/who-goes-first");
    await brief(page).getByRole("textbox").fill("abcd\ncdab");
    await submit(page, "Not yet");
  },
  async quiz(page) {
    await openExercise(page, "semaphores/negative-count");
    await page.getByLabel(/−2.*(two|两|двое)/).check();
    await submit(page, "Passed");
  },
  async first(page) {
    await open(page, example("producer-consumer"));
  },
  async timeline(page) {
    await midRun(page, example("producer-consumer"), 40);
    await tab(page, "Timeline");
    await button(page, "Back").click({ clickCount: 3 });
  },
  async pcode(page) {
    await midRun(page, example("producer-consumer"), 9);
    await tab(page, "P-code");
  },
  async crowd(page) {
    await midRun(page, program("crowd"), 90);
  },
  async mechanisms(page) {
    await midRun(page, program("mechanisms"), 60);
  },
  async errors(page) {
    await open(page, program("mutex"));
    await page.locator(".cm-line").nth(8).click();
    await page.keyboard.type("; mutex := totl");
    await page.getByRole("list", { name: "Problems" }).waitFor();
    await page.keyboard.press("Escape");
  },
  async proved(page) {
    await open(page, program("mutex"));
    await check(page);
  },
  async deadlock(page) {
    await open(page, program("philosophers"));
    await check(page);
  },
  async starvation(page) {
    await open(page, program("starve"));
    await check(page);
  },
  async outcomes(page) {
    await open(page, program("rare"));
    await tab(page, "Outcomes");
    await button(page, "Run 1000 times").click();
    await group(page, "Outcomes").getByRole("button").nth(18).click();
  },
  async graph(page) {
    await open(page, program("embrace"));
    await tab(page, "State graph");
    await button(page, "Draw the graph").click();
    await page
      .getByRole("button", { name: /doomed/ })
      .first()
      .click();
  },
  async input(page) {
    await open(
      page,
      "program p;\nvar a: integer;\nbegin\n  writeln('How many?');\n  read(a)\nend.",
    );
    await runFast(page);
    await button(page, "End of input").waitFor();
  },
  async pick(page) {
    await open(page, "program p;\nvar a: integer;\nbegin\n  a := random(3)\nend.");
    await stepUntil(page, "main", group(page, "What happens to main?"));
  },
  async files(page) {
    await page.goto("/");
    await pick(page, {
      "main.cm": '#include "ball.cm"\n#include "wall.cm"\nvoid main() {\n  roll（1）；\n}\n',
      "ball.cm": Buffer.from("// \xec\xff\xf7\nvoid roll(int n) { }\n", "latin1"),
    });
    await group(page, "The program's files").waitFor();
  },
  async canvas(page) {
    await open(page, readFileSync("tests/browser/programs/shapes.c", "utf8"));
    await runFast(page);
    await page.getByRole("img", { name: "A canvas with 4 shapes" }).waitFor();
  },
  gallery: dialog("Examples"),
  options: dialog(/^Options/),
  share: dialog("Share"),
};
