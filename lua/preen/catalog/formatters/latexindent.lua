-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local CONFIG_NAMES = {"localSettings.yaml", "latexindent.yaml", ".localSettings.yaml", ".latexindent.yaml"}
local function commonArgs(ctx)
    local settings = findMarker(ctx.dirname, CONFIG_NAMES) == nil and ({}) or ({"--local"})
    local ____array_0 = __TS__SparseArrayNew(unpack(settings))
    __TS__SparseArrayPush(____array_0, "--logfile=" .. (IS_WINDOWS and "NUL" or "/dev/null"))
    return {__TS__SparseArraySpread(____array_0)}
end
____exports.default = {
    meta = {description = "Indents LaTeX and aligns its tables.", url = "https://github.com/cmhughes/latexindent.pl", filetypes = {"tex", "plaintex", "bib"}},
    command = "latexindent",
    args = function(_self, ctx)
        local ____array_1 = __TS__SparseArrayNew(unpack(commonArgs(ctx)))
        __TS__SparseArrayPush(____array_1, "-")
        return {__TS__SparseArraySpread(____array_1)}
    end,
    range_args = function(_self, ctx)
        local ____array_2 = __TS__SparseArrayNew(unpack(commonArgs(ctx)))
        __TS__SparseArrayPush(
            ____array_2,
            "--lines",
            __TS__ArrayJoin(
                rangeLines(ctx),
                "-"
            ),
            "-"
        )
        return {__TS__SparseArraySpread(____array_2)}
    end,
    default_config = {flag = "--local=", names = CONFIG_NAMES},
    executes_code = false,
    changes = "layout"
}
return ____exports
