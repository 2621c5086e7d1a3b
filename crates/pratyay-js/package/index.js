import start, { Engine } from "./pratyay_js.js";

/** @type {Promise<unknown> | undefined} */
let started;

/** @param {URL} url A file of this package. @returns {Promise<Uint8Array>} */
async function read(url) {
  if (url.protocol === "file:") {
    // In a variable, so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}: the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {unknown} value @param {string} name */
function text(value, name) {
  if (typeof value !== "string") throw new TypeError(`${name} must be a string`);
  return value;
}

/** @param {unknown} value @param {string} name */
function bytes(value, name) {
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof Uint8Array) return value;
  throw new TypeError(`${name} must be a Uint8Array or an ArrayBuffer`);
}

/** @param {string} value @param {string} name @param {string[]} allowed */
function oneOf(value, name, allowed) {
  if (!allowed.includes(value)) throw new RangeError(`${name} must be ${allowed.join(" or ")}`);
  return value;
}

/** @type {typeof import("./index.d.ts").load} */
export async function load({ bundle, meanings, lexicon } = {}) {
  started ??= read(new URL("./pratyay_js_bg.wasm", import.meta.url)).then((module_or_path) => start({ module_or_path }));
  started.catch(() => (started = undefined));
  const [data, glosses] = await Promise.all([
    bundle ?? read(new URL("./hi.bundle", import.meta.url)),
    meanings ?? (bundle ? undefined : read(new URL("./hi.meanings", import.meta.url))),
    started,
  ]);
  const words = lexicon === undefined ? undefined : text(lexicon, "lexicon");
  const engine = new Engine(bytes(data, "bundle"), glosses && bytes(glosses, "meanings"), words);
  return {
    analyze: (input, { locale = "en" } = {}) => ({
      sentences: engine.analyze(text(input, "text"), oneOf(locale, "locale", ["en", "hi"]) === "hi"),
    }),
    roots: (input) => engine.roots(text(input, "text")),
    lookup: (word) => engine.lookup(text(word, "word")),
    generate: (root, features) => engine.generate(text(root, "root"), text(features, "features")),
    learn: (input, { method = "guided", keep = false } = {}) =>
      engine.learn(text(input, "text"), oneOf(method, "method", ["guided", "classic"]) === "classic", keep),
    coverage(input) {
      const texts = (Array.isArray(input) ? input : [input]).map((item, at) =>
        typeof item === "string" ? { name: `text ${at + 1}`, text: item } : item,
      );
      return engine.coverage(texts.map((item) => text(item?.name, "name")), texts.map((item) => text(item.text, "text")));
    },
    lexicon: () => engine.lexicon(),
  };
}
