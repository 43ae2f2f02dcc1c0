// Saves a picture of each view in each look: node tests/browser/screenshots.js FOLDER [PATTERN]

import { join } from "node:path";
import { NARROW, newPage, startBrowser, startServer } from "./harness.js";
import { button } from "./playground.js";
import { translate } from "./translated.js";
import { VIEWS } from "./views.js";

const LOOKS = {
  light: {},
  dark: { colorScheme: "dark" },
  narrow: NARROW,
  projector: { viewport: { width: 1280, height: 720 } },
  zh: { locale: "zh" },
  ru: { locale: "ru" },
  "ru-narrow": { locale: "ru", ...NARROW },
};

const [folder, pattern = ""] = process.argv.slice(2);
const [server, browser] = [await startServer(), await startBrowser()];
try {
  for (const [look, options] of Object.entries(LOOKS)) {
    for (const [view, show] of Object.entries(VIEWS)) {
      const name = `${view}-${look}`;
      if (!name.match(pattern)) continue;
      const { page, faults } = await newPage(browser, server.url, {
        ...options,
        reducedMotion: "reduce",
      });
      if (options.locale) translate(page, options.locale);
      if (look === "projector") {
        await page.goto("/");
        await button(page, "Large type for a projector").click();
      }
      await show(page).catch((error) => faults.push(error.message));
      await page.mouse.move(0, 0);
      await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
      await page.context().close();
      console.log(name, ...faults);
    }
  }
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
