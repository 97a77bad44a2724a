-- The part of Windower 4's API that the addon may use, answered from the game's memory.
local game = ...
local events = {}

local function mob(unit)
  return unit and unit.position and {
    id = unit.id, index = unit.index, name = unit.name, hpp = unit.hp_percent or 100, status = 0,
    x = unit.position.x, y = unit.position.z, z = unit.position.y,
    facing = (unit.position.heading + 128) % 256 * math.pi / 128 - math.pi,
    spawn_type = unit.kind == 'mob' and 16 or 2, valid_target = true, claim_id = 0, models = {},
  }
end

local function get_party()
  local party, counts, keys = {}, { 0, 0, 0 }, { 'p', 'a1', 'a2' }
  for _, member in ipairs(game.memory.members) do
    local number = member.group + 1
    party[keys[number] .. counts[number]] = {
      name = member.name, zone = member.zone, mob = mob(member), tp = member.tp,
      hp = member.hp, hpp = member.hp_percent, mp = member.mp, mpp = member.mp_percent,
    }
    counts[number] = counts[number] + 1
    if member.party_leader then
      party['party' .. number .. '_leader'] = member.id
    end
    party.alliance_leader = member.alliance_leader and member.id or party.alliance_leader
  end
  return party
end

local function get_player()
  local me = game.memory.members and game.memory.members[1]
  return me and {
    buffs = me.buffs, vitals = { max_hp = me.hp_max, max_mp = me.mp_max },
    main_job_id = me.job, main_job_level = me.level,
    sub_job_id = me.sub_job > 0 and me.sub_job or nil,
    sub_job_level = me.sub_job > 0 and me.sub_level or nil,
  }
end

local function get_mob_by_target(target)
  local cursors = game.memory.cursors
  local id = target == 'me' and game.memory.members[1].id
    or target == 't' and cursors.target or target == 'stpt' and cursors.sub_target
  for _, unit in ipairs(game.memory.units or {}) do
    if unit.id == id then
      return mob(unit)
    end
  end
end

local function get_mob_array()
  local mobs = {}
  for _, unit in ipairs(game.memory.units) do
    mobs[unit.index] = mob(unit)
  end
  return mobs
end

local function scaled(timers, factor)
  local result = { [1] = 0 }
  for id, seconds in pairs(timers or {}) do
    result[id] = seconds * factor
  end
  return result
end

_addon = {}
windower = {
  register_event = function(name, handler) events[name] = handler end,
  add_to_chat = function(_, text) print(text) end,
  chat = { input = game.ran, is_open = function() return game.memory.cursors.chat == true end },
  packets = {
    last_incoming = function(id)
      local latest = game.latest[id] or {}
      return latest.data, latest.time
    end,
  },
  ffxi = {
    get_info = function()
      return { logged_in = game.memory.members ~= nil, zone = game.memory.zone or 0 }
    end,
    get_player = get_player,
    get_party = get_party,
    get_mob_by_target = get_mob_by_target,
    get_mob_array = get_mob_array,
    get_spell_recasts = function() return scaled(game.memory.spells, 60) end,
    get_ability_recasts = function() return scaled(game.memory.abilities, 1) end,
  },
}

local function fire(name, ...)
  if events[name] then
    assert(events[name](...) == nil, 'a result would block or change the packet')
  end
end

return {
  frame = function() fire('prerender') end,
  packet = function(incoming, id, data, injected, blocked)
    fire(incoming and 'incoming chunk' or 'outgoing chunk', id, data, data, injected, blocked)
  end,
  unload = function()
    fire('unload')
    events = {}
  end,
}
