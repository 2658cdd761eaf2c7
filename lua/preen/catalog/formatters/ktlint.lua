-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____ktlint = require("preen.catalog.shared.ktlint")
local KTLINT_SETUP = ____ktlint.KTLINT_SETUP
local ____if_2Dsupported = require("preen.catalog.shared.if-supported")
local ifSupported = ____if_2Dsupported.ifSupported
____exports.default = {
    meta = {description = "Fixes Kotlin to follow ktlint's style rules.", url = "https://ktlint.github.io/", filetypes = {"kotlin"}},
    command = "ktlint",
    args = {"--format", "--stdin", "--log-level=none"},
    added_args = function(_self, ctx) return ifSupported(ctx, {"--help"}, "--stdin-path", "$FILENAME") end,
    exit_codes = {0, 1},
    default_config = {flag = "--editorconfig=", names = {".editorconfig"}},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = __TS__ObjectAssign({commands = {"ktlint", "pretty-format-kotlin !--ktfmt"}}, KTLINT_SETUP)
}
return ____exports
