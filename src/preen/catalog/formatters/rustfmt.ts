import type { BuiltinFormatter } from "../../model/formatter";
import { rustfmtFamily } from "../shared/rustfmt";

export default {
  meta: {
    description: "Formats Rust, in the edition that Cargo.toml states.",
    url: "https://github.com/rust-lang/rustfmt",
    filetypes: ["rust"],
  },
  command: "rustfmt",
  ...rustfmtFamily,
  options: { ...rustfmtFamily.options, nightly: false },
  // Not `+nightly`, which rustup accepts only as the very first argument.
  env: (self) => (self.options?.nightly === true ? { RUSTUP_TOOLCHAIN: "nightly" } : undefined),
  // Only a nightly rustfmt heeds the key, and none does for standard input.
  ignore_lists: [
    {
      files: ["rustfmt.toml", ".rustfmt.toml"],
      keys: ["ignore"],
      syntax: "gitignore",
      scope: "nearest",
      for_auto: true,
    },
  ],
  changes: "layout",
  // It would also rewrite the modules that a file names, so it only checks.
  paths: { instead_of: ["--emit=stdout"], args: ["--check", "-l"], changed: ["^(.+%.rs)$"] },
  auto: {
    except: ["tests/**/{ui,*_ui,fail,pass,compile-fail,expand}/**"],
    standard: true,
    manifests: ["Cargo.toml"],
    commands: ["rustfmt", "cargo fmt"],
    hooks: ["fmt", "cargo-fmt"],
    configs: ["rustfmt.toml", ".rustfmt.toml"],
    unless: [{ file: ["rustfmt.toml", ".rustfmt.toml"], key: "disable_all_formatting", is: "true" }],
    flags: { values: ["--config"] },
  },
} satisfies BuiltinFormatter;
