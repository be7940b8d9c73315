import { request } from './api.ts';

const urls = new Map<string, Promise<string | undefined>>();

async function fetchPhoto(photoId: string, token: string): Promise<string | undefined> {
  try {
    const response = await request(`photos/${encodeURIComponent(photoId)}`, { token });
    return URL.createObjectURL(await response.blob());
  } catch {
    urls.delete(photoId);
    return undefined;
  }
}

/** An address for an `<img>`, which cannot send the token itself. After a failure the next call tries again. */
export function photoUrl(photoId: string, token: string): Promise<string | undefined> {
  const url = urls.get(photoId) ?? fetchPhoto(photoId, token);
  urls.set(photoId, url);
  return url;
}
