-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____rustfmt = require("preen.catalog.shared.rustfmt")
local rustfmtFamily = ____rustfmt.rustfmtFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Formats Rust through rustfmt, and Yew's html! macros too.", url = "https://github.com/its-the-shrimp/yew-fmt", install = "cargo install --locked yew-fmt", filetypes = {"rust"}}, command = "yew-fmt"}, rustfmtFamily, {changes = "layout"})
return ____exports
