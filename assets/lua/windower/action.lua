-- The action packet, 0x028, as the table that Windower's addons get.
local bits = require('windower.pack').bits

local START = 40

local ACTION = {
  'reaction', 5, 'animation', 12, 'effect', 4, 'stagger', 3, 'knockback', 3, 'param', 17,
  'message', 10, 'unknown', 31,
}
local EFFECTS = {
  { 'add_effect', { 'animation', 6, 'effect', 4, 'param', 17, 'message', 10 } },
  { 'spike_effect', { 'animation', 6, 'effect', 4, 'param', 14, 'message', 10 } },
}

return function(data)
  local at = START
  local function take(count)
    at = at + count
    return bits(data, at - count, count)
  end

  local function fill(into, fields, prefix, present)
    for i = 1, #fields, 2 do
      into[prefix .. fields[i]] = present and take(fields[i + 1]) or 0
    end
    return into
  end

  local act = { size = string.byte(data, 5), targets = {} }
  fill(act, { 'actor_id', 32, 'target_count', 6 }, '', true)
  take(4)
  fill(act, { 'category', 4, 'param', 16, 'unknown', 16, 'recast', 32 }, '', true)
  for t = 1, act.target_count do
    local target = fill({ actions = {} }, { 'id', 32, 'action_count', 4 }, '', true)
    for a = 1, target.action_count do
      local action = fill({}, ACTION, '', true)
      for _, effect in ipairs(EFFECTS) do
        action['has_' .. effect[1]] = take(1) == 1
        fill(action, effect[2], effect[1] .. '_', action['has_' .. effect[1]])
      end
      target.actions[a] = action
    end
    act.targets[t] = target
  end
  return act
end
