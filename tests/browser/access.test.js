import assert from "node:assert/strict";
import { assertAccessible, assertFitsWidth, NARROW, site } from "./harness.js";
import {
  button,
  editor,
  group,
  narration,
  open,
  program,
  says,
  token,
  verdict,
} from "./playground.js";
import { VIEWS } from "./views.js";

const it = site();
const LOOKS = { light: {}, "dark and narrow": { colorScheme: "dark", ...NARROW } };

for (const [look, options] of Object.entries(LOOKS)) {
  for (const [name, show] of Object.entries(VIEWS)) {
    it(
      `has no axe-core violation and no overflow in the ${name} view, ${look}`,
      async (page) => {
        await show(page);
        await assertAccessible(page);
        await assertFitsWidth(page);
      },
      { ...options, reducedMotion: "reduce" },
    );
  }
}

it(
  "keeps a prompt clear of the controls at the foot of a phone",
  async (page) => {
    await VIEWS.input(page);
    await page.waitForFunction(() => document.activeElement.matches(".prompt input"));
    const prompt = await page.locator(".prompt").boundingBox();
    const controls = await page.locator(".controls").boundingBox();
    assert(prompt.y + prompt.height <= controls.y, JSON.stringify({ prompt, controls }));
  },
  NARROW,
);

async function tabTo(page, target) {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    // Escape lets the next Tab out of the editor.
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reached ${target}`);
}

it("can be worked by keyboard alone, and announces each step", async (page) => {
  await open(page, program("embrace"));
  await tabTo(page, token(page, "ann"));
  await page.keyboard.press("Enter");
  await says(narration(page), /ann.*line \d/);
  // The token has moved to another zone, and the focus with it.
  await token(group(page, "Running"), "ann").and(page.locator(":focus")).waitFor();

  await page.keyboard.press("Control+F10");
  await token(group(page, "Ready"), "ann").waitFor();
  await page.keyboard.press("F10");
  await token(group(page, "Running"), "ann").waitFor();

  await tabTo(page, page.getByRole("tab", { name: "Output" }));
  await page.keyboard.press("ArrowRight");
  await page.getByRole("slider", { name: "Timeline" }).waitFor();

  await tabTo(page, editor(page));
  await page.keyboard.press("Control+Shift+Enter");
  await says(verdict(page).getByRole("status"), /deadlock/i);
  for (let line = 1; line < 8; line++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("F9");
  await page.keyboard.press("Control+Enter");
  await says(narration(page), "ann is at the breakpoint on line 8");
});

for (const [reducedMotion, glides] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  it(
    `${glides ? "glides" : "does not glide"} tokens when the motion setting is ${reducedMotion}`,
    async (page) => {
      await open(page, program("embrace"));
      // On a busy machine, a glide can be over by the next frame.
      await page.evaluate(() => {
        const { animate } = Element.prototype;
        window.glided = [];
        Element.prototype.animate = function (...how) {
          window.glided.push(this.dataset.token);
          return animate.apply(this, how);
        };
      });
      // Once the second move shows, the first has had its chance.
      for (const name of ["ann", "bob"]) {
        await token(page, name).click();
        await token(group(page, "Running"), name).waitFor();
      }
      const moving = await page.evaluate(() => window.glided.includes("1"));
      assert.equal(moving, glides);
    },
    { reducedMotion },
  );
}

it(
  "enlarges the type and the tokens for a projector",
  async (page) => {
    await open(page, program("embrace"));
    const size = () => Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const height = async () => (await token(page, "ann").boundingBox()).height;
    const [type, before] = [await page.evaluate(size), await height()];
    await button(page, "Large type for a projector").click();
    await page.locator(':root[data-size="projector"]').waitFor();
    assert((await page.evaluate(size)) > 1.1 * type);
    assert((await height()) > 1.3 * before);
    await assertFitsWidth(page);
  },
  { viewport: { width: 1280, height: 720 } },
);
