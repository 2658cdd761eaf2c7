// Progress as Neovim's own progress messages from 0.12, and on the command line before that.

/** @noSelf */
export interface Progress {
  update(detail?: string, percent?: number): void;
  /** Ends it, if anything was shown. */
  end(succeeded: boolean): void;
}

/** `work` says what is being done. */
export function newProgress(work: string): Progress {
  const isNative = vim.fn.has("nvim-0.12") === 1;
  let id: unknown;
  let shown = false;
  const send = (text: string, status: string, percent?: number) => {
    const options = isNative ? { kind: "progress", source: "preen", id, status, percent } : {};
    const line = vim.fn.strcharpart(`preen: ${text}`, 0, math.max(vim.v.echospace - 8, 40));
    const [ok, given] = pcall(vim.api.nvim_echo, [[line]], false, options);
    if (ok && isNative) id = given;
  };
  return {
    update: (detail, percent) => {
      // It would cover what the user is typing.
      if (vim.fn.getcmdtype() !== "") return;
      shown = true;
      send(detail === undefined ? work : `${work} ${detail}`, "running", percent);
    },
    end: (succeeded) => {
      if (!shown || vim.v.exiting !== vim.NIL) return;
      send(`${work}: ${succeeded ? "done" : "stopped"}`, succeeded ? "success" : "failed");
      shown = false;
    },
  };
}
