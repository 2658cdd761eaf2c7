-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.KTLINT_SETUP = {configs = {
    {file = "build.gradle", pattern = "org%.jlleitschuh%.gradle%.ktlint"},
    {file = "build.gradle.kts", pattern = "org%.jlleitschuh%.gradle%.ktlint"},
    {file = "build.gradle", pattern = "org%.jmailen%.kotlinter"},
    {file = "build.gradle.kts", pattern = "org%.jmailen%.kotlinter"},
    {file = "pom.xml", pattern = "ktlint%-maven%-plugin"}
}, hints = {{file = ".editorconfig", pattern = "ktlint_"}}}
return ____exports
