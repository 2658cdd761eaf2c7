-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____files = require("preen.util.files")
local exists = ____files.exists
local CONFIG_NAMES = {".github/actionlint.yaml", ".github/actionlint.yml"}
____exports.default = {
    meta = {description = "Checks GitHub Actions workflows.", url = "https://github.com/rhysd/actionlint", install = "go install github.com/rhysd/actionlint/cmd/actionlint@latest", filetypes = {"yaml"}},
    command = "actionlint",
    args = function(_self, ____bindingPattern0)
        local dirname
        local filename
        filename = ____bindingPattern0.filename
        dirname = ____bindingPattern0.dirname
        local ____exists_result_2
        if exists(filename) then
            ____exists_result_2 = nil
        else
            local ____opt_0 = findMarker(dirname, CONFIG_NAMES)
            ____exists_result_2 = ____opt_0 and ____opt_0.path
        end
        local config = ____exists_result_2
        local ____array_3 = __TS__SparseArrayNew(unpack(config == nil and ({}) or ({"-config-file", config})))
        __TS__SparseArrayPush(
            ____array_3,
            "-format",
            "{{json .}}",
            "-stdin-filename",
            "$FILENAME",
            "-"
        )
        return {__TS__SparseArraySpread(____array_3)}
    end,
    root_markers = {".github"},
    default_config = {flag = "-config-file", names = CONFIG_NAMES},
    executes_code = false,
    positions = {unit = "codepoint"},
    severity = 1,
    parser = fromFields({line = "line", column = "column", code = "kind", message = "message"}),
    auto = {only = {".github/workflows/*.{yml,yaml}"}, commands = {"actionlint"}, hooks = {
        "actionlint-docker",
        "actionlint-system",
        "rhysd/actionlint",
        "raven-actions/actionlint",
        "reviewdog/action-actionlint",
        "docker://rhysd/actionlint"
    }, configs = {".github/actionlint.yaml", ".github/actionlint.yml"}}
}
return ____exports
