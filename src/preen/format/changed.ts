import { decodeFile } from "../buffer/encoding";
import { settings } from "../config/state";
import { spawn } from "../process/spawn";
import { firstUsefulLine } from "../report/explain";
import { contains } from "../text/lines";
import { changedRows, type Rows } from "../text/restrict";
import { fileOf } from "../tool/context";
import { isDirectory } from "../util/files";
import { realPath } from "../util/paths";

/** Stages of the index. A file with a conflict has no merged copy. */
const [MERGED, OURS] = [0, 2];

const NOT_TRACKED = [
  "not at stage",
  "not a git repository",
  "not in the index",
  "does not exist",
  "is outside repository",
  "outside working tree",
];

/** The lines that differ from the copy in git's index, or nothing if git has no copy. Call it from a task. */
export function rowsChangedSinceGit(buf: number, lines: readonly string[]): Rows[] | undefined {
  const name = fileOf(buf);
  const file = name === undefined ? undefined : realPath(name);
  if (file === undefined || !isDirectory(vim.fs.dirname(file))) return undefined;
  if (vim.fn.executable("git") !== 1) throw "changed = true needs git, which is not on PATH";
  const readStage = (stage: number) =>
    spawn(
      {
        argv: ["git", "cat-file", "blob", `:${stage}:./${vim.fs.basename(file)}`],
        cwd: vim.fs.dirname(file),
        env: { LC_ALL: "C" },
      },
      { maxOutputBytes: settings.max_output_bytes },
    );
  let result = readStage(MERGED);
  if (contains(result.stderr, "not at stage")) result = readStage(OURS);
  if (result.failure === undefined && result.code === 0) {
    // git may store other line ends than it checks out.
    const withoutCr = (line: string) => string.gsub(line, "\r$", "")[0];
    return changedRows(
      decodeFile(buf, result.stdout).map((line) => withoutCr(line)),
      lines.map((line) => withoutCr(line)),
    );
  }
  if (NOT_TRACKED.some((words) => contains(result.stderr, words))) return undefined;
  throw `git could not give the file's copy: ${result.failure ?? firstUsefulLine(result) ?? `exit ${result.code}`}`;
}
