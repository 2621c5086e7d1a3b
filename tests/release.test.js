import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { assembleSite } from "../scripts/assemble.js";
import { INVENTED, SUB_PATH, go, newTab, open, paste, press, sees, serve, word } from "./browser.js";

const buildOf = (folder) => readdirSync(folder).find((name) => /^[0-9a-f]{12}$/.test(name));
const runningBuild = (page) => page.locator("link[rel=stylesheet]").evaluate((link) => link.href.split("/").at(-2));
const lookForUpdate = (page) => page.evaluate(() => dispatchEvent(new Event("online")));

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "pratyay-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

function nextRelease(t) {
  const folder = scratch(t);
  assembleSite(folder, { "styles.css": Buffer.from(`${readFileSync(`dist/${buildOf("dist")}/styles.css`)}/* next */`) });
  return folder;
}

test("the Hindi bundle and the first load keep to their budgets", async (t) => {
  const { page, site } = await open(t, { serviceWorkers: "block", allow: /Service Worker/ });
  await paste(page, "घर");
  await word(page, "घर").waitFor();
  // Meanings come after the first analysis. The font is counted even where the system has its own.
  const paths = site.requests.map((url) => url.slice(SUB_PATH.length).replace(/\/$/, "/index.html")).filter((path) => !path.endsWith(".meanings"));
  const kilobytes = (path) => gzipSync(readFileSync(`dist${path}`), { level: 9 }).length / 1000;
  const total = [...new Set([...paths, `/${buildOf("dist")}/hi.woff2`])].reduce((sum, path) => sum + kilobytes(path), 0);
  const bundle = kilobytes(`/${buildOf("dist")}/hi.bundle`);
  t.diagnostic(`gzipped: bundle ${bundle.toFixed()} KB, first load ${total.toFixed()} KB`);
  assert.ok(bundle <= 300, `the bundle has ${bundle} KB`);
  assert.ok(total <= 900, `the first load has ${total} KB`);
});

test("the site can be installed, and its policy blocks inline scripts", async (t) => {
  const { page, context } = await open(t, { allow: /Content Security Policy/ });
  await sees(page, "Ready for offline use");
  const { installabilityErrors } = await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors");
  assert.deepEqual(installabilityErrors.filter((error) => error.errorId !== "in-incognito"), []);
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "globalThis.ran = true" }));
    return globalThis.ran;
  });
  assert.equal(ran, undefined);
});

test("a new release is announced and applied whole, and texts and words survive", async (t) => {
  const { page, site, context } = await open(t);
  await paste(page, INVENTED);
  await go(page, "New words");
  await press(page, "Accept");
  await sees(page, "Ready for offline use");
  const other = await newTab(context, site);
  await word(other, "झपटूली").waitFor();

  site.folder = nextRelease(t);
  await lookForUpdate(page);
  await sees(page, "A new version is ready");
  assert.equal(await runningBuild(page), buildOf("dist"));
  site.stop();
  await Promise.all([page.waitForEvent("load"), press(page, "Update now")]);
  assert.equal(await runningBuild(page), buildOf(site.folder));
  await go(page, "My words");
  await page.locator(".entries li").waitFor();
  await go(page, "Read");
  await word(page, "झपटूली").waitFor();
  assert.ok(page.workers()[0].url().includes(buildOf(site.folder)));

  // The other tab goes on with its own build, even for parts that it had not loaded.
  await go(other, "Discover");
  await go(other, "Stem clusters");
  await press(other, "Find clusters");
  await sees(other, "Results");
  assert.equal(await runningBuild(other), buildOf("dist"));
});

const BREAKS = {
  missing: (response) => response.writeHead(404).end(),
  "cut off": (response) => response.writeHead(200).end(readFileSync(`dist/${buildOf("dist")}/hi.bundle`).subarray(0, 1000)),
};
for (const [how, answer] of Object.entries(BREAKS)) {
  test(`a release with a file ${how} is not taken until it is whole`, async (t) => {
    const { page, site } = await open(t, { allow: /integrity|404|Failed to fetch/ });
    await paste(page, "घर");
    await sees(page, "Ready for offline use");
    site.folder = nextRelease(t);
    site.intercept = (request, response) => request.url.endsWith("hi.bundle") && answer(response);
    await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing && installing.state !== "redundant") await new Promise((changed) => (installing.onstatechange = changed));
    });
    await page.reload();
    await word(page, "घर").waitFor();
    assert.equal(await runningBuild(page), buildOf("dist"));
    assert.equal(await page.getByText("A new version is ready").count(), 0);

    site.intercept = () => false;
    while (!(await page.getByText("A new version is ready").count())) await lookForUpdate(page).then(() => page.waitForTimeout(300));
  });
}

for (const [name, at, message] of [["damaged", 5000, "damaged"], ["newer", 5, "update Pratyay"]]) {
  test(`a ${name} bundle gives a clear error, and a good one works on the next try`, async (t) => {
    const folder = scratch(t);
    cpSync("dist", folder, { recursive: true });
    const path = join(folder, buildOf(folder), "hi.bundle");
    const bundle = readFileSync(path);
    bundle[at] ^= 1;
    writeFileSync(path, bundle);
    const { page, site } = await open(t, { site: await serve(folder) });
    await paste(page, "घर");
    await sees(page, new RegExp(`Hindi lexicon could not be loaded: .*${message}`));
    site.folder = "dist";
    await press(page, "Try again");
    await word(page, "घर").waitFor();
  });
}
