// A static file server for dist/, on the loopback address only, and the browser to open it with.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
  ".txt": "text/plain; charset=utf-8",
};

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? paths.find(existsSync);
}

/**
 * Answers with the file of a folder that a URL's path names.
 * @param {string} folder
 * @param {string} url
 * @param {import("node:http").ServerResponse} response
 */
export async function sendFile(folder, url, response) {
  try {
    const path = normalize(`/${decodeURIComponent(url.replace(/\?.*/, ""))}`).replace(/[\\/]$/, "/index.html");
    const content = await readFile(join(folder, path));
    response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream", "Cache-Control": "no-cache" }).end(content);
  } catch {
    response.writeHead(404).end("Not found");
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.argv[2]);
  createServer((request, response) => sendFile(DIST, request.url ?? "/", response))
    .on("error", (error) => {
      console.error(`Cannot serve on port ${port}: ${error.message}. Give another port as the argument.`);
      process.exit(1);
    })
    .listen(port, "127.0.0.1", () => console.log(`Pratyay is at http://localhost:${port}/`));
}
