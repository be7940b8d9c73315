import { useEffect, useState } from 'react';
import { addressOf } from './addresses.ts';
import { request } from './api.ts';
import { noteServerDate } from './clock.ts';

export interface ServerConfig {
  publicUrl?: string;
  keyNeeded: boolean;
}

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/;

let loaded: ServerConfig | undefined;
let loading: Promise<ServerConfig | undefined> | undefined;

async function fetchConfig(): Promise<ServerConfig | undefined> {
  try {
    const response = await request('config', { cache: 'no-store' });
    noteServerDate(response);
    loaded = (await response.json()) as ServerConfig;
    return loaded;
  } catch {
    loading = undefined;
    return undefined;
  }
}

/** Fetched once, which also sets the clock. */
export function loadConfig(): Promise<ServerConfig | undefined> {
  return (loading ??= fetchConfig());
}

export function useConfig(): ServerConfig | undefined {
  const [config, setConfig] = useState(loaded);
  useEffect(() => {
    void loadConfig().then(setConfig);
  }, []);
  return config;
}

export function isLoopback(url: string): boolean {
  return LOOPBACK.test(new URL(url).hostname);
}

/** Makes addresses for other devices, to which `localhost` means nothing. */
export function useSharedAddress(): (path: string) => string {
  const config = useConfig();
  return (path) => addressOf(path, isLoopback(location.href) ? config?.publicUrl : undefined);
}
