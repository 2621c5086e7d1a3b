// Browser services for the page and its workers. web/src/platform.rs declares them to Rust.

export { askToPersist, listRecords, readRecord, updateRecord } from "./storage.js";
export { applyUpdate, goOffline } from "./offline.js";
import { announce } from "./offline.js";

/** @param {string} name A file of this build. */
export function assetUrl(name) {
  return new URL(name, import.meta.url).href;
}

/** @param {string} name A file of this build. */
export async function fetchBytes(name) {
  const response = await fetch(assetUrl(name)).catch(() => {
    throw new Error("there is no connection");
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

/** @param {string} name @param {string} content */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const tabs = new BroadcastChannel("pratyay");
const CRASH = "pratyay-crash:";

export function tellOtherTabs() {
  tabs.postMessage("lexicon-changed");
}

/** Passes on what other tabs and dying workers have to say. */
export function listenForNews() {
  tabs.addEventListener("message", () => announce("lexicon-changed"));
  addEventListener("error", (event) => {
    const script = event.message.split(CRASH)[1];
    if (script) announce(script);
  });
}

/**
 * Starts a worker's WebAssembly. After any error its state cannot be trusted, so the worker tells
 * the page and ends.
 * @param {string} script
 * @param {() => Promise<{default: () => Promise<unknown>}>} load
 */
export function runWorker(script, load) {
  /** @param {unknown} cause */
  const crash = (cause) => {
    removeEventListener("error", onError);
    console.error(cause);
    reportError(new Error(CRASH + script));
    close();
  };
  /** @param {ErrorEvent} event */
  const onError = (event) => {
    event.preventDefault();
    setTimeout(() => crash(event.error));
  };
  addEventListener("error", onError);
  addEventListener("unhandledrejection", (event) => crash(event.reason));
  load().then((module) => module.default());
}

/**
 * Takes a lock that is released only when this worker ends, however that comes about.
 * @returns {Promise<string | undefined>} Its name, where the browser has locks.
 */
export function holdLock() {
  const name = `pratyay-${Math.random()}`;
  return new Promise((held) => {
    const hold = () => new Promise(() => held(name));
    if (navigator.locks) navigator.locks.request(name, hold).catch(() => held(undefined));
    else held(undefined);
  });
}

/** @param {string} name */
export async function whenReleased(name) {
  await navigator.locks.request(name, () => {});
}
