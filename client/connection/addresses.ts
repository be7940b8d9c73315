/** Such as `/fair`, or nothing at the root. */
export const BASE_PATH: string = new URL('.', document.baseURI).pathname.slice(0, -1);

/** The whole address of a path of the app, such as `/j/CODE`. */
export function addressOf(path: string, base: string = location.origin + BASE_PATH): string {
  return base.replace(/\/$/, '') + path;
}

/** A token or an invitation begins with the code that it belongs to. */
export function codeOf(token: string): string {
  return token.split('.')[0];
}

/** The private page of a token's holder. */
export function privatePath(kind: 'session' | 'class', token: string): string {
  return `/${kind === 'class' ? 'c' : 's'}/${codeOf(token)}#${token}`;
}
