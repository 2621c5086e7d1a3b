import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import test, { after } from "node:test";
import { pathToFileURL } from "node:url";
import { INVENTED, browser, serve } from "./browser.js";

const TEXT = `🙂 उस लड़के ने चिट्ठी लिखी। वह गा रही है।\n${INVENTED}`;

const project = mkdtempSync(join(tmpdir(), "pratyay-"));
after(() => rmSync(project, { recursive: true }));
const run = (program, ...words) => execFileSync(program, words, { cwd: project, encoding: "utf8" });
writeFileSync(join(project, "package.json"), '{"type": "module"}');
run("npm", "install", "--offline", "--no-audit", "--no-fund", run("npm", "pack", "--silent", resolve("target/package")).trim());
writeFileSync(join(project, "entry.js"), 'export * from "pratyay";');
writeFileSync(join(project, "story.txt"), TEXT);
const { load } = await import(pathToFileURL(join(project, "entry.js")));

const command = (...words) => JSON.parse(run(resolve("target/debug/pratyay"), ...words, "--format", "json"));
const expected = {
  sentences: command("analyze", "story.txt").sentences.map(({ file: _, ...sentence }) => sentence),
  word: command("lookup", "सुनेगा")[0],
  guided: command("learn", "story.txt"),
  classic: command("learn", "--method", "classic", "story.txt"),
  report: command("coverage", "story.txt"),
  forms: ["नदियों"],
};

function answers(hindi, text) {
  return {
    sentences: hindi.analyze(text).sentences,
    word: hindi.lookup("सुनेगा"),
    guided: hindi.learn(text),
    classic: hindi.learn(text, { method: "classic" }),
    report: hindi.coverage([{ name: "story.txt", text }]),
    forms: hindi.generate("नदी", "plural oblique"),
  };
}

test("in Node, the package gives plain objects equal to the command's", async () => {
  assert.deepEqual(answers(await load(), TEXT), expected);
});

test("in a page, the package gives the same", async () => {
  writeFileSync(join(project, "index.html"), "<!doctype html><title>Test</title>");
  const page = await browser.newPage();
  await page.goto((await serve(project)).url);
  const script = `import("./node_modules/pratyay/index.js").then(async ({ load }) => (${answers})(await load(), ${JSON.stringify(TEXT)}))`;
  assert.deepEqual(await page.evaluate(script), expected);
});

test("offsets count UTF-16 code units, also after a lone surrogate", async () => {
  const text = `\ud83d ${TEXT}`;
  const tokens = (await load()).analyze(text).sentences.flatMap((sentence) => sentence.tokens).slice(1);
  assert.deepEqual(tokens.map((token) => text.slice(token.start, token.end)), tokens.map((token) => token.text));
});

test("kept words are known from then on, and to an analyzer that loads them", async () => {
  const hindi = await load();
  hindi.learn(INVENTED, { keep: true });
  assert.deepEqual(hindi.roots("झपटूलियों ने खाया।"), ["झपटूली", "ने", "खाना"]);
  assert.equal((await load({ lexicon: hindi.lexicon() })).lookup("झपटूलियों").readings[0].source, "learned");
});

test("bad input throws real errors, and the analyzer goes on", async () => {
  const hindi = await load();
  assert.throws(() => hindi.analyze(42), TypeError);
  assert.throws(() => hindi.learn("घर", { method: "magic" }), RangeError);
  assert.throws(() => hindi.generate("नदी", "sideways"), { name: "Error", message: /sideways/ });
  await assert.rejects(load({ bundle: new Uint8Array(9) }), { name: "Error", message: /not a Pratyay language bundle/ });
  await assert.rejects(load({ lexicon: "pratyay-lexicon 1 hi\nnonsense" }), { message: /line 2/ });
  assert.deepEqual(hindi.roots("नदियाँ"), ["नदी"]);
});

test("the types describe the results", () => {
  const { sentences, word, guided, report } = expected;
  const values = { "Sentence[]": sentences, Word: word, Learning: guided, Report: report };
  const lines = Object.entries(values).map(([type, value], at) => `export const v${at}: pratyay.${type} = ${JSON.stringify(value)};`);
  writeFileSync(join(project, "use.ts"), ['import * as pratyay from "pratyay";', 'export const roots: string[] = (await pratyay.load()).roots("");', ...lines].join("\n"));
  assert.equal(run(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "use.ts"), "");
});
