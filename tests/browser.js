// Starts Chromium and a server for the built site, and opens pages that must log no error.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { DIST, findChromium, sendFile } from "../scripts/server.js";

export const SUB_PATH = "/some/where";
export const PHONE = { width: 360, height: 720 };
export const INVENTED = "यह मेरी झपटूली है। झपटूलियाँ उड़ती हैं। गुलबटों में रस है। मीठा गुलबट खाओ।";

export const browser = await chromium.launch({ executablePath: findChromium() });
const servers = [];
after(async () => {
  await browser.close();
  servers.forEach((site) => site.stop());
});

/** Serves `site.folder` under a sub-path. `site.intercept` may answer a request itself. */
export async function serve(folder = DIST) {
  const site = { folder, requests: [], intercept: () => false };
  const server = createServer((request, response) => {
    site.requests.push(request.url);
    if (!request.url.startsWith(SUB_PATH)) response.writeHead(404).end();
    else if (!site.intercept(request, response)) sendFile(site.folder, request.url.slice(SUB_PATH.length), response);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://localhost:${server.address().port}${SUB_PATH}/`;
  site.stop = () => server.close().closeAllConnections();
  // Not at the end of the test, where a page that is still open would log its failing requests.
  servers.push(site);
  return site;
}

/** Opens the site in a fresh profile. The test fails on any console error that `allow` does not match. */
export async function open(t, { site, allow = /^$/, init, hash = "", ...options } = {}) {
  site ??= await serve();
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const problems = [];
  context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.on("weberror", (error) => problems.push(error.error().message));
  context.on("request", (request) => request.url().startsWith(site.url) || /^blob:/.test(request.url()) || problems.push(`asked ${request.url()}`));
  t.after(async () => {
    await context.close();
    assert.deepEqual(problems.filter((problem) => !allow.test(problem)), []);
  });
  if (init) await context.addInitScript(init);
  return { site, context, page: await newTab(context, site, hash) };
}

export async function newTab(context, site, hash = "") {
  const page = await context.newPage();
  await page.goto(site.url + hash);
  await page.getByRole("navigation").first().waitFor();
  return page;
}

/** Pastes over whatever the box holds, as a user would. */
export async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.locator("#text").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

export const word = (page, text) => page.locator(".reader .word").filter({ hasText: new RegExp(`^${text}$`) }).first();
export const go = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();
export const sees = (scope, text) => scope.getByText(text).first().waitFor();

export async function card(page, text) {
  await word(page, text).click();
  const panel = page.locator("section.card");
  await panel.getByRole("heading", { name: text, level: 2 }).waitFor();
  return panel;
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return readFileSync(await download.path(), "utf8");
}

export function file(name, content) {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
}
