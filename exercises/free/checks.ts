import { playBoth } from '../check-helpers.ts';

export const checks = {
  'the builds match for one minute of play': () => playBoth(3600),
};
