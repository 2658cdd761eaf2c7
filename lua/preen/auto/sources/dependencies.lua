-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local isMap = ____data.isMap
local itemsOf = ____data.itemsOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____folder = require("preen.auto.folder")
local listIn = ____folder.listIn
local textIn = ____folder.textIn
local ____known = require("preen.auto.known")
local toolsForPackage = ____known.toolsForPackage
local MAX_REQUIREMENT_FILES = 20
local PYTHON_LISTS = {
    "dependency-groups",
    "project.optional-dependencies",
    "tool.uv.dev-dependencies",
    "tool.pdm.dev-dependencies",
    "tool.rye.dev-dependencies"
}
local function keysAt(data, ...)
    local paths = {...}
    return __TS__ArrayFlatMap(
        paths,
        function(____, path) return __TS__ArrayMap(
            entriesOf(valueAt(data, path)),
            function(____, ____bindingPattern0)
                local key
                key = ____bindingPattern0[1]
                return key
            end
        ) end
    )
end
local function allStrings(data)
    return isMap(data) and __TS__ArrayFlatMap(
        entriesOf(data),
        function(____, ____bindingPattern0)
            local value
            value = ____bindingPattern0[2]
            return allStrings(value)
        end
    ) or stringsOf(data)
end
local function inPyproject(data)
    local function groups(path)
        return __TS__ArrayMap(
            entriesOf(valueAt(data, path)),
            function(____, ____bindingPattern0)
                local group
                group = ____bindingPattern0[2]
                return group
            end
        )
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        PYTHON_LISTS,
        function(____, path) return allStrings(valueAt(data, path)) end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(keysAt(data, "tool.poetry.dev-dependencies"))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFlatMap(
            groups("tool.poetry.group"),
            function(____, group) return keysAt(group, "dependencies") end
        ))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFlatMap(
            groups("tool.hatch.envs"),
            function(____, env) return __TS__ArrayFlatMap(
                itemsOf(valueAt(env, "dependencies")),
                function(____, item) return stringsOf(item) end
            ) end
        ))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function inTox(data)
    return __TS__ArrayMap(
        __TS__ArrayFlatMap(
            entriesOf(data),
            function(____, ____bindingPattern0)
                local section
                section = ____bindingPattern0[2]
                return __TS__ArrayFlatMap(
                    stringsOf(valueAt(section, "deps")),
                    function(____, lines) return splitText(lines) end
                )
            end
        ),
        function(____, line) return (string.gsub(line, "^[^:]*:%s", "")) end
    )
end
local function inRequirements(text)
    local lines = splitText(text)
    local function isIndirect(next)
        if next == nil then
            next = ""
        end
        return matches(next, "^%s+# via %w")
    end
    return __TS__ArrayFilter(
        lines,
        function(____, _, index) return not isIndirect(lines[index + 1 + 1]) end
    )
end
local function packagesIn(folder, file)
    local function from(registry, pattern, texts)
        return __TS__ArrayFlatMap(
            texts,
            function(____, text)
                local name = string.match(text, pattern)
                return name == nil and ({}) or ({(registry .. ":") .. string.lower(name)})
            end
        )
    end
    local function pypi(requirements)
        return from("pypi", "^%s*([%w_.-]+)", requirements)
    end
    if file == "package.json" then
        return from(
            "npm",
            ".+",
            keysAt(
                dataIn(folder, file),
                "devDependencies",
                "dependencies"
            )
        )
    end
    if file == "composer.json" then
        return from(
            "composer",
            ".+",
            keysAt(
                dataIn(folder, file),
                "require-dev"
            )
        )
    end
    if file == "pyproject.toml" then
        return pypi(inPyproject(dataIn(folder, file)))
    end
    if file == "tox.ini" then
        return pypi(inTox(dataIn(folder, file)))
    end
    if file == "Pipfile" then
        return pypi(keysAt(
            dataIn(folder, file),
            "dev-packages"
        ))
    end
    local text = textIn(folder, file)
    if file == "Gemfile" then
        return from(
            "gem",
            "^%s*gem[%s(]+[\"']([%w_-]+)",
            splitText(text)
        )
    end
    if file ~= "go.mod" then
        return pypi(inRequirements(text))
    end
    local ____array_1 = __TS__SparseArrayNew(unpack(from(
        "go",
        "^tool%s+(%S+)%s*$",
        splitText(text)
    )))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(from(
            "go",
            "^%s+(%S+)%s*$",
            splitText(text)
        ))
    )
    return {__TS__SparseArraySpread(____array_1)}
end
local ____array_2 = __TS__SparseArrayNew(unpack({
    "package.json",
    "composer.json",
    "pyproject.toml",
    "Pipfile",
    "tox.ini",
    "Gemfile",
    "go.mod",
    "requirements",
    "requirements.txt"
}))
__TS__SparseArrayPush(
    ____array_2,
    unpack(__TS__ArrayFlatMap(
        {"dev", "test", "tests", "lint"},
        function(____, use) return {("requirements-" .. use) .. ".txt", ("requirements_" .. use) .. ".txt", use .. "-requirements.txt"} end
    ))
)
____exports.dependencies = {
    rank = 2,
    files = {__TS__SparseArraySpread(____array_2)},
    more = function(folder) return __TS__ArrayMap(
        __TS__ArraySlice(
            listIn(folder, "requirements"),
            0,
            MAX_REQUIREMENT_FILES
        ),
        function(____, name) return "requirements/" .. name end
    ) end,
    read = function(folder, file) return {uses = __TS__ArrayFlatMap(
        packagesIn(folder, file),
        function(____, name) return __TS__ArrayMap(
            toolsForPackage(name),
            function(____, tool) return {tool = tool, scopes = {}} end
        ) end
    )} end
}
return ____exports
