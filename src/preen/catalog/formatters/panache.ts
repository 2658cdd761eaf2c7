import type { BuiltinFormatter } from "../../model/formatter";

const CONFIG_NAMES = [".panache.toml", "panache.toml", ".config/panache.toml"];

export default {
  meta: {
    description: "Formats Pandoc Markdown, Quarto and R Markdown.",
    url: "https://github.com/jolars/panache",
    install: "pipx install panache-cli",
    filetypes: ["markdown", "pandoc", "quarto", "rmd"],
  },
  command: "panache",
  args: ["--stdin-filename", "$FILENAME", "format"],
  default_config: { flag: "--config", names: CONFIG_NAMES },
  ignore_lists: [{ files: CONFIG_NAMES.slice(0, 2), keys: ["exclude", "extend-exclude"], syntax: "gitignore" }],
  // A config can name programs to run on code blocks.
  executes_code: CONFIG_NAMES,
  changes: "content",
} satisfies BuiltinFormatter;
