import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";

const CONFIG_NAMES = ["uncrustify.cfg", ".uncrustify.cfg"];
const LANGUAGES: Record<string, string | undefined> = {
  c: "C",
  cpp: "CPP",
  cs: "CS",
  d: "D",
  java: "JAVA",
  objc: "OC",
  objcpp: "OC+",
  pawn: "PAWN",
  vala: "VALA",
};

export default {
  meta: {
    description: "Formats C and related languages in a configurable style.",
    url: "https://github.com/uncrustify/uncrustify",
    filetypes: ["c", "cpp", "cs", "d", "java", "objc", "objcpp", "pawn", "vala"],
  },
  command: "uncrustify",
  args: (_self, ctx) => {
    const language = LANGUAGES[ctx.filetype];
    // It logs errors and warnings, which `-q` would hide.
    return ["-L", "1,2", ...(language === undefined ? ["--assume", "$FILENAME"] : ["-l", language])];
  },
  // It looks for no config in the project. Unlike a flag, the variable yields to a user's own `-c`.
  env: (_self, ctx) => {
    const config = findMarker(ctx.dirname, CONFIG_NAMES);
    return config === undefined ? undefined : { UNCRUSTIFY_CONFIG: config.path };
  },
  default_config: { flag: "-c", names: CONFIG_NAMES },
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
