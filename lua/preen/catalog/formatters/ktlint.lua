-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Fixes Kotlin to follow ktlint's style rules.", url = "https://ktlint.github.io/", filetypes = {"kotlin"}},
    command = "ktlint",
    args = {"--format", "--stdin", "--log-level=none"},
    exit_codes = {0, 1},
    default_config = {flag = "--editorconfig=", names = {".editorconfig"}},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {commands = {"ktlint", "pretty-format-kotlin !--ktfmt"}, configs = {
        {file = "build.gradle", pattern = "org%.jlleitschuh%.gradle%.ktlint"},
        {file = "build.gradle.kts", pattern = "org%.jlleitschuh%.gradle%.ktlint"},
        {file = "build.gradle", pattern = "org%.jmailen%.kotlinter"},
        {file = "build.gradle.kts", pattern = "org%.jmailen%.kotlinter"},
        {file = "pom.xml", pattern = "ktlint%-maven%-plugin"}
    }, hints = {{file = ".editorconfig", pattern = "ktlint_"}}}
}
return ____exports
