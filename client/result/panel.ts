import type { ResultView } from '../../shared/session/view-types.ts';
import type { SessionBoard } from './board.ts';
import type { Standing } from './standing.ts';

/** What each part of the result page is given. Only a reader whose values are at hand has a `standing`. */
export interface PanelProps {
  board: SessionBoard;
  result: ResultView;
  standing: Standing | undefined;
}
