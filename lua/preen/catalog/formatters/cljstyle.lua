-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local CONFIG_NAMES = {".cljstyle", ".cljstyle.clj", ".cljstyle.edn"}
local function ignoredNames(config)
    local names = {}
    for hash, name in string.gmatch((string.match(config, ":ignore%s+#(%b{})")) or "", "(#?)\"(.-)\"") do
        if hash == "" and name ~= nil then
            names[#names + 1] = name
        end
    end
    return names
end
____exports.default = {
    meta = {description = "Formats Clojure by configurable style rules.", url = "https://github.com/greglook/cljstyle", filetypes = {"clojure", "edn"}},
    command = "cljstyle",
    args = {"pipe"},
    root_markers = CONFIG_NAMES,
    ignore_lists = {{files = CONFIG_NAMES, read = ignoredNames, syntax = "gitignore"}},
    executes_code = __TS__ArrayFlatMap(
        CONFIG_NAMES,
        function(____, file) return __TS__ArrayMap(
            {"#=", "#[%s,;]", "#[%w_$]+%.[%w_$.]+[%s,]*[%[{]"},
            function(____, pattern) return {file = file, pattern = pattern} end
        ) end
    ),
    changes = "content"
}
return ____exports
