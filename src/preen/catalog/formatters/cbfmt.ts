import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Runs other formatters on the code blocks of a document.",
    url: "https://github.com/lukas-reineke/cbfmt",
    install: "cargo install --locked cbfmt",
    filetypes: ["markdown", "org", "rst"],
  },
  command: "cbfmt",
  args: ["--write", "--best-effort", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--config", names: [".cbfmt.toml"] },
  // Its config is a list of commands.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
