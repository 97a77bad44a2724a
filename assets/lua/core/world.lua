-- The addon's copy of the world. The overlay sends what changed; this tells the other modules.
local signals = require('core.signals')

local world = { units = {}, groups = {}, members = {}, recasts = {}, facts = {} }

function world.unit(id)
  return id and world.units[id]
end

function world.self()
  return world.unit(world.self_id)
end

local function distance_to(unit, me)
  if me and me.x and unit.x then
    return math.sqrt((unit.x - me.x) ^ 2 + (unit.y - me.y) ^ 2 + (unit.z - me.z) ^ 2)
  end
end

function world.distance(unit)
  return distance_to(unit, world.self())
end

local function regroup(groups)
  world.groups, world.members = groups, {}
  for number, group in ipairs(groups) do
    for _, member in ipairs(group.members) do
      member.group = number
      world.members[#world.members + 1] = member
    end
  end
end

-- Returns two functions. The first announces arrivals, which come before the packets that follow
-- them; the second all else.
function world.apply(news)
  local before = { character = world.character, zone = world.zone, target = world.target_id }
  local phase, changes = world.phase, {}
  for _, id in ipairs(news.gone) do
    world.units[id] = nil
  end
  for i, unit in ipairs(news.units) do
    changes[i] = { unit, world.units[unit.id] }
    world.units[unit.id] = unit
  end
  world.phase, world.self_id, world.chat_open = news.phase, news.self_id, news.chat_open
  world.target_id, world.sub_target_id = news.target_id, news.sub_target_id
  world.recasts, world.facts, world.room = news.recasts or world.recasts, news.facts, news.room
  if news.groups then
    regroup(news.groups)
  end
  -- The character and the zone last through a zone change, in which neither is known.
  if news.phase == 'logged_out' then
    world.character, world.zone, world.zone_name = nil, nil, nil
  else
    world.character = (world.self() or {}).name or world.character
    if news.phase == 'playing' then
      world.zone, world.zone_name = news.zone, news.zone_name
    end
  end
  signals.emit('refresh')

  local function arrivals()
    if before.character ~= world.character then
      signals.emit('character')
      if before.character then
        signals.emit('logout', before.character)
      end
      if world.character then
        signals.emit('login', world.character)
      end
    elseif before.zone and world.phase == 'playing'
      and (before.zone ~= world.zone or phase == 'zoning') then
      signals.emit('zone', world.zone, before.zone)
    end
  end

  local function others()
    if news.groups then
      signals.emit('party')
    end
    if before.target ~= world.target_id then
      signals.emit('target', world.unit(world.target_id))
    end
    for _, change in ipairs(changes) do
      signals.emit('unit', change[1], change[2])
    end
    for _, line in ipairs(news.chat) do
      signals.emit('chat', line)
    end
    signals.emit('update')
  end

  return arrivals, others
end

-- The effects that the first unit has and the second lacks. One may be there several times.
function world.effects_beyond(unit, other)
  local had, result = {}, {}
  if not (unit and unit.effects and other and other.effects) then
    return result
  end
  for _, effect in ipairs(other.effects) do
    had[effect.id] = (had[effect.id] or 0) + 1
  end
  for _, effect in ipairs(unit.effects) do
    had[effect.id] = (had[effect.id] or 0) - 1
    result[#result + 1] = had[effect.id] < 0 and effect or nil
  end
  return result
end

return world
