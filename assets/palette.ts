/** The game's colours. The site's CSS repeats a few of them, so check it if you change one. */
export const PALETTE = {
  space: '#070a16',
  star: '#8d9bd0',
  ship: '#eafcff',
  flame: '#ffb347',
  bullet: '#fff3a8',
  rock: '#9db4ff',
  damage: '#ff9d6c',
  saucer: '#ff5f9e',
  repair: '#6dff9c',
  shield: '#55e0ff',
  rapid: '#ffe14d',
  spread: '#ff9a3d',
  pierce: '#d79bff',
} as const;
