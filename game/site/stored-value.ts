/**
 * One JSON value in localStorage. If storage is blocked or full, the value is kept in memory.
 * Invalid stored data is moved to a backup key, so that a new value does not destroy it.
 */
export class StoredValue<T> {
  readonly key: string;
  private readonly check: (value: unknown) => T;
  private readonly storage: () => Storage;
  private readonly warn: (message: string) => void;
  /** What storage held when we last used it. It stands in whenever storage cannot be read. */
  private lastStored: T | null = null;
  /** Changes that could not be saved yet. They are saved when localStorage works again. */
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

  /** True if every change has been saved to storage. */
  get isStored(): boolean {
    return this.unsaved.length === 0;
  }

  read(): T | null {
    try {
      this.lastStored = this.readOrSetAside();
    } catch {
      // Storage cannot be read, so `lastStored` stays as it is.
    }
    return this.withChanges(this.lastStored);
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
      // `readOrSetAside` throws if the stored data is invalid and there is no room for a backup
      // copy. We then save nothing, so the old data is not lost.
      const value = this.withChanges(this.readOrSetAside());
      if (value === null) this.storage().removeItem(this.key);
      else this.storage().setItem(this.key, JSON.stringify(value));
      this.lastStored = value;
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
