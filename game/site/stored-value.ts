/** One value in localStorage, which may be blocked, full, or holding something that we cannot read. */
export class StoredValue<T> {
  private readonly key: string;
  private readonly check: (value: unknown) => T;
  private readonly storage: () => Storage;
  private readonly warn: (message: string) => void;
  /** What storage last held, for while it cannot be read. */
  private known: T | null = null;
  /** Changes that storage has not taken yet. They are made to whatever it holds when it is back. */
  private unsaved: ((value: T | null) => T | null)[] = [];
  private isFailing = false;

  constructor(
    name: string,
    check: (value: unknown) => T,
    storage: () => Storage,
    warn: (message: string) => void,
  ) {
    this.key = `twin-rocks.${name}`;
    this.check = check;
    this.storage = storage;
    this.warn = warn;
  }

  /** Whether storage has taken every change. */
  get isStored(): boolean {
    return this.unsaved.length === 0;
  }

  read(): T | null {
    try {
      this.known = this.readOrSetAside();
    } catch {
      // What is known will do.
    }
    return this.withChanges(this.known);
  }

  write(value: T | null): void {
    this.unsaved = [];
    this.update(() => value);
  }

  update(change: (value: T | null) => T | null): void {
    this.unsaved.push(change);
    this.flush();
  }

  flush(): void {
    if (this.unsaved.length === 0) return;
    try {
      // This throws if there is something unreadable and no room to set it aside.
      const value = this.withChanges(this.readOrSetAside());
      if (value === null) this.storage().removeItem(this.key);
      else this.storage().setItem(this.key, JSON.stringify(value));
      this.known = value;
      this.unsaved = [];
    } catch {
      if (!this.isFailing)
        this.warn('Browser storage is blocked or full, so this visit will not be remembered.');
    }
    this.isFailing = this.unsaved.length > 0;
  }

  private withChanges(stored: T | null): T | null {
    return this.unsaved.reduce((value, change) => change(value), stored);
  }

  private readOrSetAside(): T | null {
    const storage = this.storage();
    const text = storage.getItem(this.key);
    if (text === null) return null;
    try {
      return this.check(JSON.parse(text));
    } catch {
      let copy = 1;
      while (storage.getItem(`${this.key}.unreadable-${copy}`) !== null) copy++;
      storage.setItem(`${this.key}.unreadable-${copy}`, text);
      storage.removeItem(this.key);
      this.warn(
        `Stored data could not be read. It is kept as ${this.key}.unreadable-${copy} in local storage.`,
      );
      return null;
    }
  }
}
