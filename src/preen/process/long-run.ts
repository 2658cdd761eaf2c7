import { newProgress } from "../report/progress";
import { after, onFinish, type Task } from "./task";

const LONG_MS = 1000;

/** Says what a background task is doing, once it has taken long. */
export function showWhenLong<T>(task: Task<T>, text: string): void {
  const progress = newProgress(text);
  const stopTimer = after(LONG_MS, () => {
    progress.update();
  });
  onFinish(task, ({ status }) => {
    stopTimer();
    progress.end(status === "done");
  });
}
