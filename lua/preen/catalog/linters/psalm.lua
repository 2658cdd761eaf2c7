-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local stringsAt = ____ignore_2Dlists.stringsAt
local CONFIG_NAMES = {"psalm.xml", "psalm.xml.dist", "psalm.dist.xml"}
____exports.default = {
    meta = {description = "Finds type errors and security flaws in PHP.", url = "https://psalm.dev/", filetypes = {"php"}},
    command = "psalm",
    args = {"--output-format=json", "--show-info=true", "--no-progress", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 2},
    local_dirs = COMPOSER_BIN,
    default_config = {flag = "--config=", names = CONFIG_NAMES},
    executes_code = true,
    positions = {unit = "byte"},
    rule_url = "https://psalm.dev/docs/running_psalm/issues/%s/",
    parser = fromFields({
        file = "file_path",
        line = "line_from",
        column = "column_from",
        end_line = "line_to",
        end_column = "column_to",
        severity = "severity",
        code = "type",
        message = "message"
    }),
    ignore_lists = {
        {
            files = CONFIG_NAMES,
            read = stringsAt({"<projectFiles>.-<ignoreFiles[^>]*>(.-)</ignoreFiles>"}),
            syntax = "glob"
        },
        ownPaths(
            CONFIG_NAMES,
            nil,
            stringsAt({"<projectFiles>(.-)</?%a+Files"})
        )
    },
    auto = {commands = {"psalm"}, configs = CONFIG_NAMES}
}
return ____exports
