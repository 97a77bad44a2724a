-- The action packet, 0x028, as the table that Windower's addons get. What it lacks is 0.
local described = require('windower.described')

local floor = math.floor

local ZERO = { __index = function() return 0 end }

local function filled(fields)
  return setmetatable(fields or {}, ZERO)
end

local EFFECTS = { add_effect = 'added_', spike_effect = 'reaction_' }
local EFFECT_FIELDS = { animation = 'kind', effect = 'info', param = 'value', message = 'message' }

-- Windower divides the first bits of a result in other places.
local function action_of(result)
  local action = {
    reaction = result.outcome + 8 * result.kind, animation = result.animation,
    effect = result.info % 16, stagger = floor(result.info / 16) + 2 * (result.scale % 4),
    knockback = floor(result.scale / 4), param = result.value, message = result.message,
    unknown = result.flags, has_add_effect = result.has_added_effect == 1,
    has_spike_effect = result.has_reaction == 1,
  }
  for effect, prefix in pairs(EFFECTS) do
    for theirs, ours in pairs(EFFECT_FIELDS) do
      action[effect .. '_' .. theirs] = result[prefix .. ours]
    end
  end
  return action
end

return function(data)
  local head = described.fields(0x028, data)
  local targets = head.target or {}
  filled(head)
  local act = {
    size = string.byte(data, 5), actor_id = head.actor_id, target_count = head.targets,
    category = head.category, param = head.argument % 0x10000,
    unknown = floor(head.argument / 0x10000), recast = head.recast, targets = {},
  }
  for t = 1, act.target_count do
    local results, target = targets[t] and targets[t].result or {}, filled(targets[t])
    act.targets[t] = { id = target.target_id, action_count = target.results, actions = {} }
    for a = 1, target.results do
      act.targets[t].actions[a] = action_of(filled(results[a]))
    end
  end
  return act
end
