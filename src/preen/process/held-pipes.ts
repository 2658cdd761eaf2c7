// A tool has exited, but something that it started still holds its output: a daemon, or a child with more to say.
import { IS_WINDOWS } from "../util/files";
import { after } from "./task";

/** @noSelf */
export interface HeldPipes {
  /** The tool's process, which leads its group. */
  pid?: number;
  bytesRead(): number;
  /** Whether what has arrived is all that is needed, or nothing if only time can tell. */
  isComplete(): boolean | undefined;
}

const CHECK_MS = 50;
const SHORT_SILENCE_MS = 100;
const LONG_SILENCE_MS = 2000;
const PATIENCE_MS = 5000;

/** A daemon leaves the group that it was started in. */
function groupIsEmpty(pid: number | undefined): boolean {
  return !IS_WINDOWS && pid !== undefined && vim.uv.kill(-pid, 0)[0] === undefined;
}

/** Calls back once the output is complete, or with a failure if that stays in doubt. Gives a function that stops it. */
export function awaitEndOfOutput(pipes: HeldPipes, done: (failure?: string) => void): () => void {
  let [seen, silence, waited] = [pipes.bytesRead(), 0, 0];
  let stop: () => void;
  const check = () => {
    silence = pipes.bytesRead() === seen ? silence + CHECK_MS : 0;
    [seen, waited] = [pipes.bytesRead(), waited + CHECK_MS];
    if (
      silence >= SHORT_SILENCE_MS &&
      (pipes.isComplete() ?? (silence >= LONG_SILENCE_MS || groupIsEmpty(pipes.pid)))
    ) {
      done();
    } else if (waited < PATIENCE_MS) stop = after(CHECK_MS, check);
    else if (silence < SHORT_SILENCE_MS) done("left a child process that keeps printing");
    else done("left a child process that holds its output, and the text seems cut off; redirect that child's output");
  };
  stop = after(CHECK_MS, check);
  return () => {
    stop();
  };
}
