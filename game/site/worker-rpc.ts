/** Calls to a worker's functions. They go by a port of their own, which a student's code lacks. */

/** The usual causes are a lost connection, or a site that was updated while the page was open. */
export const LOAD_FAILED =
  'Some files could not be loaded. Check your connection, then reload the page.';

interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
  /** Sent by the worker when it likes, and no answer to any call. */
  readonly note?: unknown;
}

/** A worker, or what stands for one that the page cannot reach. */
export interface Remote {
  postMessage(message: null, ports: [MessagePort]): void;
  terminate(): void;
  onerror: ((event: ErrorEvent) => void) | null;
}

export class Caller {
  onNote: (note: unknown) => void = () => {};
  private readonly worker: Remote;
  private readonly port: MessagePort;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private count = 0;
  private ending: string | null = null;

  constructor(worker: Remote) {
    const { port1, port2 } = new MessageChannel();
    this.worker = worker;
    this.port = port1;
    port1.onmessage = ({ data }: MessageEvent<Answer>) =>
      data?.note ? this.onNote(data.note) : this.waiting.get(data?.id)?.(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.end(event.message || LOAD_FAILED);
    };
    worker.postMessage(null, [port2]);
  }

  call(name: string, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.ending !== null) throw new Error(this.ending);
      const id = this.count++;
      this.waiting.set(id, ({ value, error }) => {
        this.waiting.delete(id);
        if (error === undefined) resolve(value);
        else reject(new Error(error));
      });
      this.port.postMessage({ id, name, args });
    });
  }

  /** Stops the worker, whatever it is doing. Calls fail from now on, with this reason. */
  end(reason: string): void {
    this.ending ??= reason;
    this.worker.terminate();
    this.port.close();
    for (const [id, settle] of this.waiting) settle({ id, error: reason });
  }
}

/** The worker's side. It gives a function that sends a note, even in the middle of a call. */
export function answerCalls(functions: object): (note: object) => void {
  let port: MessagePort;
  self.onmessage = ({ ports }) => {
    [port] = ports;
    port.onmessage = async ({ data: { id, name, args } }) => {
      try {
        port.postMessage({ id, value: await Reflect.get(functions, name).apply(functions, args) });
      } catch (error) {
        port.postMessage({ id, error: String(error) });
      }
    };
  };
  return (note) => port.postMessage({ note });
}
