-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Corrects Ruby to the Standard style.", url = "https://github.com/standardrb/standard", filetypes = {"ruby"}},
    command = "standardrb",
    args = {
        "--fix",
        "--force-exclusion",
        "-f",
        "quiet",
        "--stderr",
        "--stdin",
        "$FILENAME"
    },
    exit_codes = {0, 1},
    root_markers = {".standard.yml", "Gemfile"},
    executes_code = true,
    changes = "content",
    auto = {
        commands = {"standardrb"},
        hooks = {"standard-ruby"},
        fixes_for = "standardrb",
        configs = {".standard.yml"},
        packages = {"gem:standard"}
    },
    ignore_lists = {{files = {".standard.yml"}, keys = {"ignore"}, syntax = "glob"}}
}
return ____exports
