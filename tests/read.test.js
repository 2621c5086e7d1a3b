import assert from "node:assert/strict";
import test from "node:test";
import { INVENTED, card, downloaded, file, go, newTab, open, paste, press, sees, word } from "./browser.js";

const SENTENCE = "उस लड़के ने किताबें पढ़ीं। वह गा रही है।";

test("pasted text is explained, also offline and after a reload", async (t) => {
  const { page, context, site } = await open(t);
  await paste(page, SENTENCE);
  const text = await (await card(page, "लड़के")).innerText();
  for (const part of ["लड़का", "boy", "oblique", "because ने follows"]) assert.ok(text.includes(part), `${part} in ${text}`);

  await sees(page, "Ready for offline use");
  site.stop();
  await context.setOffline(true);
  await page.reload();
  await word(page, "लड़के").waitFor();
  assert.equal(await page.locator("#text").inputValue(), SENTENCE);
  await paste(page, "नदियाँ बहती हैं।");
  await sees(await card(page, "नदियाँ"), "river");
  await page.getByLabel("Open files…").setInputFiles(file("a.md", "# बच्चों की **कहानी**"));
  await word(page, "बच्चों").waitFor();
});

test("a verb group is shown as a unit, and arrow keys move between words", async (t) => {
  const { page } = await open(t);
  await paste(page, SENTENCE);
  const panel = await card(page, "रही");
  await sees(panel, "present progressive");
  assert.deepEqual(await page.locator(".in-unit").allInnerTexts(), ["गा", "है"]);
  for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await panel.getByRole("heading", { name: /^ने/, level: 2 }).waitFor();
  await page.keyboard.press("ArrowDown");
  await panel.getByRole("heading", { name: /^वह/, level: 2 }).waitFor();
  await page.keyboard.press("Escape");
  await panel.waitFor({ state: "detached" });
});

test("analysis follows typing, and leaves a composition alone", async (t) => {
  const { page, context } = await open(t);
  const input = await context.newCDPSession(page);
  await page.locator("#text").click();
  await page.keyboard.insertText("मेरा ");
  await input.send("Input.imeSetComposition", { text: "घ", selectionStart: 1, selectionEnd: 1 });
  await word(page, "मेरा").waitFor();
  await input.send("Input.insertText", { text: "घर" });
  await word(page, "घर").waitFor();
  assert.equal(await page.locator("#text").inputValue(), "मेरा घर");
});

test("text without Hindi is explained, and Kruti Dev is converted on request", async (t) => {
  const { page } = await open(t);
  await paste(page, "This is plain English, and nothing else.");
  await sees(page, "There is no Hindi here");
  await paste(page, "og fdrkc ?kj esa gSA");
  await press(page, "Convert to Unicode");
  await word(page, "किताब").waitFor();
  await press(page, "Undo");
  await sees(page, "Kruti Dev font");
});

test("a word damaged by a PDF is marked, and gets a hint but no root", async (t) => {
  const { page } = await open(t);
  await paste(page, "यह िकताब है।");
  await page.locator(".word.damaged").click();
  await page.locator("section.card").getByRole("link", { name: "किताब" }).waitFor();
  assert.equal(await page.locator("section.card .root").count(), 0);
});

test("markup in a text or a file's name stays text", async (t) => {
  const { page } = await open(t);
  const markup = '<img src=x onerror="alert(1)"> =SUM(A1) घर';
  await paste(page, markup);
  await word(page, "घर").waitFor();
  assert.equal(await page.locator(".reader").innerText(), markup);
  await page.locator("summary", { hasText: "Export" }).click();
  assert.match(await downloaded(page, () => press(page, "CSV")), /^\ufeffid,word[^]*,'=,/);
  await page.getByLabel("Open files…").setInputFiles(file("<b>&.txt", "घर"));
  await page.getByRole("button", { name: "<b>&.txt" }).waitFor();
  await go(page, "Coverage");
  assert.match(await downloaded(page, () => press(page, "SVG")), /&lt;b&gt;&amp;\.txt/);
  assert.equal(await page.locator("main img").count(), 0);
});

test("several files open at once, by picker or by drop, and a PDF is refused with advice", async (t) => {
  const { page } = await open(t);
  const subtitles = "1\n00:00:01,000 --> 00:00:02,000\nबच्चे खेलते हैं\n";
  const files = [file("old.txt", Buffer.from("\ufeffनदी बहती है", "utf16le")), file("scan.pdf", "%PDF-1.7"), file("film.srt", subtitles)];
  await page.getByLabel("Open files…").setInputFiles(files);
  await sees(page, /scan\.pdf: .*PDF/);
  await word(page, "बच्चे").waitFor();
  assert.equal(await page.locator(".reader").innerText(), "बच्चे खेलते हैं");
  await press(page, "old.txt");
  await word(page, "नदी").waitFor();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["<p>पेड़</p><script>नहीं</script>"], "page.html"));
    return data;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await word(page, "पेड़").waitFor();
});

