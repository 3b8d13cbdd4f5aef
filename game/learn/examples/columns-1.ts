interface Rock {
  x: number;
  vx: number;
  health: number;
}

export function move(rocks: Rock[]): void {
  for (let i = 0; i < rocks.length; i++) {
    rocks[i].x += rocks[i].vx;
  }
}
