// Runs the JavaScript harness for the model's tests. Each line in is a message, and each line out its answer.
import { createInterface } from "node:readline";
import { createContext, runInContext } from "node:vm";
import { instrument } from "../../../runner/packaged/instrument.js";
import { workerScript } from "../../../runner/script.js";

/** @type {unknown[]} */
const pieces = [];
const port = {
  onmessage: (/** @type {object} */ event) => void event,
  postMessage: (/** @type {string} */ text) => text && pieces.push(...JSON.parse(text)),
};

for await (const line of createInterface(process.stdin)) {
  const message = JSON.parse(line);
  if (message.language) {
    const code = process.argv[2] === "without-parser" ? message.source : instrument(message.source, message.call);
    if (typeof code === "string") {
      const worker = createContext({});
      runInContext(workerScript(message, code).script, worker);
      worker.onmessage({ ports: [port] });
    } else {
      port.onmessage = () => void pieces.push({ fault: code });
    }
  } else {
    port.onmessage({ data: message });
  }
  console.log(JSON.stringify(pieces.splice(0)));
}
