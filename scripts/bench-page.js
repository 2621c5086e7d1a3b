// Times the built page and package in Chromium. See `bench`.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { findChromium, sendFile } from "./server.js";

const ROUNDS = 5;
const [pratyay, corpus] = process.argv.slice(2);
const text = readFileSync(corpus, "utf8");
const words = text.split(/(?<=\s)(?=\S)/);

/** @param {() => Promise<number> | number} run @returns {Promise<number>} The median. */
async function typical(run) {
  const results = [];
  for (let round = 0; round < ROUNDS; round++) results.push(await run());
  return Math.round(results.sort((a, b) => a - b)[ROUNDS >> 1]);
}

const server = createServer((request, response) => sendFile(".", request.url ?? "/", response));
await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
const origin = `http://localhost:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
const browser = await chromium.launch({ executablePath: findChromium() });

/**
 * Pastes into a page that has just loaded, and measures something of what follows.
 * @param {number} count How many words.
 * @param {(page: import("playwright-core").Page) => Promise<number>} measure
 */
async function afterPaste(count, measure) {
  const context = await browser.newContext({ permissions: ["clipboard-write"] });
  const page = await context.newPage();
  await page.goto(`${origin}/dist/`);
  await page.getByText("Ready for offline use").waitFor();
  // As long as it takes to reach for the keys.
  await page.waitForTimeout(1000);
  await page.evaluate((text) => navigator.clipboard.writeText(text), words.slice(0, count).join(""));
  await page.evaluate(() => {
    addEventListener("paste", () => performance.mark("paste"), true);
    new MutationObserver((_, observer) => {
      if (!document.querySelector(".word")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => performance.measure("painted", "paste")));
    }).observe(document.body, { childList: true, subtree: true });
    new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => performance.measure("task", { start: 0, duration: task.duration }))).observe({ type: "longtask" });
  });
  await page.keyboard.press("ControlOrMeta+v");
  await page.waitForTimeout(1500);
  const result = await measure(page);
  await context.close();
  return result;
}

const painted = await typical(() => afterPaste(5000, (page) => page.evaluate(() => performance.getEntriesByName("painted")[0].duration)));
const longestTask = await typical(() =>
  afterPaste(200_000, async (page) => {
    await page.keyboard.type("abc def", { delay: 150 });
    await page.mouse.move(300, 600);
    for (const distance of [400, 400, 400, 2000, 50_000, 400, -3000]) await page.mouse.wheel(0, distance).then(() => page.waitForTimeout(250));
    return page.evaluate(() => Math.max(0, ...performance.getEntriesByName("task").map((task) => task.duration)));
  }),
);

const page = await browser.newPage();
await page.goto(`${origin}/dist/LICENSE.txt`);
await page.evaluate((text) => Object.assign(globalThis, { text }), text);
// The two take turns, so that a busy spell hits both alike.
const percentOfNative = await typical(async () => {
  const start = performance.now();
  execFileSync(pratyay, ["coverage", "--threads", "1", corpus]);
  const native = performance.now() - start;
  const wasm = await page.evaluate(`import("/target/package/index.js").then(async ({ load }) => {
    const start = performance.now();
    (await load()).coverage(text);
    return performance.now() - start;
  })`);
  return (100 * native) / Number(wasm);
});
await browser.close();
server.close();

console.log(`\n| In Chromium | Median of ${ROUNDS} |\n|---|---|`);
console.log(`| Paste of 5,000 words to painted result | ${painted} ms |`);
console.log(`| Longest main-thread task with 200,000 words | ${longestTask ? `${longestTask} ms` : "under 50 ms"} |`);
console.log(`| Coverage report of the corpus | ${percentOfNative}% of the speed of one native thread |`);
