import { validate } from "@proviso/core";
import { Reply } from "../messages.js";

/** Nothing may be loaded or called. A worker made from a blob inherits this. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/** All that the frame does: it starts a worker, and passes messages between that and the page's port. */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  addEventListener("message", ({ source, data: script, ports: [port] }) => {
    if (source !== parent) return;
    const worker = new Worker(URL.createObjectURL(script));
    // A worker is heard only once for each question, so it cannot flood the page.
    const listen = () => worker.addEventListener("message", ({ data }) => port.postMessage(data), { once: true });
    worker.onerror = (event) => port.postMessage({ problem: event.message || "The worker could not start." });
    port.onmessage = ({ data }) => {
      listen();
      worker.postMessage(data);
    };
    listen();
  });
</script>`;

const SECONDS = 3;

/**
 * A worker in a sandboxed frame. The frame has no origin, so the worker cannot reach the site's storage; the policy
 * takes the network away; and a worker has no page, cannot navigate, and ends with its frame.
 */
export class Sandbox {
  readonly #frame = document.createElement("iframe");
  readonly #channel = new MessageChannel();
  readonly #ready = this.#next();
  closed = false;

  constructor(script: Blob) {
    this.#frame.style.display = "none";
    this.#frame.sandbox.add("allow-scripts");
    this.#frame.srcdoc = FRAME;
    this.#frame.onload = () => this.#frame.contentWindow?.postMessage(script, "*", [this.#channel.port2]);
    document.body.append(this.#frame);
  }

  #next(): Promise<unknown> {
    return new Promise((resolve) => {
      this.#channel.port1.onmessage = ({ data }) => resolve(data);
    });
  }

  /** Asks one question at a time. A worker that does not answer in time is closed. */
  async ask(question: unknown): Promise<Reply> {
    const started = await this.#ready;
    const answer = started === "ready" ? await this.#inTime(question) : started;
    return validate(Reply, answer).value ?? { problem: "The code sent an answer that cannot be shown." };
  }

  #inTime(question: unknown): Promise<unknown> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.close();
        resolve({
          problem: `Stopped after ${SECONDS} seconds. Is there an endless loop, or a promise that never settles?`,
        });
      }, SECONDS * 1000);
      this.#next()
        .then(resolve)
        .finally(() => clearTimeout(timer));
      this.#channel.port1.postMessage(question);
    });
  }

  close(): void {
    this.closed = true;
    this.#channel.port1.close();
    this.#frame.remove();
  }
}
