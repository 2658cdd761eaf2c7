-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____hcl_2Drange = require("preen.catalog.shared.hcl-range")
local hclPlace = ____hcl_2Drange.hclPlace
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local function findingOf(____bindingPattern0)
    local range
    local detail
    local summary
    local severity
    severity = ____bindingPattern0.severity
    summary = ____bindingPattern0.summary
    detail = ____bindingPattern0.detail
    if detail == nil then
        detail = ""
    end
    range = ____bindingPattern0.range
    return __TS__ObjectAssign(
        {},
        hclPlace(range),
        {severity = severity, message = detail == "" and summary or (summary .. "\n") .. detail}
    )
end
____exports.default = {
    meta = {description = "Checks that the file's Terraform module is valid and consistent.", url = "https://developer.hashicorp.com/terraform/cli/commands/validate", filetypes = {"terraform"}},
    command = "terraform",
    args = {"validate", "-json"},
    stdin = false,
    cwd = ownFolder,
    flags = {global = {"-chdir"}},
    executes_code = true,
    positions = {unit = "codepoint"},
    parser = fromJson(function(report) return collect(report.diagnostics, findingOf) end),
    source = "terraform validate",
    auto = {commands = {"terraform validate"}, hooks = {"terraform_validate"}}
}
return ____exports
