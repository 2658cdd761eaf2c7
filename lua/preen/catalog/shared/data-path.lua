-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local function nodesOf(lines)
    local nodes = {}
    for line, text in ipairs(lines) do
        do
            local column = (string.find(text, "%S"))
            if column == nil or (string.find(text, "^[]}#]", column)) ~= nil or text == "---" then
                goto __continue3
            end
            local dashed = false
            do
                while true do
                    local dash = (string.match(text .. " ", "^%- +", column))
                    if dash == nil then
                        break
                    end
                    nodes[#nodes + 1] = {line = line, depth = column + 0.5}
                    column = column + #dash
                    dashed = true
                end
            end
            local key = (string.match(text, "^[\"'](.-)[\"']%s*:", column)) or (string.match(text .. " ", "^([^{[\"']-):%s", column))
            if key ~= nil or not dashed and column > 1 then
                nodes[#nodes + 1] = {line = line, depth = column, key = key}
            end
        end
        ::__continue3::
    end
    return nodes
end
local function stepsOf(path)
    local steps = {}
    do
        local from = 2
        while true do
            local ____, last, key = string.find(path, "^%.([^.[]+)", from)
            local ____, lastOfQuoted, quoted = string.find(path, "^%['(.-)'%]", from)
            local ____, lastOfIndex, index = string.find(path, "^%[(%d+)%]", from)
            local ____end = last or lastOfQuoted or lastOfIndex
            if ____end == nil then
                return steps
            end
            steps[#steps + 1] = key or quoted or tonumber(index) or 0
            from = ____end + 1
        end
    end
end
local function childOf(nodes, parent, step)
    local ____opt_0 = nodes[parent + 1]
    local ____temp_4 = ____opt_0 and ____opt_0.depth or 0
    local ____opt_2 = nodes[parent + 1 + 1]
    local outer, inner = ____temp_4, ____opt_2 and ____opt_2.depth
    local items = 0
    do
        local index = parent + 1
        while true do
            local ____opt_12 = nodes[index + 1]
            if not ((____opt_12 and ____opt_12.depth or 0) > outer) then
                break
            end
            local node = nodes[index + 1]
            local ____temp_11 = (node and node.depth) == inner
            if ____temp_11 then
                local ____temp_10 = node and node.key
                if ____temp_10 == nil then
                    local ____items_9 = items
                    items = ____items_9 + 1
                    ____temp_10 = ____items_9
                end
                ____temp_11 = ____temp_10 == step
            end
            if ____temp_11 then
                return index
            end
            index = index + 1
        end
    end
    return nil
end
function ____exports.pathFinder(lines)
    local nodes = nodesOf(lines)
    return function(path)
        local found = -1
        for ____, step in ipairs(stepsOf(path)) do
            local child = childOf(nodes, found, step)
            if child == nil then
                break
            end
            found = child
        end
        local ____opt_14 = nodes[found + 1]
        local ____temp_18 = ____opt_14 and ____opt_14.line or 1
        local ____opt_16 = nodes[found + 1]
        return {line = ____temp_18, text = ____opt_16 and ____opt_16.key}
    end
end
return ____exports
