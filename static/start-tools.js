import { runWorker } from "./platform.js";

runWorker("start-tools.js", () => import("./tools.js"));
