-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Swift with the formatter in the toolchain, from Swift 6.", url = "https://github.com/swiftlang/swift-format", filetypes = {"swift"}},
    command = "swift",
    args = {"format", "$FILENAME", "--in-place"},
    stdin = false,
    default_config = {flag = "--configuration", position = 1, names = {".swift-format"}},
    executes_code = false,
    changes = "content",
    auto = {order = 1, commands = {"swift-format", "swift format"}, configs = {".swift-format"}}
}
return ____exports
