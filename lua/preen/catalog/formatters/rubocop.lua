-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____rubocop = require("preen.catalog.shared.rubocop")
local FIX_OPTIONS = ____rubocop.FIX_OPTIONS
local mutedOptions = ____rubocop.mutedOptions
local REPORT_OPTIONS = ____rubocop.REPORT_OPTIONS
local function sureExclusion(pattern)
    if matches(pattern, "[<!\\^]") then
        return {}
    end
    if __TS__StringEndsWith(pattern, "/**/*") or __TS__StringEndsWith(pattern, ".rb") then
        return {pattern}
    end
    return __TS__StringEndsWith(pattern, "/**") and ({string.sub(pattern, 1, -2) .. ".rb"}) or ({})
end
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
    ignore_lists = {{files = {".rubocop.yml"}, keys = {"AllCops.Exclude"}, syntax = "glob", for_auto = true}, {
        files = {".rubocop.yml"},
        keys = {"AllCops.Exclude"},
        read = sureExclusion,
        syntax = "glob",
        unless_flags = {"--ignore-parent-exclusion"}
    }},
    read_output = function(stdout) return (string.gsub(stdout, "\nFinished in [%d.]+ seconds\n$", "\n")) end,
    muted_settings = mutedOptions(unpack(REPORT_OPTIONS)),
    error_lines = {"Lint/Syntax"},
    executes_code = true,
    changes = "content",
    one_at_a_time = true,
    paths = {
        instead_of = {
            "--server",
            "-a",
            "-f",
            "quiet",
            "--stderr",
            "--stdin",
            "$FILENAME"
        },
        args = {"--format", "files"},
        unless = __TS__ArrayMap(
            mutedOptions(unpack(FIX_OPTIONS)),
            function(____, ____bindingPattern0)
                local pattern
                local file
                file = ____bindingPattern0.file
                pattern = ____bindingPattern0.pattern
                return {file = file, pattern = pattern}
            end
        )
    },
    daemon = {status = {"--server-status"}, absent = "not running", stop = {"--stop-server"}},
    auto = {
        commands = {"rubocop"},
        fixes_for = "rubocop",
        configs = {".rubocop.yml"},
        packages = {"gem:rubocop"},
        order = 1,
        flags = {files = {"-c", "--config"}}
    }
}
return ____exports
