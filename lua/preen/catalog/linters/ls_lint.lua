-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local function read(report)
    return __TS__ArrayFlatMap(
        __TS__ObjectEntries(report),
        function(____, ____bindingPattern0)
            local extensions
            local file
            file = ____bindingPattern0[1]
            extensions = ____bindingPattern0[2]
            return __TS__ArrayMap(
                __TS__ObjectEntries(extensions),
                function(____, ____bindingPattern0)
                    local rules
                    local extension
                    extension = ____bindingPattern0[1]
                    rules = ____bindingPattern0[2]
                    return {
                        file = file,
                        message = (("The name breaks the rules for " .. extension) .. ": ") .. table.concat(rules, " | ")
                    }
                end
            )
        end
    )
end
____exports.default = {
    meta = {description = "Checks that a file's name follows the project's naming rules.", url = "https://ls-lint.org/", install = "npm install -g @ls-lint/ls-lint", filetypes = {"*"}},
    command = "ls-lint",
    args = {"-warn", "-error-output-format", "json", "$RELATIVE_FILEPATH"},
    stdin = false,
    source = "ls-lint",
    local_dirs = NODE_BIN,
    default_config = {flag = "-config", names = {".ls-lint.yml"}},
    ignore_lists = {{files = {".ls-lint.yml"}, keys = {"ignore"}, syntax = "glob"}},
    executes_code = false,
    positions = {},
    parser = fromJson(read)
}
return ____exports
