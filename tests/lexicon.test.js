import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { INVENTED, card, downloaded, file, go, newTab, open, paste, press, sees, word } from "./browser.js";

const proposal = (page, root) => page.locator(".proposals > li").filter({ has: page.getByRole("link", { name: root, exact: true }) });
const entry = (page, root) => page.locator(".entries > li").filter({ hasText: root });

async function withProposals(t, options) {
  const opened = await open(t, options);
  await paste(opened.page, INVENTED);
  await word(opened.page, "झपटूली").waitFor();
  await go(opened.page, "New words");
  return opened;
}

/** Reads a record as the page stores it, after writing `value` if there is one. */
function record(page, key, value) {
  return page.evaluate(([key, value]) => new Promise((done) => {
    indexedDB.open("pratyay").onsuccess = ({ target: { result: database } }) => {
      const store = database.transaction("records", "readwrite").objectStore("records");
      if (value) store.put(value, key);
      const request = store.get(key);
      store.transaction.oncomplete = () => done(request.result);
    };
  }), [key, value]);
}

test("learn, accept, reload, export, clear and import", async (t) => {
  const { page } = await withProposals(t);
  await press(proposal(page, "झपटूली"), "Accept");
  await sees(page, "झपटूली was accepted");
  await page.reload();
  await go(page, "My words");
  await entry(page, "झपटूली").waitFor();
  const exported = await downloaded(page, () => press(page, "Export"));
  assert.match(exported, /^pratyay-lexicon\t1\thi\nlearned\tझपटूली\tलड़की\n/);

  await press(page, "Clear all");
  await sees(page, "No words yet");
  await page.getByLabel("Import…").setInputFiles(file("bad.txt", "pratyay-lexicon 1 hi\nuser टिमटूल m\nuser गुलबट nonsense\n"));
  await sees(page, "line 3");
  await sees(page, "No words yet");
  await page.getByLabel("Import…").setInputFiles(file("words.txt", exported));
  await entry(page, "झपटूली").waitFor();

  await go(page, "Read");
  await paste(page, "झपटूलियों");
  await sees(await card(page, "झपटूलियों"), "learned");
});

test("proposals are reviewed by keyboard, and a rejection is remembered", async (t) => {
  const { page } = await withProposals(t);
  await proposal(page, "गुलबट").press("r");
  await proposal(page, "गुलबट").waitFor({ state: "detached" });
  await proposal(page, "झपटूली").press("u");
  await proposal(page, "गुलबट").press("r");
  await proposal(page, "गुलबट").waitFor({ state: "detached" });
  await page.reload();
  await proposal(page, "झपटूली").waitFor();
  assert.equal(await proposal(page, "गुलबट").count(), 0);
  await page.getByRole("button", { name: /Accept all/ }).click();
  await sees(page, "Nothing to propose");
});

test("after a verdict the focus is on the next proposal, or else the last", async (t) => {
  const { page } = await open(t);
  await press(page, "Invented words");
  await go(page, "New words");
  const roots = page.locator(".proposals .root a");
  await roots.nth(3).waitFor();
  const before = await roots.allInnerTexts();
  const focused = (root) => page.locator(".proposals li:focus .root", { hasText: root }).waitFor();
  await page.locator(".proposals li").nth(2).press("a");
  await focused(before[3]);
  await page.keyboard.press("r");
  await focused(before[1]);
  await page.locator(".proposals li:focus .example mark").waitFor();
});

test("a correction shows its forms, and the user's entry outranks the lexicon", async (t) => {
  const { page } = await withProposals(t);
  await press(proposal(page, "गुलबट"), "Correct");
  await page.getByRole("radio", { name: /गुलबटें/ }).check();
  await press(page, "Save");
  await go(page, "My words");
  await sees(entry(page, "गुलबट"), "noun, feminine");

  await press(page, "Add a word");
  await page.getByLabel("Dictionary form").fill("रस");
  await page.getByRole("radio", { name: /रसें/ }).check();
  await press(page, "Save");
  await go(page, "Read");
  await page.locator(".word.user", { hasText: "रस" }).waitFor();
  await sees(await card(page, "रस"), "feminine");
  await go(page, "New words");
  await go(page, "My words");
  await press(entry(page, "रस"), "Delete");
  await entry(page, "रस").waitFor({ state: "detached" });
});

