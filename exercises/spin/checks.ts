import { assert } from 'chai';
import { rollRock } from '../../shared/rolls.ts';
import { stage } from '../../tests/support/scene.ts';
import { inEachBuild, playBoth } from '../check-helpers.ts';
import { mustBe } from '../mistake-hints.ts';

export const checks = {
  ...inEachBuild({
    'newRock makes a rock spin five times as fast'(build, name) {
      const game = stage(build, [], { waveIn: 1 }).run();
      const rocks = game.all('rock');
      assert(rocks.length > 0, `No rocks arrived. Revert ${name}/kinds/rock.ts, and try again.`);
      for (const { id, size, rotation } of rocks)
        mustBe(
          "A new rock's rotation, over the one that `rollRock` gave,",
          rotation / rollRock(game.state, id, size).rotation,
          5,
          [1, `\`newRock\` in ${name}/kinds/rock.ts still passes \`rotation\` on as it is.`],
          'Write `rotation: rotation * 5`, in one place.',
        );
    },
  }),

  'the twins agree': () => playBoth(600),
};
