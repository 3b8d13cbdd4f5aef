/** Loads compiled modules as an engine does, and traces an error back to a line that was written. */
import { decode } from '@jridgewell/sourcemap-codec';
import type { Place } from '../../project.ts';
import {
  type Body,
  type Getters,
  IMPORTED,
  type Module,
  type Request,
  sourceLine,
} from '../compiled-module.ts';

/** It marks our modules in a stack trace. */
const SCHEME = 'workshop:';

/** A fault that is found before any code runs, and so has no stack to tell its place. */
class LinkError extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

interface Instance {
  readonly path: string;
  readonly needs: (Request & { readonly instance: Instance })[];
  readonly imported: object;
  exports: Getters;
  run?: AsyncGenerator;
  finished?: Promise<unknown>;
  namespace?: object;
}

export class Modules {
  private readonly compiled: Readonly<Record<string, Module>>;
  private instances = new Map<string, Instance>();

  constructor(compiled: Readonly<Record<string, Module>>, libraries: Record<string, object>) {
    this.compiled = compiled;
    for (const [path, all] of Object.entries(libraries)) {
      const getters = Object.entries(all).map(([name, value]) => [name, () => value]);
      this.instances.set(path, {
        path,
        needs: [],
        imported: {},
        exports: Object.fromEntries(getters),
      });
    }
  }

  /** Links all that the module leads to, and only then runs any of it. */
  async load<Exports>(path: string): Promise<Exports> {
    const linked = new Map(this.instances);
    const root = this.instantiate(path, linked);
    for (const instance of linked.values()) if (!this.instances.has(instance.path)) bind(instance);
    this.instances = linked;
    await evaluate(root, []);
    return namespaceOf(root) as Exports;
  }

  /** What an error says, and the calls that led to it, innermost first. */
  explain(error: unknown): { message: string; trace: Place[] } {
    if (error instanceof LinkError) return { message: error.message, trace: [error.place] };
    if (!(error instanceof Error)) return { message: String(error), trace: [] };
    const frames = [
      ...String(error.stack).matchAll(new RegExp(`${SCHEME}(.+?):(\\d+):(\\d+)`, 'g')),
    ];
    const trace = frames.flatMap(
      ([, path, line, column]) => this.placeOf(path, +line, +column) ?? [],
    );
    // A module's first line has the getters of its exports.
    const [, owner, line] = frames[0] ?? [];
    const cycle =
      error instanceof ReferenceError && line === '1'
        ? `. ${owner} has not run that far yet: its imports lead back to the file that reads it.`
        : '';
    return { message: String(error.message).replaceAll(IMPORTED, '') + cycle, trace };
  }

  private placeOf(path: string, line: number, column: number): Place | null {
    const module = this.compiled[path];
    if (!module || 'problem' in module) return null;
    const before = module.code.split('\n')[line - 1]?.slice(0, column - 1) ?? '';
    const found = sourceLine(
      decode(module.mappings),
      line - 1,
      before.replaceAll(IMPORTED, '').length,
    );
    return found === null ? null : { path, line: found };
  }

  private instantiate(path: string, instances: Map<string, Instance>): Instance {
    const known = instances.get(path);
    if (known) return known;
    const module = this.compiled[path];
    if ('problem' in module) throw new LinkError(module.problem, { path, line: module.line });

    // With a prototype of its own, V8 keeps the getters of each module's imports quick.
    const instance: Instance = { path, needs: [], imported: Object.create({}), exports: {} };
    instances.set(path, instance);
    // biome-ignore lint/security/noGlobalEval: running this code is the worker's job. Unlike Function, eval adds no lines
    const body: Body = globalThis.eval(`${module.code}\n//# sourceURL=${SCHEME}${path}`);
    instance.run = body(
      instance.imported,
      (exports) => Object.assign(instance, { exports }),
      async (from) => this.load(this.resolve(from, path)),
      { url: `file:///${path}` },
    );
    void instance.run.next();
    for (const request of module.requests) {
      const target = this.resolve(request.from, path, request.line);
      instance.needs.push({ ...request, instance: this.instantiate(target, instances) });
    }
    return instance;
  }

  private resolve(from: string, importer: string, line?: number): string {
    const has = (path: string): boolean => Object.hasOwn(this.compiled, path);
    const isRelative = from.startsWith('.');
    // In a clone, too, x.js is what x.ts is compiled to.
    const path = new URL(from, `file:///${importer}`).pathname.slice(1).replace(/\.js$/, '.ts');
    if (isRelative && has(path)) return path;
    if (!isRelative && !has(from) && this.instances.has(from)) return from;

    let message = `There is no ${path} to import.`;
    if (!isRelative)
      message = `${from} cannot be imported here. A file's path begins with ./ or ../`;
    else if (has(`${path}.ts`))
      message = `Add .ts to the end of the path in this import: '${from}.ts'.`;
    throw line ? new LinkError(message, { path: importer, line }) : new Error(message);
  }
}

function bind({ path, needs, imported: bindings }: Instance): void {
  for (const { instance, names } of needs) {
    const exports = exportsOf(instance);
    for (const { local, imported, line } of names) {
      const get = imported === null ? () => namespaceOf(instance) : exports.get(imported);
      if (!get) {
        throw new LinkError(
          `${instance.path} has no export called ${imported}. If it is a type, import it with "type".`,
          { path, line },
        );
      }
      Object.defineProperty(bindings, local, { get });
    }
  }
}

function exportsOf(instance: Instance, seen = new Set<Instance>()): Map<string, () => unknown> {
  seen.add(instance);
  const passedOn = instance.needs
    .filter((need) => need.isExportAll && !seen.has(need.instance))
    .flatMap((need) => [...exportsOf(need.instance, seen)].filter(([name]) => name !== 'default'));
  return new Map([...passedOn, ...Object.entries(instance.exports)]);
}

function namespaceOf(instance: Instance): object {
  const getters = [...exportsOf(instance)].map(([name, get]) => [name, { get, enumerable: true }]);
  instance.namespace ??= Object.freeze(Object.create(null, Object.fromEntries(getters)));
  return instance.namespace as object;
}

/** What a module imports runs before it, unless that is waiting for it. */
function evaluate(instance: Instance, waiting: readonly Instance[]): Promise<unknown> | undefined {
  if (waiting.includes(instance)) return undefined;
  instance.finished ??= (async () => {
    for (const need of instance.needs) await evaluate(need.instance, [...waiting, instance]);
    await instance.run?.next();
  })();
  return instance.finished;
}
