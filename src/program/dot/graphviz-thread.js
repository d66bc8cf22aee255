// Runs in a thread of its own, so that a layout which takes too long can be stopped.
const { parentPort, workerData } = require("node:worker_threads");

const ready = require(workerData).instance();
parentPort.on("message", async (source) => parentPort.postMessage((await ready).render(source, { format: "json" })));
