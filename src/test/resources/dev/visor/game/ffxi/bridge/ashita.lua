-- The part of Ashita v4's API that the addon may use, answered from the game's memory.
local game = ...
local events = {}

-- An object with a method for each reader. An empty place reads as zero.
local function object(find, readers)
  local methods = {}
  for name, reader in pairs(readers) do
    methods[name] = function(_, place)
      local thing = find(place)
      return thing and (type(reader) == 'string' and (thing[reader] or 0) or reader(thing)) or 0
    end
  end
  return function() return methods end
end

local function unit_with(field, value)
  for _, unit in ipairs(game.memory.units or {}) do
    if unit[field] == value then
      return unit
    end
  end
end

local function member_at(place)
  local slot = 0
  for _, member in ipairs(game.memory.members or {}) do
    if member.group == math.floor(place / 6) then
      if slot == place % 6 then
        return member
      end
      slot = slot + 1
    end
  end
end

local function buffs(me)
  local slots = {}
  for slot = 1, 32 do
    slots[slot] = me.buffs[slot] or -1
  end
  return slots
end

local function cursor_at(place)
  local cursors = game.memory.cursors
  local places = cursors.sub_target and { cursors.sub_target, cursors.target } or { cursors.target }
  return unit_with('id', places[place + 1])
end

local function ability_at(place)
  local id, seconds = next(game.memory.abilities or {})
  return place == 1 and id and { id = id, ticks = seconds * 60 }
end

local function constant(value)
  return function() return value end
end

local target = object(cursor_at, { GetTargetIndex = 'index' })
target().GetIsSubTargetActive = function() return game.memory.cursors.sub_target and 1 or 0 end
target().GetActionTargetActive = function() return game.memory.cursors.action and 1 or 0 end
target().GetActionId = function() return game.memory.cursors.action or 0 end
target().GetActionTargetServerId = function() return game.memory.cursors.action_target or 0 end

local recast = object(ability_at, { GetAbilityTimerId = 'id', GetAbilityTimer = 'ticks' })
recast().GetSpellTimer = function(_, id) return ((game.memory.spells or {})[id] or 0) * 60 end

addon = {}
ashita = { events = { register = function(name, _, handler) events[name] = handler end } }
AshitaCore = {
  GetChatManager = constant({
    IsInputOpen = function() return game.memory.cursors.chat and 0x11 or 0 end,
    QueueCommand = function(_, mode, line) game.ran(assert(mode == 1) and line) end,
  }),
  GetMemoryManager = constant({
    GetTarget = target,
    GetRecast = recast,
    GetPlayer = object(function() return member_at(0) end, {
      GetLoginStatus = constant(2), GetHPMax = 'hp_max', GetMPMax = 'mp_max', GetBuffs = buffs,
      GetMainJob = 'job', GetMainJobLevel = 'level',
      GetSubJob = 'sub_job', GetSubJobLevel = 'sub_level',
    }),
    GetParty = object(member_at, {
      GetMemberIsActive = constant(1), GetMemberServerId = 'id', GetMemberTargetIndex = 'index',
      GetMemberName = 'name', GetMemberZone = 'zone', GetMemberFlagMask = 'flags',
      GetMemberHP = 'hp', GetMemberMP = 'mp', GetMemberTP = 'tp',
      GetMemberHPPercent = 'hp_percent', GetMemberMPPercent = 'mp_percent',
      GetMemberMainJob = 'job', GetMemberMainJobLevel = 'level',
      GetMemberSubJob = 'sub_job', GetMemberSubJobLevel = 'sub_level',
    }),
    GetEntity = object(function(index) return unit_with('index', index) end, {
      GetServerId = 'id', GetName = 'name', GetStatus = 'status', GetPetTargetIndex = 'pet',
      GetRenderFlags0 = constant(0x40400200),
      GetHPPercent = function(unit) return unit.hp_percent or 100 end,
      GetSpawnFlags = function(unit) return unit.kind == 'mob' and 0x10 or 0x02 end,
      GetLocalPositionX = function(unit) return unit.position.x end,
      GetLocalPositionY = function(unit) return unit.position.z end,
      GetLocalPositionZ = function(unit) return unit.position.y end,
      GetLocalPositionYaw = function(unit) return unit.position.heading * math.pi / 128 end,
    }),
  }),
}

local function fire(name, event)
  if events[name] then
    events[name](event)
  end
end

return {
  frame = function() fire('d3d_present') end,
  packet = function(incoming, id, data, injected, blocked)
    local event = { id = id, data = data, injected = injected, blocked = blocked }
    fire(incoming and 'packet_in' or 'packet_out', event)
    assert(event.blocked == blocked and event.data == data, 'the packet was changed')
  end,
  unload = function()
    fire('unload')
    events = {}
  end,
}
