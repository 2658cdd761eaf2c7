-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
____exports.default = {
    meta = {description = "Shows Icarus Verilog's errors and warnings.", url = "https://steveicarus.github.io/iverilog/", filetypes = {"verilog", "systemverilog"}},
    command = "iverilog",
    args = function(_self, ____bindingPattern0)
        local filetype
        filetype = ____bindingPattern0.filetype
        local ____array_0 = __TS__SparseArrayNew(
            "-t",
            "null",
            "-Wall",
            unpack(filetype == "systemverilog" and ({"-g2012"}) or ({}))
        )
        __TS__SparseArrayPush(____array_0, "-y", ".", "$FILENAME")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stdin = false,
    temp_file = true,
    real_path = true,
    cwd = ownFolder,
    stream = "stderr",
    exit_codes = "any",
    executes_code = false,
    positions = {},
    severity = 1,
    parser = fromPatterns({
        {
            pattern = "^(.-):(%d+): (%l+): (.+)$",
            groups = {"file", "line", "severity", "message"},
            refine = namedBy("['`]([%w_]+)'")
        },
        {pattern = "^(.-):(%d+): ([^%s:].*)$", groups = {"file", "line", "message"}}
    })
}
return ____exports
