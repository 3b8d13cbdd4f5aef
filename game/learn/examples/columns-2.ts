interface Rocks {
  x: number[];
  vx: number[];
  health: number[];
}

export function move(rocks: Rocks): void {
  for (let i = 0; i < rocks.x.length; i++) {
    rocks.x[i] += rocks.vx[i];
  }
}
