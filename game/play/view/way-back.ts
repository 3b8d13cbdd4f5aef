/**
 * Tells the player what would happen to their unfinished game, and offers the way back to it. This
 * appears on the title screen, in the menu, and in a bar under the playing field.
 */
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { App } from '../state/app.ts';
import type { NextGame } from './next-game.ts';

export function wayBackRefresher(app: App, nextGame: NextGame): () => void {
  return () => {
    const wouldReplace = nextGame.choice === 0 && app.wouldReplacePlayersGame;
    show(byId('continue'), app.playersGame.exists);
    setAttribute(byId('continue'), 'class', wouldReplace ? 'primary big' : 'big');
    setAttribute(byId('play'), 'class', wouldReplace ? 'big' : 'primary big');
    show(byId('how-to-start'), !wouldReplace);
    show(byId('how-to-continue'), wouldReplace);
    show(byId('new-game-warning'), wouldReplace);

    const text = warning(app);
    show(byId('way-back'), text !== '' || app.canGoBack);
    show(byId('way-back-warning'), text !== '');
    setText(byId('way-back-warning'), text);
    show(byId('go-back'), app.canGoBack);
    show(byId('keep'), app.canKeep);
  };
}

function warning(app: App): string {
  if (app.wouldEraseLaterTicks) {
    const score = app.isRanked ? ', and the game then sets no high score' : '';
    return `Playing from here erases what came later${score}.`;
  }
  return app.canKeep ? 'This game is not stored, because you have an unfinished one.' : '';
}
