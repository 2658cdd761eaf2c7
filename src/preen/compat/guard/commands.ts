// `:Guard`, and the commands that it replaced.
import { cancelJob } from "../../buffer/jobs";
import { lineRange, visualRange } from "../../format/range";
import { withdraw } from "../../lint/publish";
import { lintBuffer, lintJob } from "../../lint/run";
import { requestLint } from "../../lint/triggers";
import { Level } from "../../report/log";
import { notify } from "../../report/notices";
import { suppliedTools } from "../../tool/select";
import { bufferOptions } from "../../util/buffer-options";
import { sorted } from "../../util/lists";
import { format } from "./format";
import { setAutomatic } from "./registry";

type Subcommand = (buf: number, call: vim.api.CommandCall) => void;

const lintersOf = (buf: number) => suppliedTools("linter", buf, ["guard"]);

const SUBCOMMANDS: Record<string, Subcommand | undefined> = {
  fmt: (buf, { range, line1, line2 }) => {
    format(buf, range === 0 ? visualRange(buf) : lineRange(line1, line2), true);
  },
  lint: (buf) => {
    const names = lintersOf(buf);
    if (names.length === 0)
      throw `no linter is set for filetype "${bufferOptions(buf).filetype}"; add one with require("guard.filetype")`;
    lintBuffer(names, { bufnr: buf }, true);
  },
  "enable-fmt": (buf) => {
    setAutomatic("formatter", buf, true);
  },
  "disable-fmt": (buf) => {
    setAutomatic("formatter", buf, false);
  },
  "enable-lint": (buf) => {
    setAutomatic("linter", buf, true);
    requestLint(buf, "open");
  },
  "disable-lint": (buf) => {
    setAutomatic("linter", buf, false);
    const names = lintersOf(buf);
    for (const name of names) cancelJob(buf, lintJob(name), "switched off");
    withdraw((name, other) => other === buf && names.includes(name));
  },
  info: () => {
    vim.cmd("Preen info");
  },
};

export function complete(lead: string): string[] {
  return sorted(vim.tbl_keys(SUBCOMMANDS).filter((name) => vim.startswith(name, lead)));
}

function dispatch([name = "", number]: string[], call: vim.api.CommandCall): void {
  const subcommand = SUBCOMMANDS[name];
  if (subcommand === undefined)
    throw `:Guard has no subcommand "${name}"; use one of ${complete("").join(", ")}, or see :Preen`;
  const buf = number === undefined || number === "0" ? vim.api.nvim_get_current_buf() : tonumber(number);
  if (buf === undefined || !vim.api.nvim_list_bufs().includes(buf) || !vim.api.nvim_buf_is_loaded(buf))
    throw `:Guard ${name}: "${number ?? ""}" is not the number of a loaded buffer`;
  subcommand(buf, call);
}

export function run(words: string[], call: vim.api.CommandCall): void {
  const [ok, failure] = pcall(dispatch, words, call);
  if (!ok) notify(Level.Error, failure);
}
