-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks that a file follows its .editorconfig.", url = "https://github.com/editorconfig-checker/editorconfig-checker", install = "go install github.com/editorconfig-checker/editorconfig-checker/v3/cmd/editorconfig-checker@latest", filetypes = {"*"}},
    command = "editorconfig-checker",
    args = function(_self, ctx)
        local ____array_0 = __TS__SparseArrayNew(
            "-no-color",
            unpack(contains(
                probe(ctx, {"-help"}),
                "-format"
            ) and ({"-format", "default"}) or ({}))
        )
        __TS__SparseArrayPush(____array_0, "$FILENAME")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "-config", names = {".editorconfig-checker.json", ".ecrc"}},
    executes_code = false,
    positions = {},
    parser = fromPatterns({{pattern = "^\t(%d+)%-?(%d*): (.+)$", groups = {"line", "end_line", "message"}}, {pattern = "^\t(%S.*)$", groups = {"message"}}})
}
return ____exports
