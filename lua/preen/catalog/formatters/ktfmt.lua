-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Kotlin.", url = "https://github.com/facebook/ktfmt", filetypes = {"kotlin"}},
    command = "ktfmt",
    args = {"-"},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {commands = {"ktfmt"}, configs = {{file = "build.gradle", pattern = "com%.ncorti%.ktfmt"}, {file = "build.gradle.kts", pattern = "com%.ncorti%.ktfmt"}}, unless = {{file = "build.gradle", pattern = "ktfmt%s*{%s*%a+Style"}, {file = "build.gradle.kts", pattern = "ktfmt%s*{%s*%a+Style"}}, flags = {switches = {"--google-style", "--kotlinlang-style", "--meta-style"}}}
}
return ____exports
