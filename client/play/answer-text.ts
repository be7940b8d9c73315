import { fraction } from '../../shared/division/fraction.ts';
import { readBundle } from '../../shared/division/json.ts';
import { pilesMade } from '../../shared/division/methods/answers.ts';
import type { Answer, Answers, Prompt } from '../../shared/division/methods/steps.ts';
import type { Bundle } from '../../shared/division/model.ts';
import { whole } from '../../shared/division/pieces.ts';
import type { Board } from '../result/board.ts';
import { bundleText } from '../result/describe.ts';

function piecesNamed(prompt: Prompt, answer: Answer): Bundle {
  switch (prompt.kind) {
    case 'claim':
      return [
        { good: prompt.good, from: fraction(prompt.from), to: fraction((answer as Answers['claim']).to) },
      ];
    case 'pick':
      return [whole((answer as Answers['pick']).good)];
    case 'choose':
      return readBundle(prompt.piles[(answer as Answers['choose']).pile]);
    default:
      return pilesMade(prompt, answer)[0];
  }
}

/** What an answer asks for or, from a cutter, what it puts in the first pile. */
export function answerText(board: Board, prompt: Prompt, answer: Answer): string {
  return bundleText(board, piecesNamed(prompt, answer));
}
