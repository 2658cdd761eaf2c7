-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local ____hcl_2Drange = require("preen.catalog.shared.hcl-range")
local hclPlace = ____hcl_2Drange.hclPlace
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local configArgs = ____found_2Dconfig.configArgs
local CONFIG_NAMES = {".tflint.hcl", ".tflint.json"}
____exports.default = {
    meta = {description = "Finds mistakes and outdated syntax in the file's Terraform module.", url = "https://github.com/terraform-linters/tflint", install = "go install github.com/terraform-linters/tflint@latest", filetypes = {"terraform"}},
    command = "tflint",
    args = {"--format=json"},
    added_args = function(_self, ctx) return configArgs(ctx, "--config=", {".tflint.hcl"}) end,
    flags = {aliases = {c = "config"}},
    stdin = false,
    cwd = ownFolder,
    exit_codes = {0, 1, 2},
    default_config = {flag = "--config=", names = CONFIG_NAMES},
    executes_code = {
        ".tflint.d",
        unpack(naming(CONFIG_NAMES, "plugin"))
    },
    positions = {unit = "grapheme"},
    parser = fromJson(function(____bindingPattern0)
        local errors
        local issues
        issues = ____bindingPattern0.issues
        errors = ____bindingPattern0.errors
        local ____array_5 = __TS__SparseArrayNew(unpack(collect(
            issues,
            function(____bindingPattern0)
                local range
                local message
                local link
                local severity
                local name
                name = ____bindingPattern0.rule.name
                severity = ____bindingPattern0.rule.severity
                link = ____bindingPattern0.rule.link
                message = ____bindingPattern0.message
                range = ____bindingPattern0.range
                local ____hclPlace_result_1 = hclPlace(range)
                local ____severity_2 = severity
                local ____name_3 = name
                local ____message_4 = message
                local ____temp_0
                if link == "" then
                    ____temp_0 = nil
                else
                    ____temp_0 = link
                end
                return __TS__ObjectAssign({}, ____hclPlace_result_1, {severity = ____severity_2, code = ____name_3, message = ____message_4, url = ____temp_0})
            end
        )))
        __TS__SparseArrayPush(
            ____array_5,
            unpack(collect(
                errors,
                function(____bindingPattern0)
                    local range
                    local message
                    local severity
                    severity = ____bindingPattern0.severity
                    message = ____bindingPattern0.message
                    range = ____bindingPattern0.range
                    return __TS__ObjectAssign(
                        {},
                        hclPlace(range),
                        {severity = severity, message = message}
                    )
                end
            ))
        )
        return {__TS__SparseArraySpread(____array_5)}
    end),
    auto = {commands = {"tflint"}, hooks = {"terraform_tflint"}, configs = {".tflint.hcl"}}
}
return ____exports
