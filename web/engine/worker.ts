import { EngineError } from "./failure";
import { type CallName, Instance, type Request } from "./instance";
import type { FromWorker, ToWorker } from "./messages";

const PROGRESS_EVERY_MS = 100;

let instance: Instance;

function send(message: FromWorker) {
  self.postMessage(message);
}

function answer(name: CallName, request: Request<CallName>) {
  let lastTold = performance.now();
  const reply = instance.call(name, request, (spent) => {
    const now = performance.now();
    if (now - lastTold > PROGRESS_EVERY_MS) {
      lastTold = now;
      send({ kind: "progress", progress: { spent, bytes: instance.bytes } });
    }
    return true;
  });
  send({ kind: "reply", reply, bytes: instance.bytes });
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  try {
    if (data.kind === "start") instance = new Instance(data.module, data.memoryLimit);
    else answer(data.name, data.request);
  } catch (thrown) {
    const { kind, message } = EngineError.from(thrown);
    send({ kind: "error", error: kind, message });
  }
};
