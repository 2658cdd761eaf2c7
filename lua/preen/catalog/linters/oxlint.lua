-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____oxlint = require("preen.catalog.formatters.oxlint")
local formatter = ____oxlint.default
local ____github_2Dannotations = require("preen.catalog.shared.github-annotations")
local fromGithubAnnotations = ____github_2Dannotations.fromGithubAnnotations
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ALLOW_IGNORED = "--no-error-on-unmatched-pattern"
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_0, "vue", "svelte", "astro")
____exports.default = __TS__ObjectAssign(
    {meta = {
        description = "Finds mistakes in JavaScript and TypeScript, with native versions of ESLint rules.",
        url = "https://oxc.rs/docs/guide/usage/linter",
        install = "npm install -g oxlint",
        filetypes = {__TS__SparseArraySpread(____array_0)}
    }},
    sameProgramAs(formatter),
    {
        args = function(_self, ctx)
            local lenience = contains(
                probe(ctx, {"--help"}),
                ALLOW_IGNORED
            ) and ({ALLOW_IGNORED}) or ({})
            local ____array_1 = __TS__SparseArrayNew(
                "--format",
                "github",
                unpack(lenience)
            )
            __TS__SparseArrayPush(____array_1, "$FILENAME")
            return {__TS__SparseArraySpread(____array_1)}
        end,
        stdin = false,
        positions = {bom = "counted", unit = "byte", line_breaks = {"\r"}},
        parser = fromGithubAnnotations(function(finding)
            if finding.code == "oxlint" then
                finding.code = nil
            end
            finding.message = (string.gsub(
                finding.message,
                ((("^.-:" .. tostring(finding.line or 0)) .. ":") .. tostring(finding.column or 0)) .. ": ",
                ""
            ))
            return finding
        end),
        fix = formatter,
        paths = {instead_of = {"$FILENAME"}},
        auto = {
            job = "lint",
            order = 2,
            commands = {"oxlint"},
            configs = {".oxlintrc.json", "oxlint.config.*"},
            packages = {"npm:oxlint"},
            flags = {files = {"-c", "--config"}, excludes = {"--ignore-pattern"}, ignore_files = {"--ignore-path"}}
        },
        temp_file = true,
        real_path = true
    }
)
return ____exports
