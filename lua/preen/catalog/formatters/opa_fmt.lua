-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Rego policies.", url = "https://www.openpolicyagent.org/docs/latest/cli/#opa-fmt", install = "go install github.com/open-policy-agent/opa@latest", filetypes = {"rego"}},
    command = "opa",
    args = {"fmt"},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
