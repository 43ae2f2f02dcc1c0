// Long work runs in a worker of its own, so that cancelling is instant and frees all its memory.

export interface Order {
  /** The page's own compiled code, which the worker need not fetch or compile again. */
  module: WebAssembly.Module;
  /** The address of that module's bindings. */
  script: string;
  job: string;
}

export class Job {
  private readonly worker: Worker;

  /** `report` gets each reply, or nothing if the worker died, as it does when memory runs out. */
  constructor(url: string, order: Order, report: (reply: string | undefined) => void) {
    this.worker = new Worker(url, { type: "module" });
    this.worker.onmessage = (event: MessageEvent<string | undefined>) => report(event.data);
    this.worker.onerror = () => report(undefined);
    this.worker.postMessage(order);
  }

  cancel(): void {
    this.worker.onmessage = null;
    this.worker.onerror = null;
    this.worker.terminate();
  }
}
