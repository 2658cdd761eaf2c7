-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local nearestConfig = ____config_2Droots.nearestConfig
____exports.default = {
    meta = {description = "Finds insecure settings in the file's Terraform module.", url = "https://github.com/aquasecurity/tfsec", install = "go install github.com/aquasecurity/tfsec/cmd/tfsec@latest", filetypes = {"terraform"}},
    command = "tfsec",
    args = {"-s", "-f", "json"},
    stdin = false,
    cwd = function(____self, ctx) return nearestConfig(____self, ctx) or ownFolder(____self, ctx) end,
    default_config = {flag = "--config-file", names = {".tfsec/config.json", ".tfsec/config.yml", ".tfsec/config.yaml"}},
    executes_code = true,
    positions = {},
    parser = fromFields({
        items = "results",
        file = "location.filename",
        line = "location.start_line",
        severity = "severity",
        code = "long_id",
        message = "description",
        url = "links.1"
    })
}
return ____exports
