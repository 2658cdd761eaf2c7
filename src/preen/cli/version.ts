import { block, start } from "../process/task";
import { git } from "../project/git";
import { exists } from "../util/files";

const PATIENCE_MS = 5000;

/** Releases are commits of main. An archive has no repository, and is known by its rockspec's version. */
export function versionLine(): string {
  const root = vim.env.PREEN_ROOT ?? "";
  const ask = () => (exists(`${root}/.git`) ? git({ root, env: {} }, ["rev-parse", "--short", "HEAD"]) : undefined);
  const outcome = block(start(ask), PATIENCE_MS);
  const commit = outcome.status === "done" && outcome.value !== undefined ? ` (${vim.trim(outcome.value)})` : "";
  const { major, minor, patch } = vim.version();
  return `preen scm-1${commit}, Neovim ${major}.${minor}.${patch}\n`;
}
