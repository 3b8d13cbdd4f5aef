/**
 * Loads and runs compiled modules by the rules of JavaScript's `import`, and traces errors to lines
 * of TypeScript.
 */
import { decode } from '@jridgewell/sourcemap-codec';
import type { Place } from '../../project.ts';
import {
  type Getters,
  type ImportRequest,
  type Module,
  type ModuleFunction,
  sourceLine,
  withOriginalNames,
} from '../compiled-module.ts';

/** Each module's URL has this prefix, which identifies it in a stack trace. */
const SCHEME = 'workshop:';

/**
 * A syntax error or an invalid import. It is found before the module runs, so it has a `place`
 * instead of a useful stack trace.
 */
class LinkError extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

interface Instance {
  readonly path: string;
  readonly dependencies: (ImportRequest & { readonly instance: Instance })[];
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
      const exports = Object.fromEntries(getters);
      this.instances.set(path, { path, dependencies: [], imported: {}, exports });
    }
  }

  /** Runs a module, once all of its direct and indirect imports have been found. */
  async load<Exports>(path: string): Promise<Exports> {
    const linked = new Map(this.instances);
    const root = this.instantiate(path, linked);
    for (const instance of linked.values()) if (!this.instances.has(instance.path)) bind(instance);
    this.instances = linked;
    await evaluate(root, []);
    return namespaceOf(root) as Exports;
  }

  /** Returns an error's message, and its stack trace as lines of TypeScript. */
  explain(error: unknown): { message: string; trace: Place[] } {
    if (error instanceof LinkError) return { message: error.message, trace: [error.place] };
    if (!(error instanceof Error)) return { message: String(error), trace: [] };
    const frames = [
      ...String(error.stack).matchAll(new RegExp(`${SCHEME}(.+?):(\\d+):(\\d+)`, 'g')),
    ];
    const trace = frames.flatMap(
      ([, path, line, column]) => this.placeOf(path, +line, +column) ?? [],
    );
    // Line 1 of a compiled module holds the getters for its exports. A ReferenceError there means
    // that a circular import read an export before it had a value.
    const [, owner, line] = frames[0] ?? [];
    const cycle =
      error instanceof ReferenceError && line === '1'
        ? `. ${owner} has not run that far yet, because of a circular import: its imports lead back to the file that reads this value.`
        : '';
    return { message: withOriginalNames(String(error.message)) + cycle, trace };
  }

  private placeOf(path: string, line: number, column: number): Place | null {
    const module = this.compiled[path];
    if (!module || 'problem' in module) return null;
    const before = module.code.split('\n')[line - 1]?.slice(0, column - 1) ?? '';
    const found = sourceLine(decode(module.mappings), line - 1, withOriginalNames(before).length);
    return found === null ? null : { path, line: found };
  }

  private instantiate(path: string, instances: Map<string, Instance>): Instance {
    const known = instances.get(path);
    if (known) return known;
    const module = this.compiled[path];
    if ('problem' in module) throw new LinkError(module.problem, { path, line: module.line });

    // Giving each `imported` object its own prototype lets V8 make its getters faster.
    const instance: Instance = { path, dependencies: [], imported: Object.create({}), exports: {} };
    instances.set(path, instance);
    // biome-ignore lint/security/noGlobalEval: this worker exists to run the student's code. Unlike new Function, eval does not shift line numbers
    const body: ModuleFunction = globalThis.eval(`${module.code}\n//# sourceURL=${SCHEME}${path}`);
    instance.run = body(
      instance.imported,
      (exports) => Object.assign(instance, { exports }),
      async (from) => this.load(this.resolve(from, path)),
      { url: `file:///${path}` },
    );
    void instance.run.next();
    for (const request of module.requests) {
      const target = this.resolve(request.from, path, request.line);
      instance.dependencies.push({ ...request, instance: this.instantiate(target, instances) });
    }
    return instance;
  }

  private resolve(from: string, importer: string, line?: number): string {
    const has = (path: string): boolean => Object.hasOwn(this.compiled, path);
    const isRelative = from.startsWith('.');
    // An import of x.js loads x.ts, as it does outside the workshop.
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

function bind({ path, dependencies, imported: bindings }: Instance): void {
  for (const { instance, names } of dependencies) {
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
  const reexported = instance.dependencies
    .filter((each) => each.isExportAll && !seen.has(each.instance))
    .flatMap((each) => [...exportsOf(each.instance, seen)].filter(([name]) => name !== 'default'));
  return new Map([...reexported, ...Object.entries(instance.exports)]);
}

/**
 * Returns the object that `import * as name` creates. JavaScript requires its keys to be sorted.
 */
function namespaceOf(instance: Instance): object {
  if (instance.namespace) return instance.namespace;
  const sorted = [...exportsOf(instance)].sort(([a], [b]) => (a < b ? -1 : 1));
  const getters = sorted.map(([name, get]) => [name, { get, enumerable: true }]);
  instance.namespace = Object.freeze(Object.create(null, Object.fromEntries(getters)));
  return instance.namespace as object;
}

/**
 * Runs a module's imports, and then the module. `waiting` lists the modules that wait for this one,
 * and so reveals a circular import.
 */
function evaluate(instance: Instance, waiting: readonly Instance[]): Promise<unknown> | undefined {
  if (waiting.includes(instance)) return undefined;
  instance.finished ??= (async () => {
    for (const each of instance.dependencies) await evaluate(each.instance, [...waiting, instance]);
    await instance.run?.next();
  })();
  return instance.finished;
}
