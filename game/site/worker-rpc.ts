/**
 * Lets a page call functions in a Web Worker and await the results. The calls go through a private
 * `MessagePort`, so a student's code in the same worker cannot read or forge them.
 */

/** The usual causes are a lost connection, or a site that was updated under an open page. */
export const LOAD_FAILED =
  'Some files could not be loaded. Check your connection, then reload the page.';

interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
  /** A message that the worker sent without being asked. */
  readonly note?: unknown;
}

/** A Web Worker, or an object that forwards messages to a worker in a sandboxed iframe. */
export interface Remote {
  postMessage(message: null, ports: [MessagePort]): void;
  terminate(): void;
  onerror: ((event: ErrorEvent) => void) | null;
}

/** The page's connection to one worker. */
export class Caller {
  onNote: (note: unknown) => void = () => {};
  private readonly worker: Remote;
  private readonly port: MessagePort;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private count = 0;
  private endReason: string | null = null;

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
      if (this.endReason !== null) throw new Error(this.endReason);
      const id = this.count++;
      this.waiting.set(id, ({ value, error }) => {
        this.waiting.delete(id);
        if (error === undefined) resolve(value);
        else reject(new Error(error));
      });
      this.port.postMessage({ id, name, args });
    });
  }

  /** Stops the worker. Every unfinished or later call fails with the message `reason`. */
  end(reason: string): void {
    this.endReason ??= reason;
    this.worker.terminate();
    this.port.close();
    for (const [id, settle] of this.waiting) settle({ id, error: reason });
  }
}

/**
 * Call this in a Web Worker, so that the page can call the methods of `functions`. It returns a
 * function that sends a note to the page at any time.
 */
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
