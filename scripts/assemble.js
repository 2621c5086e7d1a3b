// Puts the site and the JavaScript package together from static/ and target/bindings/.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {Record<string, Buffer>} Files */

const BINDINGS = "target/bindings";
const FONTS = { hi: "devanagari", gu: "gujarati", bn: "bengali" };

/** @param {Buffer | string} content @param {"hex" | "base64"} encoding */
const sha256 = (content, encoding) => createHash("sha256").update(content).digest(encoding);

/** @param {string} folder @param {RegExp} wanted @returns {Files} */
function filesIn(folder, wanted) {
  const names = readdirSync(folder).filter((name) => wanted.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name))]));
}

/** @param {string} folder @param {Files} files */
function write(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** @returns {Files} All that belongs to one build, and must never mix with another's. */
function buildFiles() {
  const files = {
    ...filesIn("static", /^(?!sw\.js).*\.js$/),
    ...filesIn(BINDINGS, /^(page|worker|tools)(\.js|_bg\.wasm)$|\.(bundle|meanings)$/),
    "styles.css": Buffer.concat(Object.values(filesIn("static/styles", /\.css$/))),
  };
  const fonts = Object.entries(FONTS).map(([code, script]) => [
    `${code}.woff2`,
    readFileSync(`node_modules/@fontsource/noto-sans-${script}/files/noto-sans-${script}-${script}-400-normal.woff2`),
  ]);
  return { ...files, ...Object.fromEntries(fonts) };
}

/**
 * Writes the site. The build's files go in a folder named after their content.
 * @param {string} folder
 * @param {Files} [replaced] Build files to use in place of the usual ones.
 */
export function assembleSite(folder, replaced = {}) {
  const build = { ...buildFiles(), ...replaced };
  const icons = Object.entries(filesIn("static/icons", /./)).map(([name, content]) => [`icons/${name}`, content]);
  /** @type {Files} */
  const files = { ...filesIn("static", /\.(html|webmanifest)$/), ...Object.fromEntries(icons) };
  const id = sha256(Buffer.concat([...Object.values(build), ...Object.values(files)]), "hex").slice(0, 12);
  files["index.html"] = Buffer.from(files["index.html"].toString().replaceAll("BUILD/", `${id}/`));
  for (const [name, content] of Object.entries(build)) files[`${id}/${name}`] = content;

  /** @type {Record<string, Record<string, string>>} */
  const lists = { core: {}, onDemand: {} };
  for (const [path, content] of Object.entries(files)) {
    const list = /\/(gu|bn)\./.test(path) ? lists.onDemand : lists.core;
    list[path === "index.html" ? "./" : path] = `sha256-${sha256(content, "base64")}`;
  }
  files["sw.js"] = Buffer.from(`const BUILD = ${JSON.stringify({ id, ...lists }, null, 2)};\n${readFileSync("static/sw.js")}`);
  files["LICENSE.txt"] = readFileSync("LICENSE-GPL");
  files["LICENSE-FONTS.txt"] = readFileSync("node_modules/@fontsource/noto-sans-devanagari/LICENSE");
  write(folder, files);
}

/** @param {string} folder */
function assemblePackage(folder) {
  write(folder, {
    ...filesIn(BINDINGS, /^pratyay_js(\.js|_bg\.wasm)$|^hi\.(bundle|meanings)$/),
    LICENSE: readFileSync("LICENSE-GPL"),
    "README.md": readFileSync("docs/javascript.md"),
  });
  cpSync("crates/pratyay-js/package", folder, { recursive: true });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  assembleSite("dist");
  assemblePackage("target/package");
  console.log("The site is in dist/, and the JavaScript package in target/package/.");
}
