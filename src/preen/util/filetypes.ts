/** `a` and `b` for the compound filetype `a.b`. */
export function filetypeParts(filetype: string): string[] {
  return string.find(filetype, ".", 1, true)[0] === undefined ? [filetype] : vim.split(filetype, ".", { plain: true });
}

export function mainFiletype(filetype: string): string {
  return string.match(filetype, "^[^.]*")[0] ?? "";
}

/** Whether the list names the filetype or one of its parts. */
export function listsFiletype(list: readonly string[], filetype: string): boolean {
  return list.includes(filetype) || filetypeParts(filetype).some((part) => list.includes(part));
}
