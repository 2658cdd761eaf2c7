import { load } from "../../util/load";
import { offer } from "../install";
import { refusingOthers, unsupported } from "../supply";
import { addOptions } from "./config";
import { activate } from "./registry";

const FILES: Record<string, string | undefined> = { filetype: "filetype", lint: "parsers", lsp: "lsp" };
const OLDER_COMMANDS = { GuardFmt: "fmt", GuardEnable: "enable-fmt", GuardDisable: "disable-fmt" };
const API = ["fmt", "lint", "enable_fmt", "disable_fmt", "enable_lint", "disable_lint", "info"];
const NATIVE_WAYS = {
  _: 'use :Guard, or require("preen").format() and try_lint()',
  events: "use :Guard enable-fmt and disable-fmt, or :Preen enable and disable",
};

const commands = () => lazy<typeof import("./commands")>();

function setup(options?: object): void {
  addOptions(options);
  activate();
}

function formatNow(buf?: number): void {
  lazy<typeof import("./format")>().formatNow(buf);
}

function subcommands(names: string[]): object {
  const functions: Record<string, (buf?: number) => void> = {};
  for (const name of names) {
    functions[name] = (buf = 0) => {
      vim.cmd(`Guard ${string.gsub(name, "_", "-")[0]} ${buf}`);
    };
  }
  return functions;
}

export function find(submodule: string): unknown {
  if (submodule === "") return refusingOthers('require("guard")', { setup }, NATIVE_WAYS);
  if (submodule === "api") return refusingOthers('require("guard.api")', subcommands(API), NATIVE_WAYS);
  if (submodule === "format") return refusingOthers('require("guard.format")', { do_fmt: formatNow }, NATIVE_WAYS);
  const file = FILES[submodule];
  if (file === undefined) throw `preen: ${unsupported(`require("guard.${submodule}")`, submodule, NATIVE_WAYS)}`;
  return load(`preen.compat.guard.${file}`);
}

export function offerCommands(): void {
  const runner = (words: string[]) => (call: vim.api.CommandCall) => {
    commands().run([...words, ...call.fargs], call);
  };
  const complete = (lead: string) => commands().complete(lead);
  offer("Guard", runner([]), { nargs: "*", range: true, complete, desc: "Format or lint with guard's tools" });
  for (const [name, subcommand] of pairs(OLDER_COMMANDS))
    offer(name, runner([subcommand]), { nargs: "?", range: true, desc: `The same as :Guard ${subcommand}` });
}
