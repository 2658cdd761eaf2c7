-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cargo = require("preen.catalog.shared.cargo")
local cargoCompiler = ____cargo.cargoCompiler
____exports.default = __TS__ObjectAssign({meta = {description = "Shows the Rust compiler's errors and warnings for a package.", url = "https://doc.rust-lang.org/cargo/commands/cargo-check.html", filetypes = {"rust"}}}, cargoCompiler, {args = {"check", "--all-targets", "--message-format=json"}, source = "rustc", scope = "project", auto = {except = {"tests/**/{ui,*_ui,fail,pass,compile-fail,expand}/**"}, commands = {"cargo check"}, hooks = {"cargo-check"}}})
return ____exports
