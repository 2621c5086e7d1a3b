// The page's side of the service worker: installing it, and taking up a new release.

/** @type {ServiceWorkerRegistration | undefined} */
let registration;
/** @type {Set<string>} */
const kept = new Set();
let hasAskedToUpdate = false;

/** Tells the page's Rust code. @param {string} news */
export function announce(news) {
  dispatchEvent(new CustomEvent("pratyay", { detail: news }));
}

/**
 * Keeps the site, and this language, for offline use. Called after the first analysis can run, so
 * that the download does not compete with it.
 * @param {string} language
 */
export function goOffline(language) {
  if (kept.has(language)) return;
  const files = [`${language}.bundle`, `${language}.meanings`, `${language}.woff2`].map((name) => new URL(name, import.meta.url).href);
  const started = kept.size === 0 ? register() : Promise.resolve();
  kept.add(language);
  started.then(async () => (await navigator.serviceWorker.ready).active?.postMessage(files)).catch(() => announce("offline-unavailable"));
}

async function register() {
  const workers = navigator.serviceWorker;
  let wasControlled = Boolean(workers.controller);
  const own = (registration = await workers.register("sw.js", { updateViaCache: "none" }));
  let isOutdated = false;
  const report = () => {
    if (isOutdated || (own.waiting && own.active)) announce("update-waiting");
    else if (own.active?.state === "activated") announce("offline-ready");
    else if (!own.active && !own.installing && !own.waiting) announce("offline-unavailable");
  };
  const watch = () => [own.installing, own.waiting, own.active].forEach((worker) => worker?.addEventListener("statechange", report));
  own.addEventListener("updatefound", watch);
  workers.addEventListener("controllerchange", () => {
    if (hasAskedToUpdate) location.reload();
    // Another tab applied an update. This one keeps its own build until its user says so.
    isOutdated = wasControlled;
    wasControlled = true;
    report();
  });
  const lookForUpdate = () => own.update().catch(() => {});
  document.addEventListener("visibilitychange", () => document.hidden || lookForUpdate());
  addEventListener("online", lookForUpdate);
  watch();
  report();
}

export function applyUpdate() {
  hasAskedToUpdate = true;
  if (registration?.waiting) registration.waiting.postMessage("take-over");
  else location.reload();
}
