export type Position = [left: number, top: number];

const STORAGE_KEY = 'hostless-scroll';
/** As many as browsers keep history entries. */
const MAXIMUM_SAVED = 100;

/** Where each history entry was scrolled to, remembered across reloads where storage allows. */
export class ScrollPositions {
  private readonly positions: Map<number, Position>;

  constructor() {
    try {
      this.positions = new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
    } catch {
      this.positions = new Map();
    }
  }

  of(entry: number): Position | undefined {
    return this.positions.get(entry);
  }

  note(entry: number): void {
    this.forget(entry);
    this.positions.set(entry, [scrollX, scrollY]);
  }

  forget(entry: number): void {
    this.positions.delete(entry);
  }

  save(): void {
    try {
      const newest = [...this.positions].slice(-MAXIMUM_SAVED);
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(newest));
    } catch {
      // Storage is switched off or full, so a reload starts at the top.
    }
  }
}
