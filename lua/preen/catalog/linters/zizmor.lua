-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local function findingOf(____bindingPattern0)
    local locations
    local determinations
    local ignored
    local url
    local desc
    local ident
    ident = ____bindingPattern0.ident
    desc = ____bindingPattern0.desc
    url = ____bindingPattern0.url
    ignored = ____bindingPattern0.ignored
    determinations = ____bindingPattern0.determinations
    locations = ____bindingPattern0.locations
    local primary = __TS__ArrayFind(
        locations,
        function(____, ____bindingPattern0)
            local symbolic
            symbolic = ____bindingPattern0.symbolic
            return symbolic.kind == "Primary"
        end
    ) or locations[1]
    if ignored == true or primary == nil then
        return nil
    end
    local ____primary_concrete_location_0 = primary.concrete.location
    local start = ____primary_concrete_location_0.start_point
    local ____end = ____primary_concrete_location_0.end_point
    return {
        line = start.row,
        column = start.column,
        end_line = ____end.row,
        end_column = ____end.column,
        severity = determinations.severity,
        code = ident,
        message = (desc .. ": ") .. primary.symbolic.annotation,
        url = url
    }
end
____exports.default = {
    meta = {description = "Finds security flaws in GitHub Actions workflows.", url = "https://docs.zizmor.sh/", install = "pipx install zizmor", filetypes = {"yaml"}},
    command = "zizmor",
    args = {"--format", "json-v1", "$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    exit_codes = {
        0,
        11,
        12,
        13,
        14
    },
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".github/zizmor.yml", ".github/zizmor.yaml", "zizmor.yml", "zizmor.yaml"}},
    executes_code = false,
    positions = {unit = "byte", base = 0, line_base = 0},
    parser = fromJson(function(audits) return collect(audits, findingOf) end),
    auto = {only = {".github/workflows/*.{yml,yaml}", "action.{yml,yaml}"}, commands = {"zizmor"}, hooks = {"zizmorcore/zizmor-action"}, configs = {"zizmor.yml", ".github/zizmor.yml"}}
}
return ____exports
