-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cargo = require("preen.catalog.shared.cargo")
local cargoCompiler = ____cargo.cargoCompiler
____exports.default = __TS__ObjectAssign({meta = {description = "Finds mistakes and unidiomatic code in a Rust package.", url = "https://github.com/rust-lang/rust-clippy", filetypes = {"rust"}}}, cargoCompiler, {args = {"clippy", "--message-format=json"}, paths = {project = {}}, auto = {
    except = {"tests/**/{ui,*_ui,fail,pass,compile-fail,expand}/**"},
    commands = {"cargo clippy"},
    hooks = {"clippy", "cargo-clippy", "actions-rs/clippy-check", "auguwu/clippy-action"},
    configs = {"clippy.toml", ".clippy.toml", {file = "Cargo.toml", key = "lints.clippy"}, {file = "Cargo.toml", key = "workspace.lints.clippy"}},
    replaces = {"cargo_check"}
}, default_config = {names = {"clippy.toml", ".clippy.toml"}}})
return ____exports
