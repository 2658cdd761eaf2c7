-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____pyproject_2Dtable = require("preen.catalog.shared.pyproject-table")
local findPyprojectTable = ____pyproject_2Dtable.findPyprojectTable
local OWN_CONFIGS = {".djlintrc", "djlint.toml", ".djlint.toml"}
local LISTS_FILES = __TS__ArrayMap(
    OWN_CONFIGS,
    function(____, file) return {file = file, pattern = "%f[%w_-]files[\"']?%s*[=:]"} end
)
local function configWithFiles(dirname)
    local pyproject = findPyprojectTable(dirname, "djlint")
    local ____temp_4
    if (pyproject and pyproject.has("files")) == true then
        ____temp_4 = pyproject.path
    else
        local ____opt_2 = findMarker(dirname, LISTS_FILES)
        ____temp_4 = ____opt_2 and ____opt_2.path
    end
    return ____temp_4
end
function ____exports.djlintInput(ctx)
    local major, minor = string.match(
        probe(ctx, {"--version"}),
        "(%d+)%.(%d+)"
    )
    local version = (tonumber(major) or 0) * 1000 + (tonumber(minor) or 0)
    local ____temp_5
    if version >= 1049 then
        ____temp_5 = nil
    else
        ____temp_5 = configWithFiles(ctx.dirname)
    end
    local config = ____temp_5
    if config ~= nil then
        error(("djlint before 1.49 works on the `files` of " .. config) .. " in place of this text; upgrade it, or remove that key", 0)
    end
    return version >= 1043 and ({"--stdin-filename", "$FILENAME", "-"}) or ({"-"})
end
local ____VIRTUALENV_BIN_8 = VIRTUALENV_BIN
local ____array_6 = __TS__SparseArrayNew(unpack(OWN_CONFIGS))
__TS__SparseArrayPush(____array_6, "pyproject.toml")
local ____temp_9 = {__TS__SparseArraySpread(____array_6)}
local ____array_7 = __TS__SparseArrayNew(unpack(OWN_CONFIGS))
__TS__SparseArrayPush(____array_7, {file = "pyproject.toml", pattern = "%[tool%.djlint[%].]"})
____exports.djlintProgram = {
    command = "djlint",
    local_dirs = ____VIRTUALENV_BIN_8,
    root_markers = ____temp_9,
    default_config = {
        flag = "--configuration",
        names = {__TS__SparseArraySpread(____array_7)}
    },
    executes_code = {{file = ".djlint_rules.yaml", pattern = "python_module"}}
}
return ____exports
