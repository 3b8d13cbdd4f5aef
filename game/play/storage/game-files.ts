/** Saves and replays, on their way into the page and out of it. */
import { clipped } from '../../../shared/formats/check.ts';
import { type GameFile, readGameFile } from '../../../shared/formats/game-file.ts';
import { checkFileSize, writeJson } from '../../../shared/formats/json.ts';
import { packLink, unpackLink } from '../../../shared/formats/link.ts';
import { byId, download, setText } from '../../site/dom.ts';
import { attempt, tell } from '../../site/notices.ts';
import type { App } from '../state/app.ts';
import { slowly } from '../view/busy-notice.ts';

const LINK_PREFIX = '#replay=';
/** In a save, at least. */
const BYTES_PER_ENTITY = 100;
let openedLink: string | null = null;

export function downloadSave({ session }: App): void {
  download(`twin-rocks-save-${session.frame.tick}.json`, writeJson(session.sim.save()));
}

export function downloadReplay({ replay, session }: App): void {
  download(`twin-rocks-replay-${session.length}.json`, writeJson(replay ?? session.toReplay()));
}

export function shareReplay({ replay, session }: App): Promise<void> {
  return attempt('No link was made.', async () => {
    const field = byId<HTMLInputElement>('link');
    const packed = await packLink(replay ?? session.toReplay());
    field.value = `${location.origin}${location.pathname}${LINK_PREFIX}${packed}`;
    byId<HTMLDialogElement>('share').showModal();
    await copyLink();
  });
}

/** Safari allows this only straight after a click, so the dialog has a button for it too. */
async function copyLink(): Promise<void> {
  const field = byId<HTMLInputElement>('link');
  setText(byId('copied'), '');
  field.select();
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    // The older way also works on plain HTTP, where there is no `clipboard`.
    isCopied = document.execCommand('copy');
  }
  setText(
    byId('copied'),
    isCopied ? 'Copied to the clipboard.' : 'Not copied. Press Copy, or copy the link by hand.',
  );
}

export function hasLink(): boolean {
  return location.hash.startsWith(LINK_PREFIX);
}

export function listenForFiles(app: App): void {
  const picker = byId<HTMLInputElement>('picker');
  picker.addEventListener('change', () => {
    openFile(app, picker.files?.[0]);
    picker.value = '';
  });
  byId('copy').addEventListener('click', copyLink);
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    // Left to the browser, a dropped link or text would take the page, and the game, away.
    if (file || !(event.target instanceof HTMLInputElement)) event.preventDefault();
    openFile(app, file);
  });
  window.addEventListener('hashchange', () => openLink(app));
  // Once the visitor has left the replay, a reload should not bring it back.
  function forgetLink(): void {
    if (app.replay || location.hash !== openedLink) return;
    openedLink = null;
    history.replaceState(null, '', location.pathname + location.search);
  }
  app.on('cut', forgetLink);
  app.on('tick', forgetLink);
  openLink(app);
}

function openLink(app: App): void {
  if (!hasLink()) return;
  void attempt('Could not open the replay link.', async () => {
    const replay = await unpackLink(location.hash.slice(LINK_PREFIX.length));
    await open(app, { replay }, 'Opening the replay…');
    openedLink = location.hash;
  });
}

function openFile(app: App, file: File | undefined): void {
  if (!file) return;
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  void attempt(`Could not open “${clipped(file.name)}”.`, async () => {
    checkFileSize(file.size);
    const text = `Opening “${clipped(file.name)}”…`;
    const bytes = new Uint8Array(await file.arrayBuffer());
    await open(
      app,
      await slowly(text, file.size / BYTES_PER_ENTITY, () => readGameFile(bytes)),
      text,
    );
    tell(`Opened “${clipped(file.name)}”.`);
  });
}

/** A short replay can be of a huge swarm, so it is the game's size that counts, not the file's. */
async function open(app: App, file: GameFile, text: string): Promise<void> {
  const start = 'save' in file ? { state: file.save } : file.replay.start;
  const entities =
    'state' in start
      ? start.state.entities.length
      : start.options.mode === 'swarm'
        ? start.options.entities
        : 0;
  await slowly(text, entities ?? 0, () => app.open(file));
}
