/** `npm run levels`: shows how loud each sound is, and fails if the mix clips or buries what matters. */
import { chromium } from '@playwright/test';
import { build } from 'vite';
import type { SoundName } from '../../assets/sounds.ts';
import { launchOptions } from '../chromium.ts';
import type { Report } from './measure.ts';

/** What the player does, and what threatens the player. */
const FOREGROUND: SoundName[] = [
  'shot',
  'hit',
  'smallBang',
  'bigBang',
  'jump',
  'enemyShot',
  'saucer',
  'shipHit',
  'lastArmour',
  'wreck',
];
const BACKGROUND: SoundName[] = ['beatHigh', 'beatLow', 'thrust', 'rewind'];
const LEAST_LEAD_DB = 6;

async function bundle(): Promise<string> {
  const built = await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      lib: { entry: 'tools/levels/measure.ts', formats: ['iife'], name: 'levels' },
    },
  });
  const [first] = [built].flat();
  if (!('output' in first)) throw new Error('Vite made no bundle.');
  return first.output[0].code;
}

async function measure(): Promise<Report> {
  const content = await bundle();
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    return await page.evaluate<Report>('levels.measure()');
  } finally {
    await browser.close();
  }
}

const { sounds, mixes } = await measure();
console.log('In dB: the loudest 100 ms, the same through a 400 Hz high-pass, and the peak.');
console.table({ ...sounds, ...mixes });

const faults = Object.entries({ ...sounds, ...mixes })
  .filter(([, { peak }]) => peak >= 0)
  .map(([name]) => `It clips: ${name}.`);
for (const speaker of ['full', 'phone'] as const) {
  const floor = Math.max(...BACKGROUND.map((name) => sounds[name][speaker]));
  for (const name of FOREGROUND.filter((name) => sounds[name][speaker] < floor + LEAST_LEAD_DB))
    faults.push(
      `On a ${speaker} speaker, ${name} is under ${LEAST_LEAD_DB} dB above the background.`,
    );
}
console.log(faults.join('\n') || 'Nothing clips, and nothing that matters is buried.');
process.exitCode = faults.length > 0 ? 1 : 0;
