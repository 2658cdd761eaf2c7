-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Scala.", url = "https://github.com/scalameta/scalafmt", filetypes = {"scala", "sbt"}},
    command = "scalafmt",
    args = {"--stdin", "--assume-filename", "$FILENAME"},
    default_config = {flag = "--config", names = {".scalafmt.conf"}},
    executes_code = false,
    changes = "content",
    auto = {commands = {"scalafmt"}, configs = {".scalafmt.conf"}}
}
return ____exports
