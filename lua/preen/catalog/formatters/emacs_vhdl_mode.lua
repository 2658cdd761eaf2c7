-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____emacs = require("preen.catalog.shared.emacs")
local emacsFormatter = ____emacs.emacsFormatter
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Indents and aligns VHDL as Emacs does.", url = "https://www.gnu.org/software/emacs/manual/html_mono/vhdl-mode.html", filetypes = {"vhdl"}}},
    emacsFormatter("(vhdl-mode) (vhdl-beautify-region (point-min) (point-max))"),
    {timeout_ms = 30000}
)
return ____exports
