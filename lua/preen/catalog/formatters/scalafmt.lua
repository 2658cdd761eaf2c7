-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local stringsAt = ____ignore_2Dlists.stringsAt
local function globOf(pattern)
    local rest = string.match(pattern, "^glob:%*%*/(.+)$")
    return rest == nil and ({}) or ({"**/" .. rest})
end
____exports.default = {
    meta = {description = "Formats Scala.", url = "https://github.com/scalameta/scalafmt", filetypes = {"scala", "sbt"}},
    command = "scalafmt",
    args = {"--stdin", "--assume-filename", "$FILENAME"},
    default_config = {flag = "--config", names = {".scalafmt.conf"}},
    ignore_lists = {{
        files = {".scalafmt.conf"},
        read = stringsAt({"excludePaths%s*[=:]%s*(%b[])"}, globOf),
        syntax = "glob"
    }},
    executes_code = false,
    changes = "content",
    auto = {commands = {"scalafmt"}, configs = {".scalafmt.conf"}}
}
return ____exports
