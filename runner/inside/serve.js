/** @import { Harness, Request } from "../types" */

/**
 * Answers the page's requests. Each input's outcomes are sent at once, so that the page knows
 * which input a silent worker is stuck on. An empty message ends the answer.
 * @param {Pick<MessagePort, "postMessage" | "onmessage">} port
 * @param {Harness} harness
 * @returns {void}
 */
export function serve(port, harness) {
  /** An answer stops short after this long, so that the page can judge it and show progress. */
  const TURN_MS = 100;
  const [send, now] = [port.postMessage.bind(port), Date.now];
  port.onmessage = (/** @type {MessageEvent<Request | "load">} */ { data: request }) => {
    if (request === "load") {
      send(`[${harness.load()}]`);
    } else {
      const [inputs, start] = [request.inputs.split("\n"), now()];
      for (let index = 0; index < inputs.length; index++) {
        const isLast = index === inputs.length - 1;
        const outcomes = harness.run(
          { ...request, inputs: "", isFresh: request.isFresh && index === 0 },
          inputs[index],
          isLast,
        );
        send(outcomes);
        if (outcomes.includes('"fault":') || (request.record === "nothing" && now() - start > TURN_MS)) break;
      }
    }
    send("");
  };
}
