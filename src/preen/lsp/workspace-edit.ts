import { bufferOptions } from "../util/buffer-options";
import { pathOfName, realPath, samePath } from "../util/paths";
import { applyLspEdits } from "./edits";

const BY_HAND = "run it with vim.lsp.buf.code_action()";

/** Servers may name the file by its real path. */
function isBuffer(uri: string | undefined, buf: number): boolean {
  if (uri === undefined) return false;
  return (
    uri === vim.uri_from_bufnr(buf) || samePath(realPath(pathOfName(uri)), realPath(vim.api.nvim_buf_get_name(buf)))
  );
}

/** A server's edits in the buffer's own line ends. */
export function applyServerEdits(
  client: vim.lsp.Client,
  buf: number,
  lines: string[],
  given: readonly vim.lsp.TextEdit[],
): string[] {
  const { endofline, fileformat } = bufferOptions(buf);
  const edits = given.map(({ range, newText }) => {
    if (typeof newText !== "string") throw `the server sent a snippet in place of text; ${BY_HAND}`;
    return { range, newText: fileformat === "mac" ? string.gsub(newText, "\r\n?", "\n")[0] : newText };
  });
  return applyLspEdits(lines, edits, client.offset_encoding, endofline);
}

/** The lines after a workspace edit. Throws if it is about anything but this version of this buffer. */
export function applyWorkspaceEdit(
  client: vim.lsp.Client,
  buf: number,
  lines: string[],
  edit: vim.lsp.WorkspaceEdit,
): string[] {
  const changes =
    edit.documentChanges ??
    Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
  let result = lines;
  for (const { textDocument, edits } of changes as vim.lsp.DocumentChange[]) {
    if (edits?.length === 0) continue;
    if (edits === undefined || !isBuffer(textDocument?.uri, buf))
      throw `the action also changes other files; ${BY_HAND}`;
    const version = textDocument?.version ?? 0;
    if (version > 0 && version < (vim.lsp.util.buf_versions[buf] ?? 0))
      throw "the server's edit is for an older text; try again";
    if (edits.some(({ annotationId = "" }) => edit.changeAnnotations?.[annotationId]?.needsConfirmation === true))
      throw `the action asks to be confirmed; ${BY_HAND}`;
    result = applyServerEdits(client, buf, result, edits);
  }
  return result;
}
