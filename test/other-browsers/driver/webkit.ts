// WebKitGTK's MiniBrowser, over WebDriver, on a display of its own.
import { execFile, spawn } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { error, Key, WebDriver } from 'selenium-webdriver';
import http from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { PHONE, type Browser } from './browser.ts';
import { startDisplay } from './display.ts';

export const WEBKIT_PROGRAMS = ['WebKitWebDriver', 'Xvfb', 'xdotool'];

const LOCALE = 'en_GB.UTF-8';

const GTK_FILES = {
  // The browser's own bars would keep the window wider than a phone.
  'gtk.css': '* { min-width: 0; padding: 0; margin: 0; font-size: 4px; }',
  // Pages take this as a wish for reduced motion.
  'settings.ini': '[Settings]\ngtk-enable-animations=false\n',
};

async function makeHome() {
  const home = await mkdtemp(path.join(tmpdir(), 'evenhand-webkit-'));
  const folder = path.join(home, '.config/gtk-3.0');
  await mkdir(folder, { recursive: true });
  for (const [name, text] of Object.entries(GTK_FILES)) await writeFile(path.join(folder, name), text);
  // WebKit takes its language from the name of the locale, which need not be installed.
  await symlink('/usr/lib/locale/C.utf8', path.join(home, LOCALE));
  return home;
}

/** Gives the height of the toolbar, which is all that the window has around the page. */
async function fitToPhone(driver: WebDriver) {
  const window = driver.manage().window();
  const toolbar =
    (await window.getRect()).height - (await driver.executeScript<number>('return innerHeight'));
  await window.setRect({ width: PHONE.width, height: PHONE.height + toolbar });
  return toolbar;
}

/** WebKit's driver cannot print, so this answers the real print dialog, whose only printer writes a file. */
async function printByDialog(env: NodeJS.ProcessEnv, file: string) {
  const xdotool = (...words: string[]) => promisify(execFile)('xdotool', words, { env, timeout: 30_000 });
  const output = path.join(env.HOME!, 'output.pdf');
  await xdotool('search', '--onlyvisible', '--class', 'MiniBrowser', 'windowfocus', '--sync');
  await xdotool('key', 'ctrl+p');
  await xdotool('search', '--sync', '--onlyvisible', '--name', '^Print$', 'windowfocus', '--sync');
  await expect(async () => {
    // Tab reaches the list of printers, End chooses the one there is, and Alt+P prints.
    await xdotool('key', 'Tab', 'End', 'alt+p');
    expect(await readFile(output, 'latin1')).toContain('%%EOF');
  }).toPass({ timeout: 30_000 });
  await writeFile(file, await readFile(output));
  await rm(output);
}

/** Runs in the page. The driver passes on no console, so the first call starts listening, as the app loads. */
function newFaults(): string[] {
  const page = window as { faults?: string[] };
  if (page.faults) return page.faults.splice(0);
  const faults: string[] = (page.faults = []);
  console.error = (...parts) => faults.push(parts.join(' '));
  addEventListener('error', ({ message, filename }) => faults.push(`${message} in ${filename}`));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    faults.push(`CSP: ${violatedDirective} blocked ${blockedURI}`),
  );
  return [];
}

export async function startWebKit(): Promise<Browser> {
  const home = await makeHome();
  const display = await startDisplay(home);
  const port = await findFreePort('127.0.0.1');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: display.name,
    TZ: 'Europe/London',
    LANG: LOCALE,
    LOCPATH: home,
    NO_AT_BRIDGE: '1',
    GTK_PRINT_BACKENDS: 'file',
    // Without a graphics card, painting directly is far quicker.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const service = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env,
    cwd: home,
    stdio: 'ignore',
  });
  const stop = () => [service, display.xvfb].forEach((child) => child.kill());
  process.once('exit', stop);

  const url = `http://127.0.0.1:${port}`;
  await waitForServer(url, 60_000);
  const driver = WebDriver.createSession(new http.Executor(new http.HttpClient(url)), {
    pageLoadStrategy: 'eager',
    timeouts: { pageLoad: 30_000 },
  });
  const toolbar = await fitToPhone(driver);

  const faults: string[] = [];
  // A script sent while the blank page is taking over can go unanswered, and that page has no faults.
  let isBlank = true;
  async function gatherFaults() {
    if (!isBlank) faults.push(...(await driver.executeScript<string[]>(newFaults)));
  }

  return {
    async takeFaults() {
      await gatherFaults();
      return faults.splice(0);
    },
    async goto(address) {
      const toBlank = address === 'about:blank';
      if (toBlank && isBlank) return;
      await gatherFaults();
      // The blank page can load before the driver has begun to wait for it.
      await driver.get(address).catch((fault: unknown) => {
        if (!(toBlank && fault instanceof error.TimeoutError)) throw fault;
      });
      isBlank = toBlank;
      await gatherFaults();
    },
    run: (script, argument) => driver.executeScript(script, argument),
    async stroke([first, ...rest]) {
      const actions = driver
        .actions({ async: true })
        .move({ ...first, duration: 0 })
        .press();
      for (const point of rest) actions.move({ ...point, duration: 0 });
      await actions.release().perform();
    },
    async type(text) {
      const keys = driver.actions({ async: true }).keyDown(Key.CONTROL).sendKeys('a').keyUp(Key.CONTROL);
      await keys.sendKeys(text.replaceAll('\n', Key.RETURN)).perform();
    },
    // The driver's own screenshot can hang the session.
    async screenshot() {
      for (let frame = 0; frame < 3; frame++)
        await driver.executeScript('return new Promise(requestAnimationFrame)');
      return display.picture({ left: 0, top: toolbar, ...PHONE });
    },
    print: (file) => printByDialog(env, file),
    async close() {
      await driver.quit().finally(stop);
      await rm(home, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
