import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Nickel configuration.",
    url: "https://nickel-lang.org/",
    install: "cargo install --locked nickel-lang-cli",
    filetypes: ["nickel"],
  },
  command: "nickel",
  args: ["format", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
