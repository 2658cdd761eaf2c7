-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks HTML and templates against the standards and for accessibility.", url = "https://markuplint.dev/", install = "npm install -g markuplint", filetypes = {
        "html",
        "vue",
        "svelte",
        "astro",
        "pug"
    }},
    command = "markuplint",
    args = {"--format", "JSON", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".markuplintrc*", "markuplint.config.*", {file = "package.json", pattern = "\"markuplint\"%s*:%s*{"}}},
    ignore_lists = {{files = {".markuplintrc", ".markuplintrc.json", ".markuplintrc.yaml", ".markuplintrc.yml"}, keys = {"excludeFiles"}, scope = "nearest", syntax = "glob"}},
    executes_code = true,
    positions = {unit = "utf16"},
    parser = fromJson(function(violations) return collect(
        violations,
        function(____bindingPattern0)
            local message
            local ruleId
            local severity
            local raw
            local col
            local line
            line = ____bindingPattern0.line
            col = ____bindingPattern0.col
            raw = ____bindingPattern0.raw
            severity = ____bindingPattern0.severity
            ruleId = ____bindingPattern0.ruleId
            message = ____bindingPattern0.message
            local ____line_1 = line
            local ____col_2 = col
            local ____temp_0
            if raw == "" then
                ____temp_0 = nil
            else
                ____temp_0 = raw
            end
            return {
                line = ____line_1,
                column = ____col_2,
                text = ____temp_0,
                severity = severity,
                code = ruleId,
                message = message
            }
        end
    ) end)
}
return ____exports
