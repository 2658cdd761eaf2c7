-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____rustfmt = require("preen.catalog.shared.rustfmt")
local rustfmtFamily = ____rustfmt.rustfmtFamily
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Formats Rust, in the edition that Cargo.toml states.", url = "https://github.com/rust-lang/rustfmt", filetypes = {"rust"}}, command = "rustfmt"},
    rustfmtFamily,
    {
        options = __TS__ObjectAssign({}, rustfmtFamily.options, {nightly = false}),
        env = function(____self)
            local ____opt_0 = ____self.options
            return (____opt_0 and ____opt_0.nightly) == true and ({RUSTUP_TOOLCHAIN = "nightly"}) or nil
        end,
        ignore_lists = {{
            files = {"rustfmt.toml", ".rustfmt.toml"},
            keys = {"ignore"},
            syntax = "gitignore",
            scope = "nearest",
            for_auto = true
        }},
        changes = "layout",
        paths = {instead_of = {"--emit=stdout"}, args = {"--check", "-l"}, changed = {"^(.+%.rs)$"}},
        auto = {
            except = {"tests/**/{ui,*_ui,fail,pass,compile-fail,expand}/**"},
            standard = true,
            manifests = {"Cargo.toml"},
            commands = {"rustfmt", "cargo fmt"},
            hooks = {"fmt", "cargo-fmt"},
            configs = {"rustfmt.toml", ".rustfmt.toml"},
            unless = {{file = {"rustfmt.toml", ".rustfmt.toml"}, key = "disable_all_formatting", is = "true"}},
            flags = {values = {"--config"}}
        }
    }
)
return ____exports
