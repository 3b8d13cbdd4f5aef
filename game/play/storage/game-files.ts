/** Downloads, shares and opens saves and replays. */
import { clipped } from '../../../shared/formats/check.ts';
import { type GameFile, readGameFile } from '../../../shared/formats/game-file.ts';
import { checkFileSize, writeJson } from '../../../shared/formats/json.ts';
import { packLink, unpackLink } from '../../../shared/formats/link.ts';
import { byId, download, setText } from '../../site/dom.ts';
import { attempt, tell } from '../../site/notices.ts';
import type { App } from '../state/app.ts';
import { withBusyNotice } from '../view/busy-notice.ts';

const LINK_PREFIX = '#replay=';
/** The fewest bytes that an entity takes in a save, for estimating a file's entities. */
const BYTES_PER_ENTITY = 100;
let openedLink: string | null = null;

export function downloadSave(app: App): void {
  const state = app.toSave();
  download(`twin-rocks-save-${state.tick}.json`, writeJson(state));
}

export function downloadReplay(app: App): void {
  const replay = app.toReplay();
  download(`twin-rocks-replay-${replay.hashes.at(-1)?.[0]}.json`, writeJson(replay));
}

export function shareReplay(app: App): Promise<void> {
  return attempt('Could not create the link.', async () => {
    const field = byId<HTMLInputElement>('link');
    const packed = await packLink(app.toReplay());
    field.value = `${location.origin}${location.pathname}${LINK_PREFIX}${packed}`;
    byId<HTMLDialogElement>('share').showModal();
    await copyLink();
  });
}

/** Safari allows copying only directly after a click, so the Copy button also calls this. */
async function copyLink(): Promise<void> {
  const field = byId<HTMLInputElement>('link');
  setText(byId('copied'), '');
  field.select();
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    // The older API also works without HTTPS, where `navigator.clipboard` does not exist.
    isCopied = document.execCommand('copy');
  }
  setText(
    byId('copied'),
    isCopied
      ? 'Copied to the clipboard.'
      : 'The link was not copied. Press Copy, or select it and copy it yourself.',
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
    // Otherwise, the browser would leave this page to open the dropped file or link.
    if (file || !(event.target instanceof HTMLInputElement)) event.preventDefault();
    openFile(app, file);
  });
  window.addEventListener('hashchange', () => openLink(app));
  // A replay that the player has left must not open again after a reload.
  function forgetLink(): void {
    if (app.replay || location.hash !== openedLink) return;
    openedLink = null;
    history.replaceState(null, '', location.pathname + location.search);
  }
  app.on('discontinuity', forgetLink);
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
    const size = file.size / BYTES_PER_ENTITY;
    await open(app, await withBusyNotice(text, size, () => readGameFile(bytes)), text);
    tell(`Opened “${clipped(file.name)}”.`);
  });
}

/**
 * Shows `text` first if the game starts with many entities. The file's size does not tell us that,
 * because a small replay can create a huge swarm.
 */
async function open(app: App, file: GameFile, text: string): Promise<void> {
  const start = 'save' in file ? { state: file.save } : file.replay.start;
  if ('state' in start)
    return withBusyNotice(text, start.state.entities.length, () => app.open(file));
  const { mode, entities = 0 } = start.options;
  return withBusyNotice(text, mode === 'swarm' ? entities : 0, () => app.open(file));
}
