-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.DENO_PROJECT_KEYS = {"tasks", "exports", "compilerOptions", "workspace"}
return ____exports
