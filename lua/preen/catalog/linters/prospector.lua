-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local PROFILES = __TS__ArrayFlatMap(
    {".prospector", "prospector", ".landscape", "landscape"},
    function(____, name) return {name .. ".yaml", name .. ".yml"} end
)
local POSITIONS = {pylint = {unit = "byte", base = 0}, pyflakes = {unit = "byte"}}
local function findingOf(____bindingPattern0)
    local location
    local url
    local message
    local code
    local source
    source = ____bindingPattern0.source
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    url = ____bindingPattern0.docUrl
    location = ____bindingPattern0.location
    local ____location_0 = location
    local file = ____location_0.path
    local line = ____location_0.line
    local column = ____location_0.character
    local lineEnd = ____location_0.lineEnd
    local characterEnd = ____location_0.characterEnd
    local ____temp_1
    if code == "syntax-error" then
        ____temp_1 = nil
    else
        ____temp_1 = POSITIONS[source]
    end
    local positions = ____temp_1
    return {
        file = file,
        line = line,
        column = column,
        end_line = lineEnd,
        end_column = characterEnd,
        positions = positions,
        code = code,
        message = message,
        url = url
    }
end
local ____temp_3 = {description = "Checks Python with pylint, pyflakes, pycodestyle and others at once.", url = "https://prospector.landscape.io/", install = "pipx install --preinstall typing_extensions prospector", filetypes = {"python"}}
local ____temp_4 = {
    "--output-format",
    "json",
    "--messages-only",
    "--absolute-paths",
    "$FILENAME"
}
local ____VIRTUALENV_BIN_5 = VIRTUALENV_BIN
local ____array_2 = __TS__SparseArrayNew(unpack(PROFILES))
__TS__SparseArrayPush(____array_2, "pyproject.toml", "setup.py")
____exports.default = {
    meta = ____temp_3,
    command = "prospector",
    args = ____temp_4,
    stdin = false,
    local_dirs = ____VIRTUALENV_BIN_5,
    root_markers = {__TS__SparseArraySpread(____array_2)},
    default_config = {flag = "--profile", names = PROFILES},
    ignore_lists = {{files = PROFILES, keys = {"ignore-paths"}, syntax = "glob"}, {files = PROFILES, keys = {"ignore-patterns"}, syntax = "regex"}},
    executes_code = true,
    positions = {unit = "codepoint", bom = "skipped"},
    severities = {["syntax-error"] = 1, ["undefined-variable"] = 1, E9 = 1, F82 = 1},
    parser = fromJson(function(____bindingPattern0)
        local messages
        messages = ____bindingPattern0.messages
        return collect(messages, findingOf)
    end)
}
return ____exports
