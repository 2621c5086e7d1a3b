import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import test from "node:test";
import { INVENTED, PHONE, card, downloaded, go, open, paste, press, sees, word } from "./browser.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const column = (page, name) => page.locator(`td.column-${name}`).allInnerTexts();

test("a word is found from Latin letters, has a table and an address, and back works", async (t) => {
  const { page } = await open(t, { hash: "#/word" });
  await page.getByRole("searchbox").fill("ladkiyan");
  await page.locator(".suggestions a", { hasText: "लड़कियाँ" }).click();
  await page.locator("table mark", { hasText: "लड़कियाँ" }).waitFor();
  await page.getByRole("searchbox").fill("सुनेगा");
  await page.keyboard.press("Enter");
  await page.getByRole("row", { name: "यह, वह सुनेगा सुनेगी" }).waitFor();
  assert.match(await page.locator(".morphemes").first().innerText(), /सुन[^]*◌े[^]*ग[^]*future[^]*◌ा/);
  await page.locator(".family").getByRole("link", { name: "सुनाना" }).waitFor();
  await page.goBack();
  await page.reload();
  await page.getByRole("heading", { level: 1, name: "लड़कियाँ" }).waitFor();
});

test("the vocabulary is filtered and sorted, and leads to occurrences", async (t) => {
  const { page } = await open(t);
  await paste(page, "लड़के ने केला खाया। लड़कों ने भी केले खाए। लड़का सोया।");
  await go(page, "Vocabulary");
  await page.getByLabel("Hide function words").check();
  await sees(page, "1–4 of 4");
  assert.deepEqual(await column(page, "root"), ["लड़का", "केला", "खाना", "सोना"]);
  await page.getByLabel("category").selectOption("noun");
  await sees(page, "1–2 of 2");
  await press(page, "root");
  await page.locator("tbody tr:first-child", { hasText: "केला" }).waitFor();
  assert.match(await downloaded(page, () => press(page, "Anki")), /^#separator:tab[^]*\nलड़का\tboy/);
  await press(page, "लड़का");
  await page.locator(".concordance").getByRole("button", { name: /लड़कों/ }).click();
  await page.locator(".selected", { hasText: "लड़कों" }).waitFor();
});

test("the report has a row for each text, and both learners", async (t) => {
  const { page } = await open(t);
  await paste(page, "घर में 2 English किताबें हैं।");
  await press(page, "Add a text");
  await paste(page, INVENTED);
  await go(page, "Coverage");
  await page.getByRole("row", { name: /^All texts distinct 15 11 0 0 4 0 73.3% 100.0%/ }).waitFor();
  await sees(page, "numbers 1, words in Latin or other scripts 1");
  await page.getByRole("row", { name: /Classic: words split/ }).waitFor();
});

test("the classic learner can be stepped through, and fills the five tables", async (t) => {
  const { page } = await open(t);
  await paste(page, "टिमझ टिमझना टिमझता झपटूलना");
  await go(page, "New words");
  await go(page, "Step by step");
  await press(page, "Next");
  await sees(page, "टिमझ + ना");
  await press(page, "Next");
  await sees(page, "झपटूल + ना");
  await go(page, "Five tables");
  await page.getByLabel("Learner").selectOption({ index: 1 });
  await press(page, "Suffixes");
  await page.getByRole("row", { name: "ना 2" }).waitFor();
});

test("rules and clusters are discovered in any script", async (t) => {
  const { page } = await open(t, { hash: "#/discover" });
  const stems = ["walk", "jump", "talk", "play", "cook", "paint", "climb", "help"];
  const text = stems.flatMap((stem, at) => ["", "s", "ed", "ing"].slice(0, at ? 4 : 3).map((suffix) => stem + suffix)).join(" ");
  await page.getByRole("textbox", { name: "Raw text" }).fill(text);
  await page.getByRole("textbox", { name: "Roots", exact: true }).fill(stems.join("\n"));
  await press(page, "Find rules");
  await page.getByRole("row", { name: /^ed 8/ }).waitFor();
  assert.match(await downloaded(page, () => press(page, "Save the rules")), /\bing\b/);
  await go(page, "Stem clusters");
  await press(page, "Find clusters");
  await page.getByRole("row", { name: /^7 ∅ ed s ing climb cook/ }).waitFor();
});

test("the script selects the language, which loads on demand and stays offline", async (t) => {
  const { page, site, context } = await open(t);
  await sees(page, "Ready for offline use");
  assert.deepEqual(site.requests.filter((url) => /\/(gu|bn)\./.test(url)), []);
  await paste(page, "છોકરાઓ રમતા હતા.");
  await sees(await card(page, "છોકરાઓ"), "boy");
  await sees(page, "The Gujarati lexicon is small");
  await paste(page, "আমি চিঠি লিখছি।");
  await (await card(page, "লিখছি")).getByRole("link", { name: "লেখা" }).first().click();
  await page.getByRole("cell", { name: "লিখছি", exact: true }).first().waitFor();
  site.stop();
  await context.setOffline(true);
  await go(page, "Read");
  await page.reload();
  await word(page, "লিখছি").waitFor();
  await paste(page, "છોકરાઓ");
  await word(page, "છોકરાઓ").waitFor();
});

test("the interface and the grammar terms switch to Hindi, and stay so", async (t) => {
  const { page } = await open(t);
  await paste(page, "नदियाँ बहती हैं।");
  await card(page, "नदियाँ");
  await press(page, "हिंदी");
  await page.reload();
  const panel = await card(page, "नदियाँ");
  assert.deepEqual((await panel.locator(".chips li").allInnerTexts()).slice(0, 3), ["संज्ञा", "स्त्रीलिंग", "बहुवचन"]);
  assert.equal(await page.locator("html").getAttribute("lang"), "hi");
  assert.equal(await word(page, "नदियाँ").evaluate((span) => span.translate), false);
});

test("every name that the page gives to t or fill has its words", () => {
  const names = new Set(readFileSync("web/data/interface.tsv", "utf8").split("\n").map((line) => line.split("\t")[0]));
  const sources = readdirSync("web/src/bin", { recursive: true }).filter((path) => path.endsWith(".rs"));
  const used = sources.flatMap((path) => [...readFileSync(`web/src/bin/${path}`, "utf8").matchAll(/\b(?:t|fill|button|checkbox|select)\(\s*"([a-z-]+)"/g)]);
  assert.ok(used.length > 100);
  assert.deepEqual(used.map((match) => match[1]).filter((name) => !names.has(name)), []);
});

for (const [name, options] of [["a light desktop", { colorScheme: "light" }], ["a dark phone", { colorScheme: "dark", viewport: PHONE }]]) {
  test(`on ${name}, no view has an accessibility fault or scrolls sideways`, async (t) => {
    const { page } = await open(t, options);
    await page.evaluate(AXE);
    const check = async (selector) => {
      await page.locator(selector).first().waitFor();
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      assert.deepEqual(violations.map((fault) => `${selector}: ${fault.id} ${fault.nodes[0].html}`), []);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${selector} is too wide`);
    };
    await check(".samples");
    await paste(page, `${INVENTED} वह गा रही है। कुछ िकताब ठिमकूँज़।`);
    await page.getByLabel("Colours").check();
    await card(page, "रही");
    await check(".unit");
    await page.getByLabel("Interlinear").check();
    await check(".interlinear");
    await go(page, "New words");
    await check(".proposals");
    await press(page, "Correct");
    await check(".choice");
    await press(page, "Save");
    await check(".toast");
    const views = { "learn/my-words": ".entries", "learn/tables": "table", "learn/steps": ".splits", vocabulary: ".opener", coverage: ".chart", word: ".examples", "word/सुनेगा": ".forms", "word/उसकी": ".forms", discover: ".sources", about: ".prose" };
    for (const [view, selector] of Object.entries(views)) {
      await page.evaluate((view) => (location.hash = `#/${view}`), view);
      await check(selector);
    }
  });
}

test("look-up offers other matches, reads English, and invents no answer", async (t) => {
  const { page } = await open(t, { hash: "#/word/padna" });
  await page.getByRole("heading", { level: 1, name: "पड़ना" }).waitFor();
  await page.locator(".other-words").getByRole("link", { name: /पढ़ना/ }).waitFor();
  for (const [query, heading] of [["house", "घर"], ["to eat", "खाना"], ["zzzz", "zzzz"], ["ladka khelta", "ladka khelta"]]) {
    await page.getByRole("searchbox").fill(query);
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { level: 1, name: heading }).waitFor();
  }
  assert.equal(await page.locator(".lexeme").count(), 0);
  assert.deepEqual(await page.locator(".other-words [lang=hi]").allInnerTexts(), ["लड़का", "खेलता"]);
});

test("a card's root opens as what it is there, and back returns to that line", async (t) => {
  const { page } = await open(t);
  await paste(page, `${"घर में किताबें हैं।\n".repeat(60)}वह गाती है।`);
  await word(page, "घर").click();
  await page.keyboard.press("End");
  await page.locator(".selected", { hasText: "है" }).waitFor();
  await (await card(page, "गाती")).getByRole("link", { name: "गाना" }).first().click();
  await sees(page.locator(".lexeme").first(), "to sing");
  await sees(page, "The doer takes ने");
  await page.goBack();
  await page.waitForFunction(() => {
    const top = document.querySelector(".selected")?.getBoundingClientRect().top;
    // The lines above it come later, and must not push it off the screen.
    return document.querySelector("[data-block='1']") && top > 0 && top < innerHeight;
  });
});

test("the vocabulary is filtered by Latin letters, and lends its roots to discovery", async (t) => {
  const { page } = await open(t);
  await paste(page, "लड़के ने केले खाए। लड़का और केला।");
  await go(page, "Vocabulary");
  await page.getByRole("searchbox").fill("ladka");
  await sees(page, "1–1 of 1");
  await go(page, "Discover");
  await press(page, "Find rules");
  await sees(page, "Give some roots first");
  await press(page, "Take them from “Read”");
  await page.waitForFunction(() => document.querySelectorAll("textarea")[1].value.includes("केला\nखाना"));
  await go(page, "Read");
  await page.locator(".toast").waitFor({ state: "detached" });
});
