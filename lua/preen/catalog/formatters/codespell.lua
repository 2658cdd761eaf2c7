-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____codespell = require("preen.catalog.shared.codespell")
local codespellProgram = ____codespell.codespellProgram
local MISSPELLINGS_FOUND = ____codespell.MISSPELLINGS_FOUND
____exports.default = __TS__ObjectAssign({meta = {description = "Corrects common misspellings that have one clear correction.", url = "https://github.com/codespell-project/codespell", install = "pipx install codespell", filetypes = {"*"}}}, codespellProgram, {args = {"$FILENAME", "--write-changes", "--check-hidden"}, stdin = false, exit_codes = {0, MISSPELLINGS_FOUND}, changes = "content"})
return ____exports
