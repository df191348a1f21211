import type { Job, Reply } from '../protocol.ts';

/** The worker's bundle, which the build puts here. */
declare const WORKER_SOURCE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** Runs one job at a time in a worker. A job that is cancelled or replaced never replies. */
export class Engine {
  #idle: Worker | undefined;
  #busy: Worker | undefined;

  cancel(): void {
    this.#busy?.terminate();
    this.#busy = undefined;
  }

  run(job: Job, onReply: (reply: Reply) => void): void {
    this.cancel();
    const worker = this.#idle ?? new Worker(WORKER_URL);
    this.#idle = undefined;
    this.#busy = worker;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (this.#busy !== worker) return;
      this.#busy = undefined;
      this.#idle = worker;
      onReply(data);
    };
    worker.onerror = () => {
      if (this.#busy !== worker) return;
      this.cancel();
      onReply({ kind: 'failed', reason: 'The browser stopped the worker that reads messages.' });
    };
    worker.postMessage(job);
  }
}
