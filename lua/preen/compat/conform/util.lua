-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____encoding = require("preen.buffer.encoding")
local newlineOf = ____encoding.newlineOf
local ____cargo_2Dedition = require("preen.catalog.shared.cargo-edition")
local cargoEdition = ____cargo_2Dedition.cargoEdition
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____context = require("preen.tool.context")
local compute = ____context.compute
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____user_2Dargs = require("preen.tool.user-args")
local surroundArgs = ____user_2Dargs.surroundArgs
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
function ____exports.root_file(files)
    return function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return vim.fs.root(dirname, files)
    end
end
function ____exports.find_executable(paths, fallback)
    return function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return __TS__ArrayFind(
            __TS__ArrayFlatMap(
                paths,
                function(____, path) return __TS__ArrayMap(
                    foldersUpFrom(dirname),
                    function(____, folder) return absolutePath(
                        vim.fs.normalize(path),
                        folder
                    ) end
                ) end
            ),
            function(____, path) return exists(path) and vim.fn.executable(path) == 1 end
        ) or fallback
    end
end
function ____exports.from_node_modules(command)
    return ____exports.find_executable({"node_modules/.bin/" .. command}, command)
end
function ____exports.extend_args(args, extra, placement)
    return function(____self, ctx)
        local joined = (placement and placement.append) == true and surroundArgs({}, args, extra) or surroundArgs(extra, args, {})
        return compute(joined, ____self, ctx) or ({})
    end
end
function ____exports.add_formatter_args(formatter, extra, placement)
    formatter.args = ____exports.extend_args(formatter.args, extra, placement)
    if formatter.range_args ~= nil then
        formatter.range_args = ____exports.extend_args(formatter.range_args, extra, placement)
    end
end
function ____exports.merge_formatter_configs(base, override)
    local merged = mergeTools(base, override)
    return (override.prepend_args or override.append_args) == nil and merged or __TS__ObjectAssign(
        {},
        merged,
        {args = ____exports.extend_args(merged.args, {})}
    )
end
function ____exports.get_offsets_from_range(bufnr, ____bindingPattern0)
    local ____end
    local start
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    local function offsetOf(____bindingPattern0)
        local column
        local line
        line = ____bindingPattern0[1]
        column = ____bindingPattern0[2]
        return __TS__ArrayReduce(
            vim.api.nvim_buf_get_lines(bufnr, 0, line - 1, false),
            function(____, sum, text) return sum + #text + 1 end,
            column
        )
    end
    return offsetOf(start), offsetOf(____end)
end
local function quotedForShell(command)
    local function option(name)
        return vim.api.nvim_get_option_value(name, {})
    end
    local quote, special = option("shellxquote"), option("shellxescape")
    if quote ~= "(" then
        return (quote .. command) .. (quote == "\"(" and ")\"" or quote)
    end
    return ("(" .. (string.gsub(
        command,
        ".",
        function(char) return contains(special, char) and "^" .. char or char end
    ))) .. ")"
end
function ____exports.shell_build_argv(command)
    local function words(text)
        return vim.split(text, "%s+", {trimempty = true})
    end
    local quoted, flags = string.match(vim.o.shell, "^\"([^\"]+)\"(.*)$")
    local shell = quoted == nil and words(vim.o.shell) or ({
        quoted,
        unpack(words(flags or ""))
    })
    local ____array_2 = __TS__SparseArrayNew(unpack(shell))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(words(vim.o.shellcmdflag))
    )
    __TS__SparseArrayPush(
        ____array_2,
        quotedForShell(command)
    )
    return {__TS__SparseArraySpread(____array_2)}
end
function ____exports.tbl_slice(list, first, last)
    if first == nil then
        first = 1
    end
    if last == nil then
        last = #list
    end
    return __TS__ArraySlice(list, first - 1, last)
end
function ____exports.buf_get_changedtick(bufnr)
    return vim.api.nvim_buf_is_valid(bufnr) and vim.api.nvim_buf_get_changedtick(bufnr) or -2
end
function ____exports.wrap_callback(callback, first)
    return function(...)
        first(...)
        callback(...)
    end
end
function ____exports.buf_line_ending(bufnr)
    return newlineOf(bufnr)
end
____exports.parse_rust_edition = cargoEdition
return ____exports
