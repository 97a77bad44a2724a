-- The game's events, made from the world's changes. Where releases differ, each name is fired.
local fire = require('wow.frames').fire
local host = require('host')
local signals = require('core.signals')
local units = require('wow.units')
local world = require('core.world')

local G = host.globals
local events = {}

local function fire_all(names, ...)
  for name in string.gmatch(names, '%S+') do
    fire(name, ...)
  end
end

function events.enter_world()
  fire('PLAYER_LOGIN')
  fire('PLAYER_ENTERING_WORLD', true, false)
end

signals.on('logout', function() fire_all('PLAYER_LEAVING_WORLD PLAYER_LOGOUT') end)
signals.on('target', function() fire('PLAYER_TARGET_CHANGED') end)

signals.on('unload', function()
  if world.character then
    fire('PLAYER_LOGOUT')
  end
end)

signals.on('zone', function()
  fire('PLAYER_ENTERING_WORLD', false, false)
  fire_all('ZONE_CHANGED_NEW_AREA ZONE_CHANGED')
end)

signals.on('party', function()
  fire_all('GROUP_ROSTER_UPDATE PARTY_MEMBERS_CHANGED RAID_ROSTER_UPDATE')
end)

local function auras(unit)
  local parts = {}
  for i, effect in ipairs(unit.effects or {}) do
    parts[i] = effect.id .. ':' .. effect.stacks .. ':' .. (effect.ends_at or '')
  end
  return table.concat(parts, ' ')
end

local BY_FIELD = {
  { 'hp_max', 'UNIT_MAXHEALTH' }, { 'mp_max', 'UNIT_MAXPOWER UNIT_MAXMANA' },
  { 'mp_kind', 'UNIT_DISPLAYPOWER' }, { 'name', 'UNIT_NAME_UPDATE' }, { 'level', 'UNIT_LEVEL' },
  { 'target_id', 'UNIT_TARGET' }, { 'pet_id', 'UNIT_PET' }, { 'status', 'UNIT_FLAGS' },
}

local function unit_events(token, unit, old)
  for _, rule in ipairs(BY_FIELD) do
    if unit[rule[1]] ~= old[rule[1]] then
      fire_all(rule[2], token)
    end
  end
  if unit.hp ~= old.hp or unit.hp_percent ~= old.hp_percent then
    fire_all('UNIT_HEALTH UNIT_HEALTH_FREQUENT', token)
  end
  if unit.mp ~= old.mp or unit.mp_percent ~= old.mp_percent then
    local _, power = units.power_type(unit)
    fire_all('UNIT_POWER UNIT_POWER_UPDATE UNIT_POWER_FREQUENT UNIT_' .. power, token, power)
  end
  if auras(unit) ~= auras(old) then
    fire('UNIT_AURA', token)
  end
  if (unit.cast or {}).started_at ~= (old.cast or {}).started_at then
    fire(unit.cast and 'UNIT_SPELLCAST_START' or 'UNIT_SPELLCAST_STOP', token,
      (unit.cast or old.cast).name)
  end
end

local function player_events(me, old)
  if me.dead ~= old.dead then
    fire_all(me.dead and 'PLAYER_DEAD' or 'PLAYER_ALIVE PLAYER_UNGHOST')
  end
  if (me.status == 'fighting') ~= (old.status == 'fighting') then
    fire(me.status == 'fighting' and 'PLAYER_REGEN_DISABLED' or 'PLAYER_REGEN_ENABLED')
  end
  if me.level and old.level and me.level > old.level then
    fire('PLAYER_LEVEL_UP', me.level)
  end
end

local tokens_of = {}

signals.on('refresh', function()
  tokens_of = {}
  for token, id in pairs(units.tokens()) do
    tokens_of[id] = tokens_of[id] or {}
    table.insert(tokens_of[id], token)
  end
end)

signals.on('unit', function(unit, old)
  for _, token in ipairs(tokens_of[unit.id] or {}) do
    unit_events(token, unit, old or {})
  end
  if old and unit.id == world.self_id then
    player_events(unit, old)
  end
end)

local CHANNELS = {
  say = 'SAY', party = 'PARTY', raid = 'RAID', guild = 'GUILD', officer = 'OFFICER', yell = 'YELL',
  shout = 'YELL', tell = 'WHISPER', emote = 'EMOTE', channel = 'CHANNEL', linkshell = 'GUILD',
  linkshell2 = 'GUILD', chat = 'SAY', send = 'WHISPER',
}

signals.on('chat', function(line)
  local recipient = string.match(line.channel, '^tell to (.*)')
  local channel = recipient and 'WHISPER_INFORM' or CHANNELS[line.channel] or 'SYSTEM'
  if channel == 'RAID' and G.UnitIsGroupLeader(line.sender) then
    channel = 'RAID_LEADER'
  end
  -- Doubled, so that a player's text cannot hold colour codes.
  local text = string.gsub(line.text, '|', '||')
  fire('CHAT_MSG_' .. channel, text, recipient or line.sender, '', '', '', '', 0, 0, '', 0, 0,
    line.sender ~= '' and G.UnitGUID(line.sender) or '')
end)

return events
