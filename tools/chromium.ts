/** Finds the Chromium browser for the browser tests, and installs it if it is missing. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function onPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs a Debian package. Does nothing if apt-get is missing or the user is not root. */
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
const DISABLED_FEATURES = [
  // Chromium can use web pages to draw parts of its address bar. Turn those features off, because
  // they make each new window take a second longer to open.
  'WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI',
  'WebUIReloadButton', 'PreloadTopChromeWebUI',
  // Playwright turns off the features below by default. Our `--disable-features` flag replaces
  // Playwright's flag, so we must list them again.
  'AimEnabled', 'AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose', 'HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades',
  'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding',
  'PreconnectToSearch', 'SuppressFullscreenFromUnfocusedView', 'ThirdPartyStoragePartitioning',
];

export function launchOptions(...args: string[]): LaunchOptions {
  // These flags stop the browser's own network requests, such as checks for updates. The
  // swiftshader flag further down lets WebGL work on a machine that has no GPU.
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    `--disable-features=${DISABLED_FEATURES.join()}`,
  ];
  return {
    executablePath: findChromium(),
    args: ['--enable-unsafe-swiftshader', ...quiet, ...args],
  };
}
