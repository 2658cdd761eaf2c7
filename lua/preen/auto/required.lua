-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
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
function ____exports.isRequired(____bindingPattern0, owned)
    local standard
    local name
    local kind
    kind = ____bindingPattern0.kind
    name = ____bindingPattern0.name
    standard = ____bindingPattern0.standard
    if standard == true then
        return __TS__ArrayIncludes(REQUIRED[kind], name)
    end
    if owned == nil then
        return false
    end
    return __TS__ArrayIncludes(owned.rank == 2 and REQUIRED_AS_DEPENDENCY or REQUIRED[kind], name)
end
return ____exports
