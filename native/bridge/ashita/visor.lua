-- Visor's bridge for Ashita v4.
addon.name = 'visor'
addon.author = 'Visor'
addon.version = '1'
addon.desc = 'Feeds the Visor overlay and runs its macros.'

local Bridge = require('visor_bridge')

local AS_TYPED = 1
local LOGGED_IN = 2
local MONSTER = 0x10
local DRAWN = 0x200
local LAST_ENTITY, LAST_MEMBER, LAST_SPELL, LAST_ABILITY = 0x8FF, 17, 1023, 31
local TICKS_PER_SECOND = 60
local NO_ACTION = 0xFFFFFFFF

local host = {}

local function memory()
  return AshitaCore:GetMemoryManager()
end

local function has(flags, flag)
  return math.floor(flags / flag) % 2 == 1
end

function host.say(text)
  print(text)
end

function host.run(line)
  AshitaCore:GetChatManager():QueueCommand(AS_TYPED, line)
end

-- While a sub-target is being chosen, it takes the first place and the target the second. The
-- cursor of an action from the menu is told apart. That of <stpt> and <stal> is not told at all:
-- it lies in the game's memory alone, which Visor does not read.
function host.cursors()
  local target = memory():GetTarget()
  local function id_at(place)
    local index = target:GetTargetIndex(place)
    return index == 0 and 0 or memory():GetEntity():GetServerId(index)
  end
  local chat_open = AshitaCore:GetChatManager():IsInputOpen() ~= 0
  if target:GetIsSubTargetActive() ~= 0 then
    return id_at(1), id_at(0), chat_open
  end
  local choosing = target:GetActionTargetActive() ~= 0 and target:GetActionId() ~= NO_ACTION
  return id_at(0), choosing and target:GetActionTargetServerId() or 0, chat_open
end

local function entity(index)
  local all = memory():GetEntity()
  return {
    id = all:GetServerId(index), index = index, name = all:GetName(index),
    east = all:GetLocalPositionX(index), north = all:GetLocalPositionY(index),
    height = all:GetLocalPositionZ(index), facing = all:GetLocalPositionYaw(index),
    hp_percent = all:GetHPPercent(index), status = all:GetStatus(index),
    monster = has(all:GetSpawnFlags(index), MONSTER), pet_index = all:GetPetTargetIndex(index),
  }
end

local function entities()
  local all, list = memory():GetEntity(), {}
  for index = 1, LAST_ENTITY do
    if has(all:GetRenderFlags0(index), DRAWN) then
      list[#list + 1] = entity(index)
    end
  end
  return list
end

local function members()
  local party, list = memory():GetParty(), {}
  for i = 0, LAST_MEMBER do
    if party:GetMemberIsActive(i) ~= 0 then
      local flags = party:GetMemberFlagMask(i) % 256
      list[#list + 1] = {
        id = party:GetMemberServerId(i), index = party:GetMemberTargetIndex(i),
        name = party:GetMemberName(i), zone = party:GetMemberZone(i), slot = i % 6,
        flags = flags - flags % 4 + math.floor(i / 6),
        hp = party:GetMemberHP(i), mp = party:GetMemberMP(i), tp = party:GetMemberTP(i),
        hp_percent = party:GetMemberHPPercent(i), mp_percent = party:GetMemberMPPercent(i),
        jobs = {
          job = party:GetMemberMainJob(i), level = party:GetMemberMainJobLevel(i),
          sub_job = party:GetMemberSubJob(i), sub_level = party:GetMemberSubJobLevel(i),
        },
      }
    end
  end
  return list
end

local function add_timer(list, id, ticks)
  if ticks > 0 then
    list[#list + 1] = { id = id, seconds = math.ceil(ticks / TICKS_PER_SECOND) }
  end
end

local function recasts()
  local recast, spells, abilities = memory():GetRecast(), {}, {}
  for id = 0, LAST_SPELL do
    add_timer(spells, id, recast:GetSpellTimer(id))
  end
  for place = 0, LAST_ABILITY do
    local id = recast:GetAbilityTimerId(place)
    if id ~= 0 or place == 0 then
      add_timer(abilities, id, recast:GetAbilityTimer(place))
    end
  end
  return spells, abilities
end

function host.state()
  local player, party = memory():GetPlayer(), memory():GetParty()
  if player:GetLoginStatus() ~= LOGGED_IN or party:GetMemberIsActive(0) == 0 then
    return nil
  end
  local me = entity(party:GetMemberTargetIndex(0))
  if me.id == 0 then
    return nil
  end
  local buffs = {}
  for _, id in pairs(player:GetBuffs()) do
    buffs[#buffs + 1] = id
  end
  local spells, abilities = recasts()
  return {
    zone = party:GetMemberZone(0), self = me, buffs = buffs,
    hp_max = player:GetHPMax(), mp_max = player:GetMPMax(),
    jobs = {
      job = player:GetMainJob(), level = player:GetMainJobLevel(),
      sub_job = player:GetSubJob(), sub_level = player:GetSubJobLevel(),
    },
    members = members(), entities = entities(), spells = spells, abilities = abilities,
  }
end

local bridge = Bridge.new(host)

ashita.events.register('packet_in', 'visor_in', function(event)
  bridge:incoming(event.id, event.data, event.injected)
end)

ashita.events.register('packet_out', 'visor_out', function(event)
  bridge:outgoing(event.id, event.data, event.blocked)
end)

ashita.events.register('d3d_present', 'visor_tick', function()
  bridge:tick()
end)

ashita.events.register('unload', 'visor_unload', function()
  bridge:unload()
end)
