-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Terragrunt's HCL files.", url = "https://github.com/gruntwork-io/terragrunt", filetypes = {"hcl"}},
    command = "terragrunt",
    args = {"hcl", "fmt", "--file", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "layout"
}
return ____exports
