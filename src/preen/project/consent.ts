// Whether the user has worked on a buffer. An undo file brings edits and writes from another day, and a modeline or
// .editorconfig can set 'modified', so neither counts.
import { bufferOptions } from "../util/buffer-options";
import { exists } from "../util/files";
import { isInside } from "../util/paths";

/** Without a record of how the history stood when the file was read, only a change that was never saved is new. */
function isNewChange(tree: vim.fn.UndoTree, name: string): boolean {
  const undoFile = vim.fn.undofile(name);
  if (!exists(undoFile)) return tree.seq_cur > 0;
  const newest = tree.entries[tree.entries.length - 1];
  // One that lies beside the file may have come with it.
  const cameWithFile =
    isInside(vim.fs.dirname(undoFile), vim.fs.dirname(name)) && vim.startswith(vim.fs.basename(undoFile), ".");
  return !cameWithFile && newest?.seq === tree.seq_cur && newest.save === undefined;
}

/** `plugin.ts` records reads and writes. The buffer's own state serves for those from before the plugin was loaded. */
export function editedOrWritten(buf: number): boolean {
  const variables = vim.b[buf] ?? {};
  const name = vim.api.nvim_buf_get_name(buf);
  if (variables.preen_touched === name) return true;
  const tree = vim.fn.undotree(buf);
  const atRead = variables.preen_change_at_read;
  const edited =
    bufferOptions(buf).modified && (atRead === undefined ? isNewChange(tree, name) : tree.seq_cur !== atRead);
  const written = tree.save_last > 0 && !exists(vim.fn.undofile(name));
  if (edited || written) variables.preen_touched = name;
  return edited || written;
}
