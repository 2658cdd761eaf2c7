import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats templ components.",
    url: "https://templ.guide/developer-tools/cli/",
    filetypes: ["templ"],
  },
  command: "templ",
  args: ["fmt", "-stdin-filepath", "$FILENAME"],
  root_markers: ["go.mod"],
  // It hands scripts and styles to Prettier, which loads the project's config and plugins.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
