// Ways to get in and out as a user does, and to lose the server.

import assert from "node:assert/strict";
import { button } from "./playground.js";

export const PASSWORD = "correct horse";
export const dialog = (page) => page.getByRole("dialog");
export const header = (page) => page.getByRole("banner");

/** A call that must succeed, as the page's visitor. The path is under `/api/`. */
export async function api(page, method, path, data) {
  const response = await page.request.fetch(`/api/${path}`, { method, data });
  assert(response.ok(), `${method} ${path}: ${await response.text()}`);
  return response.status() === 204 ? null : response.json();
}

let people = 0;
export const newUsername = () => `user${++people}`;

export async function signUp(page, username = newUsername()) {
  await button(header(page), "Sign in").click();
  await button(page, "I am new").click();
  await page.getByLabel(/^Name/).fill(username);
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("New password").fill(PASSWORD);
  await button(page, "Create my account").click();
  await header(page).getByRole("link", { name: username }).waitFor();
  return username;
}

/** In a dialog that is open. `whose` answers the question about a guest's work. */
export async function signIn(page, username, whose) {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel(/^Password/).fill(PASSWORD);
  if (whose) await page.getByLabel(whose).check();
  await button(dialog(page), "Sign in").click();
  await header(page).getByRole("link", { name: username }).waitFor();
}

/** Does something to an account from another computer. Without `act`, it creates the account. */
export async function elsewhere({ browser, server }, username, act) {
  const context = await browser.newContext({ baseURL: server.url });
  const data = { username, name: username, password: PASSWORD };
  assert((await context.request.post(act ? "/api/session" : "/api/accounts", { data })).ok());
  if (act) assert((await act(context.request)).ok());
  await context.close();
}

export const changePassword = (request) =>
  request.put("/api/me/password", { data: { current: PASSWORD, password: PASSWORD } });
export const deleteAccount = (request) =>
  request.post("/api/me/deletion", { data: { password: PASSWORD } });

/** As when the user turns back to the window. */
export const comeBack = (page) => page.evaluate(() => dispatchEvent(new Event("focus")));

/** Cuts every tab off from the API, and gives the function that ends the outage. */
export async function outage(page) {
  await page.context().route("**/api/**", (route) => route.abort());
  return () => page.context().unroute("**/api/**");
}

export const stored = (page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
