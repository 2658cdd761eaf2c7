-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local function ignoredRegexes(config)
    local regexes = {}
    local list = string.match(config, ":ignored%-file%-regexes%s*(%b[])")
    if list == nil then
        list = ""
    end
    for regex in string.gmatch(list, "#\"(.-)\"") do
        regexes[#regexes + 1] = regex
    end
    return regexes
end
____exports.default = {
    meta = {description = "Finds mistakes in Clojure with the Joker interpreter.", url = "https://github.com/candid82/joker", filetypes = {"clojure", "edn"}},
    command = "joker",
    args = {"--lint", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    root_markers = {".joker"},
    ignore_lists = {{files = {".joker"}, read = ignoredRegexes, syntax = "regex"}},
    executes_code = true,
    positions = {unit = "codepoint", bom = "counted"},
    severities = {Exception = 1},
    parser = fromPattern("^(.-):(%d+):(%d+): ([%a ]+): (.+)$", {
        "file",
        "line",
        "column",
        "severity",
        "message"
    })
}
return ____exports
