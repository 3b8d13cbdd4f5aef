interface Table {
  x: number[];
  vx: number[];
  health: number[];
  uses: Set<string>[];
}

export function query({ uses }: Table, wanted: string[]): number[] {
  const rows = [...uses.keys()];
  return rows.filter((i) => wanted.every((name) => uses[i].has(name)));
}

export function move(table: Table): void {
  for (const i of query(table, ['x', 'vx'])) {
    table.x[i] += table.vx[i];
  }
}