test("a long text shows only what is visible, and can be edited and cancelled", async (t) => {
  const { page } = await open(t);
  const long = `${"लड़कियाँ बाग़ में किताबें पढ़ती हैं और बच्चे खेलते हैं।\n".repeat(20_000)}समाप्त`;
  await paste(page, long);
  await sees(page, "Words: 200,001");
  assert.ok((await page.locator(".word").count()) < 3000);
  await page.keyboard.insertText("पहले ");
  await sees(page, "Words: 200,002");
  await page.locator(".reader").press("End");
  await page.locator(".selected", { hasText: "समाप्त" }).waitFor();
  assert.ok((await page.locator(".word").count()) < 3000);

  await paste(page, long.repeat(7));
  await press(page, "Cancel");
  await sees(page, "The analysis was cancelled");
  await press(page, "Analyse");
  await sees(page, "Words: 1,400,001");
  await paste(page, long.repeat(10));
  await sees(page, "That text is over 25 MB");
});

test("two tabs that edit one text both keep their version", async (t) => {
  const { page, context, site } = await open(t);
  await paste(page, "पहला वाक्य");
  await sees(page, "Ready for offline use");
  const other = await newTab(context, site);
  await word(other, "पहला").waitFor();
  for (const [tab, text] of [[other, "दूसरा"], [page, "तीसरा"]]) {
    await paste(tab, text);
    await card(tab, text);
  }
  for (const [tab, text] of [[other, "दूसरा"], [page, "तीसरा"]]) {
    await tab.reload();
    await word(tab, text).waitFor();
  }
});

for (const [how, kill] of [["ends", () => close()], ["throws", () => void setTimeout(() => { throw new Error("planted"); })]]) {
  test(`if the worker ${how}, the page says so, restarts it and keeps the text`, async (t) => {
    const { page } = await open(t, { allow: /planted|pratyay-crash/ });
    await paste(page, INVENTED);
    await word(page, "झपटूली").waitFor();
    await page.workers()[0].evaluate(kill).catch(() => {});
    await sees(page, "stopped and was restarted");
    await sees(await card(page, "झपटूलियाँ"), "learned");
    assert.equal(await page.locator("#text").inputValue(), INVENTED);
  });
}

test("casual Latin typing is converted on request", async (t) => {
  const { page } = await open(t);
  await paste(page, "main ghar ja raha hoon, tum kahan ho?");
  await press(page, "From casual typing");
  await word(page, "घर").waitFor();
  assert.equal(await page.locator("#text").inputValue(), "मैं घर जा रहा हूँ, तुम कहाँ हो?");
});

test("printing lays out the whole text", async (t) => {
  const init = () => (window.print = () => (window.printed = document.querySelectorAll(".word").length));
  const { page } = await open(t, { init });
  await paste(page, "घर में किताबें हैं।\n".repeat(1000));
  await word(page, "घर").waitFor();
  await page.getByText("Export", { exact: true }).click();
  await press(page, "Print");
  assert.equal(await (await page.waitForFunction(() => window.printed)).jsonValue(), 4000);
});

test("coming back to the site adds no text, and a replaced sample loses its name", async (t) => {
  const { page } = await open(t);
  await press(page, "Story");
  await word(page, "मीरा").waitFor();
  await sees(page, "Ready for offline use");
  await page.goto("about:blank");
  await page.goBack();
  await word(page, "मीरा").waitFor();
  assert.equal(await page.locator(".text-tabs").count(), 0);
  await paste(page, "नया पाठ");
  await press(page, "Add a text");
  assert.deepEqual(await page.locator(".text-tabs button").allInnerTexts(), ["नया पाठ", "New text"]);
});
