// Finds a browser, or gets one. The tests never pass without running.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

function onPath(name: string) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

function installed() {
  const file = chromium.executablePath();
  if (existsSync(file)) return file;
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  try {
    execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  } catch (cause) {
    const advice = 'Install Chromium or Chrome, and put it on PATH or in EVENHAND_BROWSER.';
    throw new Error(`No browser was found, and none could be downloaded. ${advice}`, { cause });
  }
  return file;
}

function findBrowser() {
  const chosen = process.env.EVENHAND_BROWSER;
  if (!chosen) return NAMES.map(onPath).find(Boolean) ?? installed();
  const file = existsSync(chosen) ? chosen : onPath(chosen);
  if (!file) throw new Error(`EVENHAND_BROWSER names ${chosen}, which does not exist.`);
  return file;
}

export default function setUp() {
  if (!existsSync(path.join(import.meta.dirname, '../../../dist/client/index.html'))) {
    throw new Error('The browser tests run the built app. Run `npm run build` first.');
  }
  process.env.EVENHAND_BROWSER = findBrowser();
}
