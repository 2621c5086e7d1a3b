// Keeps one whole build for offline use. scripts/assemble.js puts the list of its files in front.
/* global BUILD */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Several copies of the site may share an origin.
const PREFIX = `pratyay ${scope} `;
const CACHE = PREFIX + BUILD.id;

/** Refuses a file that is cut off, or is from another build. @param {string} path */
async function fetchChecked(path) {
  const integrity = BUILD.core[path] ?? BUILD.onDemand[path];
  // Hosts may rewrite a page, so that one is checked by the build that it names.
  const isPage = path === "./";
  const response = await fetch(new URL(path, scope), isPage ? { cache: "no-cache" } : { integrity });
  if (!response.ok || (isPage && !(await response.clone().text()).includes(BUILD.id))) {
    throw new Error(`${path} is not from build ${BUILD.id}`);
  }
  return response;
}

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** The files on demand that an earlier build holds, by their names in this one. */
async function wantedAgain() {
  const held = await Promise.all((await ownCaches()).map(async (name) => (await caches.open(name)).keys()));
  const names = new Set(held.flat().map((request) => request.url.split("/").pop()));
  return Object.keys(BUILD.onDemand).filter((path) => names.has(path.split("/").pop()));
}

async function install() {
  const paths = [...Object.keys(BUILD.core), ...(await wantedAgain())];
  const existed = await caches.has(CACHE);
  try {
    const cache = await caches.open(CACHE);
    await Promise.all(paths.map(async (path) => cache.put(new URL(path, scope), await fetchChecked(path))));
  } catch (error) {
    if (!existed) await caches.delete(CACHE);
    throw error;
  }
}

/** The build before this one stays, for tabs that still run it. */
async function activate() {
  const others = (await ownCaches()).filter((name) => name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const relative = request.url.slice(scope.length).replace(/[?#].*/, "");
  const path = relative === "" || relative === "index.html" ? "./" : relative;
  const url = new URL(path, scope);
  const cache = await caches.open(CACHE);
  // The path of a build's file has the build's name in it, so no other build can answer for it.
  const stored = (await cache.match(url, { ignoreVary: true })) ?? (await caches.match(url, { ignoreVary: true }));
  if (stored) return stored;
  if (!(path in BUILD.onDemand)) return fetch(request);
  const response = await fetchChecked(path);
  await cache.put(url, response.clone()).catch(() => {});
  return response;
}

/** Stores what the page loaded before this worker could see it. @param {string[]} urls */
async function keep(urls) {
  const wanted = urls.filter((url) => url.slice(scope.length) in BUILD.onDemand);
  await Promise.allSettled(wanted.map((url) => respond(new Request(url))));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(event.data === "take-over" ? worker.skipWaiting() : keep(event.data)));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
