import { takesParameter } from "../../util/lua";
import type { Done } from "./shape";

const LIMIT_MS = 1000;

/** What a function of the user's returns or passes to `done`. It holds the editor, since trust is decided before a run. */
export function answerOf<Subject>(
  what: string,
  ask: (subject: Subject, done: Done<string>) => unknown,
  subject: Subject,
): unknown {
  const answer: { given?: boolean; value?: string } = {};
  const returned = ask(subject, (value) => {
    [answer.given, answer.value] = [true, value];
  });
  if (answer.given === undefined && (typeof returned === "string" || !takesParameter(ask, 2))) return returned;
  if (!vim.wait(LIMIT_MS, () => answer.given === true, 1)[0]) throw `${what} gave no answer in ${LIMIT_MS} ms`;
  return answer.value;
}