test("a base seen in one visit explains a form in the next", async (t) => {
  const { page } = await open(t);
  await paste(page, "यह मेरी झपटूली है।");
  await go(page, "New words");
  await go(page, "My words");
  await sees(page, "remembered as evidence: 1");
  await go(page, "Read");
  await page.reload();
  await word(page, "झपटूली").waitFor();
  await paste(page, "झपटूलियों");
  await go(page, "New words");
  await sees(proposal(page, "झपटूली"), "2 forms of one paradigm");
});

test("two tabs do not overwrite each other, even if neither hears of the other", async (t) => {
  const { page, context, site } = await withProposals(t, { init: () => (BroadcastChannel.prototype.postMessage = () => {}) });
  const other = await newTab(context, site, "#/learn");
  await Promise.all([press(proposal(page, "झपटूली"), "Accept"), press(proposal(other, "गुलबट"), "Accept")]);
  await Promise.all([sees(page, "was accepted"), sees(other, "was accepted")]);
  assert.match(await record(page, "lexicon/hi"), /learned\tगुलबट\tघर\nlearned\tझपटूली/);
});

test("one tab shows what another has accepted", async (t) => {
  const { page, context, site } = await withProposals(t);
  const other = await newTab(context, site, "#/learn/my-words");
  await sees(other, "No words yet");
  await press(proposal(page, "झपटूली"), "Accept");
  await entry(other, "झपटूली").waitFor();
});

test("records of format 1 open", async (t) => {
  const { page } = await open(t, { hash: "#/learn/my-words" });
  await sees(page, "No words yet");
  await record(page, "lexicon/hi", readFileSync("crates/pratyay-learn/tests/formats/lexicon-1.txt", "utf8"));
  await record(page, "text-1/0", readFileSync("tests/formats/text-1.txt", "utf8"));
  await page.reload();
  await entry(page, "झपटूली").waitFor();
  await go(page, "Read");
  await press(page, "kept.txt");
  await word(page, "झपटूलियाँ").waitFor();
});

for (const stored of ["pratyay-lexicon\t2\thi\nsomething new\n", "\u0000garbage"]) {
  test(`unreadable data is kept and offered for download: ${JSON.stringify(stored)}`, async (t) => {
    const { page } = await withProposals(t);
    await sees(page, "Ready for offline use");
    await record(page, "lexicon/hi", stored);
    await page.reload();
    await press(proposal(page, "झपटूली"), "Accept");
    await sees(page, "was accepted");
    assert.equal(await downloaded(page, () => press(page, "Download the stored data")), stored);
    assert.equal(await record(page, "lexicon/hi"), stored);
  });
}

const FAULTS = {
  denied: "indexedDB.open = () => { throw new DOMException('denied', 'SecurityError'); };",
  full: "IDBObjectStore.prototype.put = () => { throw new DOMException('full', 'QuotaExceededError'); };",
};
for (const [name, fault] of Object.entries(FAULTS)) {
  test(`with storage ${name}, the page works and says so`, async (t) => {
    const { page, context } = await open(t, { serviceWorkers: "block" , allow: /Service Worker/});
    // Both the page and its workers load this module.
    await context.route("**/storage.js", async (route) => route.fulfill({ contentType: "text/javascript", body: fault + readFileSync("static/storage.js") }));
    await page.reload();
    await paste(page, INVENTED);
    await go(page, "New words");
    await press(proposal(page, "झपटूली"), "Accept");
    await sees(page, "was accepted");
    await sees(page, `not storing your words (${name})`);
    assert.match(await downloaded(page, () => press(page, "Export")), /learned\tझपटूली/);
  });
}
