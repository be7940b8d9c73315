import { solveTask, type Task } from './solution.ts';

addEventListener('message', ({ data }: MessageEvent<Task>) => postMessage(solveTask(data)));
