import { playBoth } from '../check-helpers.ts';

export const checks = {
  'the twins agree through a minute of play': () => playBoth(3600),
};
