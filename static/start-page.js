import start from "./page.js";
import { listenForNews } from "./platform.js";

const box = document.getElementById("text");
/** Settles when no input method is composing in the first box, which the page is about to replace. */
let composed = Promise.resolve();
box?.addEventListener("compositionstart", () => {
  composed = new Promise((done) => box.addEventListener("compositionend", () => done(), { once: true }));
});

try {
  const response = await fetch(new URL("page_bg.wasm", import.meta.url));
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await composed;
  listenForNews();
  await start({ module_or_path: module });
} catch (error) {
  document.getElementById("load-failed")?.removeAttribute("hidden");
  throw error;
}
