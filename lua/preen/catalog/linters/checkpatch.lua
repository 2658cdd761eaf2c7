-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____working_2Ddirectory = require("preen.tool.working-directory")
local findRoot = ____working_2Ddirectory.findRoot
local ____paths = require("preen.util.paths")
local relativePath = ____paths.relativePath
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local repositoryRoot = ____markers.repositoryRoot
local function refuseNameForShell(____self, ctx)
    local name = relativePath(
        ctx.filename,
        findRoot(____self, ctx) or repositoryRoot(ctx.dirname) or vim.fn.getcwd()
    )
    if not matches(name, "[%c !\"#$&'()*;<>?%[\\%]^`{|}~]") and not __TS__StringStartsWith(name, "-") then
        return true
    end
    error(("a shell would interpret the path " .. name) .. "; rename it without spaces or shell signs", 0)
end
____exports.default = {
    meta = {description = "Checks C against the Linux kernel's coding style.", url = "https://docs.kernel.org/dev-tools/checkpatch.html", filetypes = {"c"}},
    command = "checkpatch.pl",
    args = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____array_0 = __TS__SparseArrayNew(unpack(findMarker(dirname, {"Documentation/process/coding-style.rst"}) == nil and ({"--no-tree"}) or ({})))
        __TS__SparseArrayPush(
            ____array_0,
            "--strict",
            "--terse",
            "--file",
            "$RELATIVE_FILEPATH"
        )
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stdin = false,
    local_dirs = {"scripts"},
    root_markers = {".checkpatch.conf", "scripts/checkpatch.pl"},
    condition = refuseNameForShell,
    error_lines = {"^diff: "},
    executes_code = true,
    positions = {},
    severities = {CHECK = 3},
    parser = fromPattern("^(.-):(%d+): (%u+):([%u%d_]*):? (.+)$", {
        "file",
        "line",
        "severity",
        "code",
        "message"
    })
}
return ____exports
