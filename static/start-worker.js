import { runWorker } from "./platform.js";

runWorker("start-worker.js", () => import("./worker.js"));
