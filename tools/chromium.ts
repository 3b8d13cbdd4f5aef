/** Finds a Chromium for the browser tests, and installs one if there is none. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function onPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Does nothing unless this is Debian or the like, and we are root, as in a container. */
export function aptInstall(name: string): void {
  if (process.getuid?.() !== 0 || !onPath(['apt-get'])) return;
  const options = {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  } as const;
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-y', '-qq', name], options);
}

function installed(): string | undefined {
  return onPath(NAMES) ?? [chromium.executablePath()].find(existsSync);
}

function findChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROMIUM_PATH is ${chosen}, which does not exist.`);
  if (chosen) return chosen;
  if (!installed()) aptInstall('chromium');
  if (!installed()) spawnSync('npx playwright install chromium', { stdio: 'inherit', shell: true });
  const found = installed();
  if (found) return found;
  throw new Error(
    'No Chromium was found, and none could be installed. Install Chromium or Chrome, and put it on PATH or set CHROMIUM_PATH to it.',
  );
}

// biome-ignore format: a plain list
const UNWANTED = [
  // Each new window would load two pages for an address bar that nobody sees: a second of work.
  'WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI',
  'WebUIReloadButton', 'PreloadTopChromeWebUI',
  // This list takes the place of Playwright's, so it repeats what we need of that.
  'AimEnabled', 'AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose', 'HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades',
  'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding',
  'PreconnectToSearch', 'SuppressFullscreenFromUnfocusedView', 'ThirdPartyStoragePartitioning',
];

export function launchOptions(...args: string[]): LaunchOptions {
  // Software WebGL, for machines with no GPU; and no traffic of the browser's own.
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    `--disable-features=${UNWANTED.join()}`,
  ];
  return {
    executablePath: findChromium(),
    args: ['--enable-unsafe-swiftshader', ...quiet, ...args],
  };
}
