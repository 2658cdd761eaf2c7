-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local PARSE_ERROR = "Parse error"
local function ignoredGlobs(config)
    local globs = {}
    local text = string.gsub(config, "#[^\n]*", "")
    for glob in string.gmatch(text, "%-%-ignore%-glob=[\"']?([^%s,\"'%]]+)") do
        globs[#globs + 1] = glob
    end
    return globs
end
local function toFinding(idea)
    local ____idea_0 = idea
    local file = ____idea_0.file
    local severity = ____idea_0.severity
    local hint = ____idea_0.hint
    local to = ____idea_0.to
    if to == nil then
        to = ""
    end
    return {
        file = file,
        line = idea.startLine,
        column = idea.startColumn,
        end_line = idea.endLine,
        end_column = idea.endColumn,
        severity = severity,
        code = vim.startswith(hint, PARSE_ERROR) and PARSE_ERROR or hint,
        message = to == "" and hint or (hint .. ": ") .. to
    }
end
____exports.default = {
    meta = {description = "Suggests simpler ways to write Haskell.", url = "https://github.com/ndmitchell/hlint", filetypes = {"haskell", "lhaskell"}},
    command = "hlint",
    args = {"--json", "--no-exit-code", "$RELATIVE_FILEPATH"},
    stdin = false,
    default_config = {flag = "--hint=", names = {".hlint.yaml"}},
    ignore_lists = {{files = {".hlint.yaml"}, read = ignoredGlobs, syntax = "glob"}},
    executes_code = {{file = ".hlint.yaml", pattern = "arguments"}},
    positions = {unit = "tab-expanded"},
    parser = fromJson(function(report) return collect(report, toFinding) end),
    auto = {commands = {"hlint"}, configs = {".hlint.yaml"}}
}
return ____exports
