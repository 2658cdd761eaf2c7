import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Gherkin feature files.",
    url: "https://github.com/antham/ghokin",
    filetypes: ["cucumber"],
  },
  command: "ghokin",
  args: ["fmt", "stdout"],
  default_config: { flag: "--config", names: [".ghokin.*"] },
  // The config defines shell commands that comments can call. Early versions read `.ghokin-fmt`.
  executes_code: [".ghokin.*", ".ghokin-fmt.*"],
  changes: "content",
} satisfies BuiltinFormatter;
