import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Checks and formats BibTeX.",
    url: "https://ctan.org/pkg/bibclean",
    filetypes: ["bib"],
  },
  command: "bibclean",
  root_markers: [".bibcleanrc"],
  // An init file can name files for it to write.
  executes_code: [".bibcleanrc"],
  // It mends names, page ranges and months.
  changes: "content",
} satisfies BuiltinFormatter;
