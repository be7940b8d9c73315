import { useLocationProperty } from 'wouter/use-browser-location';

/** What follows the `#`: a token or an invitation, which browsers never send to a server. */
export function useFragment(): string {
  return useLocationProperty(() => location.hash.slice(1));
}
