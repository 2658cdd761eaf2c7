import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats PostgreSQL and PL/pgSQL.",
    url: "https://github.com/darold/pgFormatter",
    filetypes: ["sql", "pgsql"],
  },
  command: "pg_format",
  // The config may name a file.
  args: ["--output", "-"],
  default_config: { flag: "--config", names: [".pg_format"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
