-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Java in Palantir's variant of the Google style.", url = "https://github.com/palantir/palantir-java-format", filetypes = {"java"}},
    command = "palantir-java-format",
    args = {"--palantir", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {commands = {"palantir-java-format"}, hooks = {"palantirJavaFormat"}, configs = {{file = "build.gradle", pattern = "com%.palantir%.java%-format"}, {file = "build.gradle.kts", pattern = "com%.palantir%.java%-format"}}}
}
return ____exports
