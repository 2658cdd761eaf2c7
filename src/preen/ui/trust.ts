import { Level } from "../report/log";
import { notify } from "../report/notices";
import { contextOf } from "../tool/context";
import { projectOf, trust, untrust } from "../project/trust";
import { relint } from "./relint";

function currentFolder(): string {
  return contextOf(vim.api.nvim_get_current_buf()).dirname;
}

export function trustProject(): void {
  const project = projectOf(currentFolder());
  trust(project);
  notify(Level.Info, `tools may now run the code in ${project}`);
  relint();
}

export function untrustProject(): void {
  const removed = untrust(currentFolder());
  notify(
    Level.Info,
    removed.length === 0 ? `${projectOf(currentFolder())} was not trusted` : `no longer trusted: ${removed.join(", ")}`,
  );
}
