-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats Bazel's BUILD and Starlark files.", url = "https://github.com/bazelbuild/buildtools/tree/master/buildifier", install = "npm install -g @bazel/buildifier", filetypes = {"bzl", "starlark"}},
    command = "buildifier",
    args = {"-mode=fix", "-path", "$FILENAME", "-"},
    exit_codes = {0, 4},
    local_dirs = NODE_BIN,
    root_markers = {".buildifier.json", "MODULE.bazel", "WORKSPACE", "WORKSPACE.bazel"},
    default_config = {flag = "-config=", names = {".buildifier.json"}},
    executes_code = {{file = ".buildifier.json", pattern = "[Dd]iff"}},
    changes = "layout",
    auto = {commands = {"buildifier"}, configs = {".buildifier.json"}}
}
return ____exports
