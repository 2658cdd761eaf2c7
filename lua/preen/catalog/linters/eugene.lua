-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local function findingsOf(____bindingPattern0)
    local rules
    local line
    line = ____bindingPattern0.line_number
    rules = ____bindingPattern0.triggered_rules
    return collect(
        rules,
        function(____bindingPattern0)
            local url
            local help
            local name
            local id
            id = ____bindingPattern0.id
            name = ____bindingPattern0.name
            help = ____bindingPattern0.help
            url = ____bindingPattern0.url
            return {line = line, code = id, url = url, message = (name .. "\n") .. help}
        end
    )
end
____exports.default = {
    meta = {description = "Finds PostgreSQL migrations that would lock tables.", url = "https://github.com/kaaveland/eugene", install = "cargo install --locked eugene", filetypes = {"sql"}},
    command = "eugene",
    args = {"lint", "--format=json", "$FILENAME"},
    stdin = false,
    executes_code = false,
    positions = {},
    severities = {E = 1},
    parser = fromJson(function(report) return __TS__ArrayFlatMap(
        report.statements,
        function(____, statement) return findingsOf(statement) end
    ) end)
}
return ____exports
