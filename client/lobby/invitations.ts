import { api } from '../connection/api.ts';

export interface Invitation {
  seatId: string;
  name: string;
  invitation: string;
}

/** Those that have not been used yet. */
export async function fetchInvitations(hostToken: string): Promise<Invitation[]> {
  const options = { token: hostToken, cache: 'no-store' } as const;
  return (await api<{ invitations: Invitation[] }>('invitations', options)).invitations;
}
