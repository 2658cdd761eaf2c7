-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____emacs = require("preen.catalog.shared.emacs")
local emacsFormatter = ____emacs.emacsFormatter
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Indents Scheme as Emacs does.", url = "https://www.gnu.org/software/emacs/", filetypes = {"scheme"}}},
    emacsFormatter("(scheme-mode) (setq indent-tabs-mode nil) (indent-region (point-min) (point-max))")
)
return ____exports
