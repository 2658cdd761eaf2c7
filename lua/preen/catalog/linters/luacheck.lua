-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local CONFIG_NAMES = {".luacheckrc"}
local function excludedFiles(config)
    local list = string.match("\n" .. (string.gsub(config, "%-%-[^\n]*", "")), "\nexclude_files%s*=%s*(%b{})")
    if list == nil then
        list = ""
    end
    local globs = {}
    local rest = string.gsub(
        list,
        "([\"'])(.-)%1",
        function(_quote, glob)
            globs[#globs + 1] = glob
            return ""
        end
    )
    return matches(rest, "^[{},;%s]*$") and globs or ({})
end
local ____temp_1 = {description = "Finds unused and undefined names and other slips in Lua.", url = "https://github.com/lunarmodules/luacheck", filetypes = {"lua"}}
local ____temp_2 = {
    "--formatter",
    "plain",
    "--codes",
    "--ranges",
    "--filename",
    "$FILENAME",
    "-"
}
local ____temp_3 = {flag = "--config", names = CONFIG_NAMES}
local ____temp_4 = {{files = CONFIG_NAMES, read = excludedFiles, syntax = "glob", unless_flags = {"--no-config"}}}
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(
    ____array_0,
    "luacheck",
    unpack(__TS__ArrayFlatMap(
        {
            "luacheck",
            "argparse",
            "lfs",
            "lanes",
            "socket",
            "bit",
            "bit32",
            "utf8"
        },
        function(____, module) return {module .. ".lua", module .. "/init.lua", module .. ".so", module .. ".dll"} end
    ))
)
____exports.default = {
    meta = ____temp_1,
    command = "luacheck",
    args = ____temp_2,
    default_config = ____temp_3,
    ignore_lists = ____temp_4,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    exit_codes = {0, 1, 2},
    positions = {unit = "codepoint", end_inclusive = true, line_breaks = {"\r"}},
    severities = {E = 1},
    parser = fromPattern("^(.-):(%d+):(%d+)%-(%d+): %((%u%d+)%) (.+)$", {
        "file",
        "line",
        "column",
        "end_column",
        "code",
        "message"
    }),
    paths = {instead_of = {"--filename", "$FILENAME", "-"}},
    auto = {
        job = "lint",
        order = 1,
        commands = {"luacheck"},
        hooks = {"lunarmodules/luacheck"},
        configs = {".luacheckrc"}
    }
}
return ____exports
