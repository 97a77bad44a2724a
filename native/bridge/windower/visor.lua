-- Visor's bridge for Windower 4.
_addon.name = 'Visor'
_addon.author = 'Visor'
_addon.version = '1'

local Bridge = require('visor_bridge')

local ZONE_IN = 0x00A
local CHAT_COLOUR = 207
local MONSTER = 16
local PARTY_LEADER, ALLIANCE_LEADER = 4, 8
local PARTY_KEYS = { 'p', 'a1', 'a2' }
local TICKS_PER_SECOND = 60

local host = {}

function host.say(text)
  windower.add_to_chat(CHAT_COLOUR, text)
end

function host.run(line)
  windower.chat.input(line)
end

local function id_of(target)
  local mob = windower.ffxi.get_mob_by_target(target)
  return mob and mob.id
end

function host.cursors()
  local sub_target = id_of('st') or id_of('stpt') or id_of('stal')
  return id_of('t') or 0, sub_target or 0, windower.chat.is_open()
end

local function entity(mob)
  return {
    id = mob.id, index = mob.index, name = mob.name,
    east = mob.x, north = mob.y, height = mob.z, facing = mob.facing,
    hp_percent = mob.hpp, status = mob.status, monster = mob.spawn_type == MONSTER,
    claimed_by = mob.claim_id, pet_index = mob.pet_index,
    model = mob.models and mob.models[1],
  }
end

local function entities()
  local list = {}
  for _, mob in pairs(windower.ffxi.get_mob_array()) do
    if mob.valid_target then
      list[#list + 1] = entity(mob)
    end
  end
  return list
end

-- Windower tells no jobs, and an id only for a member who is near.
local function members()
  local party, list = windower.ffxi.get_party(), {}
  for number, key in ipairs(PARTY_KEYS) do
    for slot = 0, 5 do
      local member = party[key .. slot]
      if member then
        local id = member.mob and member.mob.id
        local leads = id and id == party['party' .. number .. '_leader']
        local leads_all = id and id == party.alliance_leader
        list[#list + 1] = {
          id = id, index = member.mob and member.mob.index, name = member.name,
          zone = member.zone, slot = slot,
          flags = number - 1 + (leads and PARTY_LEADER or 0) + (leads_all and ALLIANCE_LEADER or 0),
          hp = member.hp, mp = member.mp, tp = member.tp,
          hp_percent = member.hpp, mp_percent = member.mpp,
        }
      end
    end
  end
  return list
end

local function timers(left_by_id, per_second)
  local list = {}
  for id, left in pairs(left_by_id or {}) do
    if left > 0 then
      list[#list + 1] = { id = id, seconds = math.ceil(left / per_second) }
    end
  end
  return list
end

function host.state()
  local info, player = windower.ffxi.get_info(), windower.ffxi.get_player()
  local me = info.logged_in and player and windower.ffxi.get_mob_by_target('me')
  if not me then
    return nil
  end
  return {
    zone = info.zone, weather = info.weather, self = entity(me), buffs = player.buffs,
    hp_max = player.vitals.max_hp, mp_max = player.vitals.max_mp,
    jobs = {
      job = player.main_job_id, level = player.main_job_level,
      sub_job = player.sub_job_id, sub_level = player.sub_job_level,
    },
    members = members(), entities = entities(),
    spells = timers(windower.ffxi.get_spell_recasts(), TICKS_PER_SECOND),
    abilities = timers(windower.ffxi.get_ability_recasts(), 1),
  }
end

local bridge = Bridge.new(host)

bridge:remember(function(id)
  local data, time = windower.packets.last_incoming(id)
  local _, zoned = windower.packets.last_incoming(ZONE_IN)
  return (not time or not zoned or time >= zoned) and data
end)

windower.register_event('incoming chunk', function(id, original, _, injected)
  bridge:incoming(id, original, injected)
end)

windower.register_event('outgoing chunk', function(id, original, _, _, blocked)
  bridge:outgoing(id, original, blocked)
end)

windower.register_event('prerender', function()
  bridge:tick()
end)

windower.register_event('unload', function()
  bridge:unload()
end)
