import type { ReviewEvent } from '../events.ts';
import type { Split } from '../state.ts';
import type { Proposal } from '../types.ts';

const LAPSED_PROPOSALS_KEPT = 50;

function withProposal(split: Split, id: string, change: (proposal: Proposal) => Partial<Proposal>): Split {
  const proposals = split.proposals.map((each) => (each.id === id ? { ...each, ...change(each) } : each));
  return { ...split, proposals };
}

function withoutOldLapsed(proposals: Proposal[]): Proposal[] {
  const lapsed = proposals.filter(({ status }) => status !== 'open' && status !== 'applied');
  const forgotten = new Set(lapsed.slice(0, -LAPSED_PROPOSALS_KEPT));
  return proposals.filter((proposal) => !forgotten.has(proposal));
}

export function overtake(split: Split, which: (proposal: Proposal) => boolean): Split {
  const proposals = split.proposals.map((each): Proposal =>
    each.status === 'open' && which(each) ? { ...each, status: 'overtaken' } : each,
  );
  return { ...split, proposals };
}

export function evolveSplit(split: Split, event: ReviewEvent): Split {
  switch (event.type) {
    case 'proposed':
      return { ...split, proposals: [...withoutOldLapsed(split.proposals), event.proposal] };
    case 'proposalAccepted':
      return withProposal(split, event.proposalId, ({ accepted }) => ({
        accepted: [...new Set([...accepted, event.seatId])],
      }));
    case 'proposalDeclined':
      return withProposal(split, event.proposalId, () => ({ status: 'declined', declinedBy: event.seatId }));
    case 'proposalWithdrawn':
      return withProposal(split, event.proposalId, () => ({ status: 'withdrawn' }));
    case 'adjusted': {
      const applied = withProposal(split, event.proposalId, () => ({ status: 'applied' }));
      return {
        ...overtake(applied, ({ id }) => event.overtaken.includes(id)),
        allocation: event.allocation,
        revision: split.revision + 1,
        acceptances: [],
      };
    }
    case 'accepted':
      return split.acceptances.some(({ seatId }) => seatId === event.seatId)
        ? split
        : { ...split, acceptances: [...split.acceptances, { seatId: event.seatId, at: event.at }] };
    case 'unaccepted':
      return { ...split, acceptances: split.acceptances.filter(({ seatId }) => seatId !== event.seatId) };
  }
}
