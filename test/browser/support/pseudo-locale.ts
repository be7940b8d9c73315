// In the pseudo-locale no message has a plain Latin letter, and each is about a third longer.
// The tests' own names and the browser's dates are in other scripts, so any Latin word on a page is hard-coded.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import type { BrowserContext, Page } from '@playwright/test';
import { CLIENT_FOLDER } from '../../../server/app/paths.ts';
import { catalogueIn } from '../../../server/scripts/catalogues.ts';

/** The pseudo-locale takes the place of Chinese, so that dates and lists have no Latin letters either. */
export const PSEUDO_BROWSER = { locale: 'zh-CN' };

const ACCENTED = 'áƀçđéƒĝĥíĵķĺɱñóþɋŕšţúṽŵẋýž';

function accented(text: string) {
  return text.replace(/[a-z]/g, (letter) => {
    const marked = ACCENTED[letter.charCodeAt(0) - 97];
    return 'aeio'.includes(letter) ? marked + marked : marked;
  });
}

function accentAll(elements) {
  for (const element of elements) {
    if (element.type === TYPE.literal) element.value = accented(element.value);
    for (const branch of Object.values<any>(element.options ?? {})) accentAll(branch.value);
  }
  return elements;
}

function pseudo(_: string, text: unknown) {
  if (typeof text !== 'string') return text;
  return text.includes('{') ? printAST(accentAll(parse(text, { ignoreTag: true }))) : accented(text);
}

/** The build writes each words file into the scripts as JSON, which is replaced here on its way. */
export async function usePseudoLocale(context: BrowserContext) {
  const [english, chinese] = [await catalogueIn('en'), await catalogueIn('zh')];
  const files = Object.keys(english).map((name) => [
    JSON.stringify(chinese[name]),
    JSON.stringify(english[name], pseudo),
  ]);
  await context.route('**/assets/*.zh.js', (route) => {
    const script = readFileSync(path.join(CLIENT_FOLDER, new URL(route.request().url()).pathname), 'utf8');
    const body = files.reduce((code, [built, replacement]) => code.replace(built, () => replacement), script);
    return route.fulfill({ contentType: 'text/javascript', body });
  });
}

/** Tabs that have to be scrolled to, and controls whose words are broken, squeezed or touch the edge. */
function crampedControls(page: Page) {
  return page.evaluate(() => {
    const faults = [];
    for (const tabs of document.querySelectorAll('[role="tablist"]'))
      if (tabs.scrollWidth > tabs.clientWidth + 1) faults.push(`tabs scroll sideways: ${tabs.textContent}`);

    const linesOf = (node: Node, from: number, to: number) => {
      const range = document.createRange();
      range.setStart(node, from);
      range.setEnd(node, to);
      return [...new Map([...range.getClientRects()].map((line) => [Math.round(line.top), line])).values()];
    };
    for (const control of document.querySelectorAll('button, label:has([type="radio"])')) {
      const box = control.getBoundingClientRect();
      const nodes = document.createTreeWalker(control, NodeFilter.SHOW_TEXT);
      for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
        const text = node.textContent!;
        const isUnseen = node.parentElement!.offsetWidth <= 1;
        if (isUnseen || !/[áéíóú]/.test(text)) continue;
        const lines = linesOf(node, 0, text.length);
        const isBroken = [...text.matchAll(/\p{L}+/gu)].some(
          (word) => linesOf(node, word.index, word.index + word[0].length).length > 1,
        );
        const isSqueezed = lines.length > 2 && box.width < 120;
        const touchesEdge = lines.some(({ left, right }) => left < box.left + 3 && right > box.right - 3);
        const hasEdge = getComputedStyle(control).borderInlineStartWidth !== '0px';
        if (isBroken || isSqueezed || (hasEdge && touchesEdge)) faults.push(`cramped: ${text}`);
      }
    }
    return faults;
  });
}

/** Text that is not a message, and messages that are cut off or push the page sideways. */
function textFaults(page: Page) {
  return page.evaluate(() => {
    const faults = new Set<string>();
    // Addresses, time zones, and the people of the examples.
    const allowed = /\S*(:\/\/|127\.0\.0\.1)\S*|\b[A-Z]\w+\/\w+|\b(Ana|Ben|Cleo)\b/g;
    const checkWording = (text: string | null) => {
      if (text && /[a-z]{2}/.test(text.replace(allowed, ''))) faults.add(`hard-coded: ${text.trim()}`);
    };
    checkWording(document.title);
    for (const element of document.querySelectorAll('body *:not(noscript, select, [translate="no"])')) {
      if (element.closest('[translate="no"]')) continue;
      for (const name of ['aria-label', 'aria-valuetext', 'title', 'placeholder', 'alt'])
        checkWording(element.getAttribute(name));
      const isZone =
        element.matches('option') &&
        /^\w+\/[\w/+-]+$/.test(element.getAttribute('value') ?? element.textContent);
      for (const node of isZone ? [] : element.childNodes) {
        if (node.nodeType !== Node.TEXT_NODE) continue;
        checkWording(node.textContent);
        if (!/[áéíóú]/.test(node.textContent!) || element.closest('.visually-hidden, option')) continue;
        const range = document.createRange();
        range.selectNode(node);
        const text = range.getBoundingClientRect();
        if (text.width === 0 || !element.checkVisibility()) continue;
        for (let box: Element | null = element; box; box = box.parentElement) {
          const { overflowX, textOverflow } = getComputedStyle(box);
          const isShortenedOnPurpose = textOverflow === 'ellipsis' && box.closest('[title]');
          if (['auto', 'scroll'].includes(overflowX) || isShortenedOnPurpose) break;
          if (overflowX === 'visible' && !box.matches('button, html')) continue;
          const { left, right, width } = box.getBoundingClientRect();
          if (width <= 1) break;
          if (text.left < left - 1 || text.right > right + 1) faults.add(`cut off: ${node.textContent}`);
        }
      }
    }
    if (document.documentElement.scrollWidth > document.documentElement.clientWidth)
      faults.add('the page scrolls sideways');
    return [...faults];
  });
}

export async function languageFaults(page: Page) {
  return [...(await textFaults(page)), ...(await crampedControls(page))];
}
