-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____clues = require("preen.auto.clues")
local isAbout = ____clues.isAbout
local ____array_0 = __TS__SparseArrayNew(unpack(__TS__StringSplit("autopep8 biome black clang-format dart_format deno_fmt elm_format fish_indent fourmolu gleam gofmt", " ")))
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__StringSplit("gofumpt isort mix ocamlformat ormolu perltidy php_cs_fixer phpcbf pint prettier rubocop ruff_format", " "))
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__StringSplit("rustfmt scalafmt shfmt sqlfluff standardrb stylish-haskell stylua swift swiftformat taplo", " "))
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__StringSplit("terraform_fmt yamlfmt yapf zigfmt", " "))
)
local ____temp_2 = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack(__TS__StringSplit("biomejs clangtidy deno eslint flake8 golangcilint hadolint luacheck markdownlint mypy oxlint", " ")))
__TS__SparseArrayPush(
    ____array_1,
    unpack(__TS__StringSplit("perlcritic phpcs phpstan pylint rubocop ruff selene shellcheck sqlfluff standardrb stylelint", " "))
)
__TS__SparseArrayPush(
    ____array_1,
    unpack(__TS__StringSplit("tflint yamllint", " "))
)
local REQUIRED = {
    formatter = ____temp_2,
    linter = {__TS__SparseArraySpread(____array_1)}
}
local REQUIRED_AS_DEPENDENCY = {"biome", "prettier"}
function ____exports.isRequired(____bindingPattern0, filetype)
    local isSecond
    local owned
    local claim
    local tool
    tool = ____bindingPattern0.tool
    claim = ____bindingPattern0.claim
    owned = ____bindingPattern0.owned
    isSecond = ____bindingPattern0.isSecond
    local ____tool_3 = tool
    local kind = ____tool_3.kind
    local name = ____tool_3.name
    local standard = ____tool_3.standard
    local needs = ____tool_3.needs
    if needs == nil then
        needs = {}
    end
    if isSecond == true or (owned and owned.isShared) == true or __TS__ArraySome(
        needs,
        function(____, clue) return isAbout(clue, filetype) end
    ) then
        return false
    end
    if (owned and owned.rank) == 2 then
        return __TS__ArrayIncludes(REQUIRED_AS_DEPENDENCY, name)
    end
    local ____temp_12 = owned ~= nil
    if not ____temp_12 then
        local ____opt_8 = claim
        ____temp_12 = (____opt_8 and __TS__StringStartsWith(claim and claim.file, ".golangci.")) == true
    end
    local isConfigured = ____temp_12
    return (standard == true or isConfigured) and __TS__ArrayIncludes(REQUIRED[kind], name)
end
return ____exports
