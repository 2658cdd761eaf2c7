-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____markers = require("preen.project.markers")
local repositoryRoot = ____markers.repositoryRoot
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____data_2Dpath = require("preen.catalog.shared.data-path")
local pathFinder = ____data_2Dpath.pathFinder
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____repeats = require("preen.catalog.shared.repeats")
local withoutRepeats = ____repeats.withoutRepeats
local KNOWN_FILES = {
    {"/%.github/workflows/[^/]+%.ya?ml", "github-workflows"},
    {"/action%.ya?ml", "github-actions"},
    {"/%.github/dependabot%.ya?ml", "dependabot"},
    {
        "%.gitlab%-ci%.ya?ml",
        "gitlab-ci",
        "--data-transform",
        "gitlab-ci",
        "--regex-variant",
        "nonunicode"
    },
    {"/%.circleci/config%.ya?ml", "circle-ci"},
    {"/%.travis%.ya?ml", "travis"},
    {"/%.readthedocs%.ya?ml", "readthedocs"},
    {"/Taskfile%.ya?ml", "taskfile"},
    {"/compose%.[%w_.-]*ya?ml", "compose-spec"},
    {"/docker%-compose%.[%w_.-]*ya?ml", "compose-spec"},
    {"/renovate%.json", "renovate", "--regex-variant", "nonunicode"}
}
local function schemaArgs(____bindingPattern0, ____bindingPattern1)
    local options
    options = ____bindingPattern0.options
    local filename
    filename = ____bindingPattern1.filename
    if type(options and options.schema) == "string" then
        return {"--schemafile", options.schema}
    end
    local known = __TS__ArrayFind(
        KNOWN_FILES,
        function(____, ____bindingPattern0)
            local ending
            ending = ____bindingPattern0[1]
            return matches(filename, ending .. "$")
        end
    )
    local ____temp_2
    if known == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {
            "--builtin-schema",
            "vendor." .. known[2],
            unpack(__TS__ArraySlice(known, 2))
        }
    end
    return ____temp_2
end
local function findingsOf(____bindingPattern0, buf)
    local unparsed
    local errors
    errors = ____bindingPattern0.errors
    unparsed = ____bindingPattern0.parse_errors
    local placeOf = pathFinder(vim.api.nvim_buf_get_lines(buf, 0, -1, false))
    local violations = collect(
        errors,
        function(violation)
            local ____temp_3 = violation.best_deep_match or violation
            local path = ____temp_3.path
            local message = ____temp_3.message
            return __TS__ObjectAssign(
                {},
                placeOf(path),
                {message = (path .. ": ") .. message}
            )
        end
    )
    local ____array_4 = __TS__SparseArrayNew(unpack(violations))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(collect(
            unparsed,
            function() return {message = "The file could not be parsed"} end
        ))
    )
    return {__TS__SparseArraySpread(____array_4)}
end
____exports.default = {
    meta = {description = "Checks well-known YAML and JSON files against their schemas, or any file against `options.schema`.", url = "https://check-jsonschema.readthedocs.io/", install = "pipx install check-jsonschema", filetypes = {"yaml", "json"}},
    command = "check-jsonschema",
    args = function(____self, ctx)
        local format = __TS__ArrayIncludes({"json", "toml"}, ctx.filetype) and ctx.filetype or "yaml"
        local ____array_5 = __TS__SparseArrayNew(unpack(schemaArgs(____self, ctx) or ({})))
        __TS__SparseArrayPush(
            ____array_5,
            "--output-format",
            "json",
            "--default-filetype",
            format,
            "-"
        )
        return {__TS__SparseArraySpread(____array_5)}
    end,
    options = {},
    condition = function(____self, ctx) return schemaArgs(____self, ctx) ~= nil end,
    cwd = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return repositoryRoot(dirname)
    end,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {},
    severity = 1,
    parser = function(output, buf) return withoutRepeats(fromJson(function(report) return findingsOf(report, buf) end))(output) end
}
return ____exports
