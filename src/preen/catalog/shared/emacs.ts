/** Runs Lisp forms on the text. The file is not visited, so its local variables are never read, and its name is no code. */
export function emacsFormatter(forms: string) {
  const script = `(let ((file (pop command-line-args-left)) (coding-system-for-read 'utf-8) (coding-system-for-write 'utf-8-unix)) (with-temp-buffer (insert-file-contents file) ${forms} (write-region nil nil file)))`;
  return {
    command: "emacs",
    args: ["--batch", "--quick", "--eval", script, "$FILENAME"],
    stdin: false,
    executes_code: false,
    changes: "layout" as const,
  };
}
