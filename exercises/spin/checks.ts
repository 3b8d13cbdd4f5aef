import { assert } from 'chai';
import { rollRock } from '../../shared/rolls.ts';
import { bullet, rock } from '../../tests/support/scene.ts';
import { afterOneTick, buildsMustMatch, inEachBuild, mustBe } from '../check-helpers.ts';

/** Returns a rock, and a bullet that hits it in the first tick. The rock then splits in two. */
const shotRock = (size, x) => [rock([x, 99], { size }), bullet([x, 99])];

export const checks = {
  ...inEachBuild({
    'every new rock spins five times as fast'(name) {
      const file = `\`${name}/kinds/rock.ts\``;
      // A new rock's speed depends on the wave, so both games must create their rocks in wave 1.
      const wave = afterOneTick(name, [], { wave: 0, waveIn: 1 });
      const split = afterOneTick(name, [...shotRock('large', 99), ...shotRock('medium', 600)]);
      assert(wave.all('rock').length > 0, `No rocks arrived. Undo your changes to ${file}.`);
      for (const { id, size, ...actual } of [...wave.all('rock'), ...split.all('rock')]) {
        const original = rollRock(wave.state, id, size);
        mustBe(
          `The \`rotation\` of a new ${size} rock, divided by the value from \`rollRock\`,`,
          actual.rotation / original.rotation,
          5,
          [1, `\`newRock\` in ${file} still uses that value unchanged. Multiply it there.`],
          'Write `rotation: rotation * 5`, in one place only.',
        );
        for (const key of ['angle', 'velocity'])
          mustBe(`A new rock's \`${key}\``, actual[key], original[key], 'Change only `rotation`.');
      }
    },

    'a loaded rock keeps the rotation that was saved'(name) {
      const [{ rotation }] = afterOneTick(name, [rock([99, 99], { rotation: 0.01 })]).all('rock');
      const advice = 'Multiply it in `newRock`, or it will grow each time that a game is loaded.';
      mustBe('The `rotation` of a loaded rock', rotation, 0.01, advice);
    },
  }),

  'the builds match': () => buildsMustMatch(),
};
