-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Applies RuboCop's safe corrections.", url = "https://github.com/rubocop/rubocop", filetypes = {"ruby"}},
    command = "rubocop",
    args = {
        "--server",
        "-a",
        "-f",
        "quiet",
        "--force-exclusion",
        "--stderr",
        "--stdin",
        "$FILENAME"
    },
    exit_codes = {0, 1},
    root_markers = {".rubocop.yml", "Gemfile"},
    default_config = {flag = "--config", names = {".rubocop.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"}},
    ignore_lists = {{files = {".rubocop.yml"}, keys = {"AllCops.Exclude"}, syntax = "glob", for_auto = true}},
    read_output = function(stdout) return (string.gsub(stdout, "\nFinished in [%d.]+ seconds\n$", "\n")) end,
    error_lines = {"Lint/Syntax"},
    executes_code = true,
    changes = "content",
    one_at_a_time = true,
    paths = {instead_of = {
        "--server",
        "-a",
        "-f",
        "quiet",
        "--stderr",
        "--stdin",
        "$FILENAME"
    }, args = {"--format", "files"}},
    daemon = {status = {"--server-status"}, absent = "not running", stop = {"--stop-server"}},
    auto = {
        commands = {"rubocop"},
        configs = {".rubocop.yml"},
        packages = {"gem:rubocop"},
        order = 1,
        flags = {files = {"-c", "--config"}}
    }
}
return ____exports
