-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____context = require("preen.tool.context")
local documentOf = ____context.documentOf
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local DIALECTS = {bash = "bash", bats = "bash", dash = "dash", ksh = "ksh"}
local function statesDialect(lines)
    return vim.startswith(lines[1] or "", "#!") or __TS__ArraySome(
        lines,
        function(____, line) return matches(line, "^%s*#%s*shellcheck%s.*shell=") end
    )
end
local function env(_self, ctx)
    local ____ctx_0 = ctx
    local filename = ____ctx_0.filename
    local lines = ____ctx_0.lines
    local dialect = DIALECTS[extensionOf(filename)] or (documentOf(ctx).origin == "block" and "sh" or nil)
    if dialect == nil or statesDialect(lines or ({})) then
        return {}
    end
    return {SHELLCHECK_OPTS = (("--shell=" .. dialect) .. " ") .. (vim.env.SHELLCHECK_OPTS or "")}
end
function ____exports.sourcesAnother(____bindingPattern0)
    local lines
    lines = ____bindingPattern0.lines
    if lines == nil then
        lines = {}
    end
    return __TS__ArraySome(
        lines,
        function(____, line) return matches(" " .. line, "[%s;&|({]%.%s+%S") or matches(line, "%f[%w]source%s+%S") end
    )
end
____exports.shellcheckProgram = {command = "shellcheck", env = env, default_config = {flag = "--rcfile=", names = {".shellcheckrc", "shellcheckrc"}}, executes_code = false}
return ____exports
