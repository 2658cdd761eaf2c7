-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local codeTokens = ____code_2Dtokens.codeTokens
local splitAt = ____code_2Dtokens.splitAt
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local stringOf = ____data.stringOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____arguments = require("preen.auto.arguments")
local readArguments = ____arguments.readArguments
local ____claim = require("preen.auto.claim")
local narrowed = ____claim.narrowed
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local readCommands = ____commands.readCommands
local ____folder = require("preen.auto.folder")
local textIn = ____folder.textIn
local ____known = require("preen.auto.known")
local toolsForHook = ____known.toolsForHook
local ____scope = require("preen.auto.scope")
local exceptGlobs = ____scope.exceptGlobs
local missIn = ____scope.missIn
local onlyGlobs = ____scope.onlyGlobs
local refusing = ____scope.refusing
local unreadable = ____scope.unreadable
local GLOBS = {crossesFolders = true}
local function wholeTree(scopes)
    return {scopes = scopes, overRuns = "below"}
end
local function takenBy(name, scopes)
    local miss = {kind = "excluded", reason = ("gives the file to " .. name) .. ", which auto does not know"}
    return {scopes = {function(path, target) return missIn(scopes, path, target) == nil and miss or nil end}}
end
____exports.treefmt = {
    rank = 0,
    files = {"treefmt.toml", ".treefmt.toml"},
    read = function(folder, file)
        local config = dataIn(folder, file)
        local excluded = exceptGlobs(
            __TS__ArrayFlatMap(
                {"excludes", "global.excludes"},
                function(____, key) return stringsOf(valueAt(config, key)) end
            ),
            GLOBS
        )
        local uses, vetoes = {}, {wholeTree(excluded)}
        for ____, ____value in ipairs(entriesOf(valueAt(config, "formatter"))) do
            local name = ____value[1]
            local formatter = ____value[2]
            local function list(key)
                return stringsOf(valueAt(formatter, key))
            end
            local ____array_0 = __TS__SparseArrayNew(unpack(excluded))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(exceptGlobs(
                    list("excludes"),
                    GLOBS
                ))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(onlyGlobs(
                    list("includes"),
                    GLOBS
                ))
            )
            local scopes = {__TS__SparseArraySpread(____array_0)}
            local command = {
                stringOf(valueAt(formatter, "command")) or name,
                unpack(list("options"))
            }
            local found = readCommands({command}, {folder = folder, style = "hook"}).uses
            __TS__ArrayPushArray(
                uses,
                narrowed(found, scopes)
            )
            if #found == 0 then
                vetoes[#vetoes + 1] = takenBy(name, scopes)
            end
        end
        return {uses = uses, vetoes = vetoes}
    end
}
local function bindingsIn(tokens, prefix)
    local function within(part, path)
        return __TS__ArrayFlatMap(
            part,
            function(____, ____bindingPattern0)
                local inner
                inner = ____bindingPattern0.inner
                return bindingsIn(inner, path)
            end
        )
    end
    return __TS__ArrayFlatMap(
        splitAt(tokens, ";"),
        function(____, statement)
            local equals = #statement - 1
            while true do
                local ____temp_6 = equals > 0
                if ____temp_6 then
                    local ____opt_1 = statement[equals + 1]
                    local ____temp_5 = (____opt_1 and ____opt_1.kind) == "mark"
                    if ____temp_5 then
                        local ____opt_3 = statement[equals + 1]
                        ____temp_5 = (____opt_3 and ____opt_3.text) == "="
                    end
                    ____temp_6 = not ____temp_5
                end
                if not ____temp_6 then
                    break
                end
                equals = equals - 1
            end
            if equals == 0 then
                return within(statement, prefix)
            end
            local start = equals - 1
            while true do
                local ____temp_9 = start > 1
                if ____temp_9 then
                    local ____opt_7 = statement[start]
                    ____temp_9 = (____opt_7 and ____opt_7.text) == "."
                end
                if not ____temp_9 then
                    break
                end
                start = start - 2
            end
            local path = (prefix .. ".") .. table.concat(
                __TS__ArrayMap(
                    __TS__ArraySlice(statement, start, equals),
                    function(____, ____bindingPattern0)
                        local text
                        text = ____bindingPattern0.text
                        return text
                    end
                ),
                ""
            )
            local value = __TS__ArraySlice(statement, equals + 1)
            local inner = within(value, path)
            local ____array_10 = __TS__SparseArrayNew(unpack(within(
                __TS__ArraySlice(statement, 0, start),
                prefix
            )))
            __TS__SparseArrayPush(
                ____array_10,
                unpack(#inner > 0 and inner or ({{path, value}}))
            )
            return {__TS__SparseArraySpread(____array_10)}
        end
    )
end
local function stringList(value)
    local list = value[#value]
    local isPlain = (list and list.text) == "[" and __TS__ArrayEvery(
        list.inner,
        function(____, ____bindingPattern0)
            local text
            local kind
            kind = ____bindingPattern0.kind
            text = ____bindingPattern0.text
            return kind == "string" and not contains(text, "${")
        end
    )
    return isPlain and not __TS__ArraySome(
        value,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text == "+"
        end
    ) and __TS__ArrayMap(
        list.inner,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text
        end
    ) or nil
end
local function globScopes(value, make)
    local globs = stringList(value)
    return globs == nil and ({unreadable("a list is computed")}) or make(globs, GLOBS)
end
local HARMLESS = {
    "enable",
    "package",
    "priority",
    "edition",
    "check",
    "format"
}
local function programUses(name, bindings, setting)
    local scopes = {}
    local options = name == "shfmt" and ({"-i", "2", "-s"}) or ({})
    local hook = name
    for ____, ____value in ipairs(bindings) do
        local path = ____value[1]
        local value = ____value[2]
        local own = ("%." .. vim.pesc(name)) .. "%.([^.]+)"
        local key = (string.match(path, "%.programs" .. own)) or (string.match(path, "%.formatter" .. own))
        local ____opt_13 = value[#value]
        local text = ____opt_13 and ____opt_13.text or ""
        if key == "includes" or key == "excludes" then
            __TS__ArrayPushArray(
                scopes,
                globScopes(value, key == "includes" and onlyGlobs or exceptGlobs)
            )
        elseif key == "options" and stringList(value) ~= nil then
            local ____array_15 = __TS__SparseArrayNew(unpack(options))
            __TS__SparseArrayPush(
                ____array_15,
                unpack(stringList(value) or ({}))
            )
            options = {__TS__SparseArraySpread(____array_15)}
        elseif key == "indent_size" and matches(text, "^%d+$") then
            local ____array_16 = __TS__SparseArrayNew(unpack(options))
            __TS__SparseArrayPush(____array_16, "-i", text)
            options = {__TS__SparseArraySpread(____array_16)}
        elseif key == "format" and text == "true" then
            hook = name .. "-format"
        elseif key ~= nil and not __TS__ArrayIncludes(HARMLESS, key) then
            scopes[#scopes + 1] = refusing(("sets its " .. key) .. " in Nix, which auto cannot pass on")
        end
    end
    local ____temp_18
    if hook == name then
        ____temp_18 = toolsForHook(name)
    else
        local ____array_17 = __TS__SparseArrayNew(unpack(toolsForHook(name)))
        __TS__SparseArrayPush(
            ____array_17,
            unpack(toolsForHook(hook))
        )
        ____temp_18 = {__TS__SparseArraySpread(____array_17)}
    end
    local tools = ____temp_18
    return narrowed(
        __TS__ArrayMap(
            tools,
            function(____, tool) return readArguments(tool, options, setting) end
        ),
        scopes
    )
end
____exports.treefmtNix = {
    rank = 0,
    files = {
        "flake.nix",
        "treefmt.nix",
        "formatter.nix",
        ".config/treefmt.nix",
        unpack(__TS__ArrayMap(
            {"treefmt", "formatter", "fmt", "treefmt/default"},
            function(____, name) return ("nix/" .. name) .. ".nix" end
        ))
    },
    read = function(folder, file)
        local text = textIn(folder, file)
        if not contains(text .. file, "treefmt") or not contains(text, "programs") then
            return {uses = {}}
        end
        local bindings = bindingsIn(
            codeTokens(text, "nix"),
            ""
        )
        local function isGlobal(path)
            return __TS__ArraySome(
                {"%.settings%.excludes$", "%.global%.excludes$"},
                function(____, ____end) return matches(path, ____end) end
            )
        end
        local excluded = __TS__ArrayFlatMap(
            bindings,
            function(____, ____bindingPattern0)
                local value
                local path
                path = ____bindingPattern0[1]
                value = ____bindingPattern0[2]
                return isGlobal(path) and globScopes(value, exceptGlobs) or ({})
            end
        )
        local enabled = __TS__ArrayFlatMap(
            bindings,
            function(____, ____bindingPattern0)
                local value
                local path
                path = ____bindingPattern0[1]
                value = ____bindingPattern0[2]
                local name = string.match(path, "%.programs%.([^.]+)%.enable$")
                if name == nil then
                    name = ""
                end
                local ____temp_21 = #toolsForHook(name) == 0
                if not ____temp_21 then
                    local ____opt_19 = value[#value]
                    ____temp_21 = (____opt_19 and ____opt_19.text) == "false"
                end
                return ____temp_21 and ({}) or ({name})
            end
        )
        local uses = __TS__ArrayFlatMap(
            unique(enabled),
            function(____, name) return programUses(name, bindings, {folder = folder, style = "hook"}) end
        )
        return {
            uses = narrowed(uses, excluded),
            vetoes = {wholeTree(excluded)}
        }
    end
}
return ____exports
