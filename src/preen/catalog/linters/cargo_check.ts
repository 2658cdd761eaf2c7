import type { BuiltinLinter } from "../../model/linter";
import { cargoCompiler } from "../shared/cargo";

export default {
  meta: {
    description: "Shows the Rust compiler's errors and warnings for a package.",
    url: "https://doc.rust-lang.org/cargo/commands/cargo-check.html",
    filetypes: ["rust"],
  },
  ...cargoCompiler,
  args: ["check", "--all-targets", "--message-format=json"],
  source: "rustc",
  scope: "project",
  auto: {
    except: ["tests/**/{ui,*_ui,fail,pass,compile-fail,expand}/**"],
    commands: ["cargo check"],
    hooks: ["cargo-check"],
  },
} satisfies BuiltinLinter;
