-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local FLAGS = {"-assume-filename", "$FILENAME"}
____exports.default = {
    meta = {description = "Formats C, C++, Objective-C, Java, C#, Protocol Buffers and more.", url = "https://clang.llvm.org/docs/ClangFormat.html", filetypes = {
        "c",
        "cpp",
        "objc",
        "objcpp",
        "cuda",
        "java",
        "cs",
        "proto",
        "glsl"
    }},
    command = "clang-format",
    args = FLAGS,
    range_args = function(_self, ctx)
        local ____array_0 = __TS__SparseArrayNew(unpack(FLAGS))
        __TS__SparseArrayPush(
            ____array_0,
            "--lines=" .. __TS__ArrayJoin(
                rangeLines(ctx),
                ":"
            )
        )
        return {__TS__SparseArraySpread(____array_0)}
    end,
    read_output = inputIfSilent,
    default_config = {flag = "--style=file:", names = {".clang-format", "_clang-format"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {instead_of = FLAGS, args = {"--dry-run", "--ferror-limit=1"}, changed = {"^(.-):%d+:%d+: warning: code should be"}, write_args = {"-i"}},
    auto = {
        unless = {{file = ".clang-format", key = "DisableFormat", is = "true"}},
        commands = {"clang-format"},
        hooks = {"clangFormat", "jidicula/clang-format-action"},
        configs = {{file = ".clang-format", filetypes = {
            "c",
            "cpp",
            "objc",
            "objcpp",
            "cuda"
        }}, {file = "_clang-format", filetypes = {
            "c",
            "cpp",
            "objc",
            "objcpp",
            "cuda"
        }}},
        flags = {values = {"-style", "--style"}}
    }
}
return ____exports
