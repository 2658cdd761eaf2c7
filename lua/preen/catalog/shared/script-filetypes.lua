-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.SCRIPT_FILETYPES = {"javascript", "javascriptreact", "typescript", "typescriptreact"}
return ____exports
