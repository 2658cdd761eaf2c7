-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local readFile = ____files.readFile
local ____editorconfig_2Dpath = require("preen.catalog.shared.editorconfig-path")
local pathForEditorconfig = ____editorconfig_2Dpath.pathForEditorconfig
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local CONFIG_NAMES = {".csharpierrc", ".csharpierrc.json", ".csharpierrc.yaml"}
local PINNED_VERSION = "\"csharpier\"%s*:%s*{[^}]-\"version\"%s*:%s*\"([^\"]+)\""
local MANIFESTS = __TS__ArrayMap(
    {".config/dotnet-tools.json", "dotnet-tools.json"},
    function(____, file) return {file = file, pattern = PINNED_VERSION} end
)
local OLD_COMMAND = "dotnet-csharpier"
local PATH_ARGS = {"--stdin-path", "$FILENAME"}
local pathBeforeOne = pathForEditorconfig({instead_of = "--write-stdout", args = {"--write-stdout", "$FILENAME"}})
local function pinnedVersion(____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local manifest = findMarker(dirname, MANIFESTS)
    if manifest == nil then
        return nil
    end
    return (string.match(
        readFile(manifest.path) or "",
        PINNED_VERSION
    ))
end
local function globalCommand()
    return vim.fn.executable("csharpier") ~= 1 and vim.fn.executable(OLD_COMMAND) == 1 and OLD_COMMAND or "csharpier"
end
local function localToolArgs(version)
    if matches(version, "^0%.") then
        return {"csharpier", "--write-stdout"}
    end
    return {
        "csharpier",
        "format",
        unpack(matches(version, "^1%.0%.") and ({}) or PATH_ARGS)
    }
end
local function args(_self, ctx)
    if matches(ctx.executable or "", "dotnet[.%a]*$") then
        return localToolArgs(pinnedVersion(ctx) or "")
    end
    local help = probe(ctx, {"format", "--help"})
    if contains(help, "--stdin-path") then
        return {
            "format",
            unpack(PATH_ARGS)
        }
    end
    return contains(help, "--pipe-multiple-files") and ({"--write-stdout"}) or ({"format"})
end
local ____temp_2 = {description = "Formats C#.", url = "https://github.com/belav/csharpier", filetypes = {"cs"}}
local function ____temp_3(_self, ctx)
    return pinnedVersion(ctx) == nil and globalCommand() or "dotnet"
end
local ____args_4 = args
local function ____temp_5(____self, ctx)
    local ____isDirectory_result_0
    if isDirectory(ctx.dirname) then
        ____isDirectory_result_0 = pathBeforeOne(____self, ctx)
    else
        ____isDirectory_result_0 = {instead_of = "--stdin-path", args = {}}
    end
    return ____isDirectory_result_0
end
local ____temp_6 = {ignoreFile(".csharpierignore")}
local ____inputIfSilent_7 = inputIfSilent
local ____array_1 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(
    ____array_1,
    unpack(MANIFESTS)
)
__TS__SparseArrayPush(____array_1, ".editorconfig")
____exports.default = {
    meta = ____temp_2,
    command = ____temp_3,
    args = ____args_4,
    real_path = ____temp_5,
    ignore_lists = ____temp_6,
    read_output = ____inputIfSilent_7,
    root_markers = {__TS__SparseArraySpread(____array_1)},
    executes_code = MANIFESTS,
    changes = "layout",
    auto = {commands = {"csharpier", "dotnet-csharpier"}, configs = {".csharpierrc", ".csharpierrc.*"}}
}
return ____exports
