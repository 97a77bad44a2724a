-- The helpers, constants and timers that the game adds to Lua.
local host = require('host')
local layout = require('wow.layout')
local standard = require('core.standard')
local tasks = require('core.tasks')
local visor = require('core.visor')

local G = host.globals

for name in string.gmatch('abs ceil floor max min sqrt random exp log', '%S+') do
  G[name] = math[name]
end
for name in string.gmatch('byte char find len lower match rep sub upper', '%S+') do
  G['str' .. name] = string[name]
end
G.format, G.gsub, G.gmatch, G.strrev = string.format, string.gsub, string.gmatch, string.reverse
G.tinsert, G.tremove, G.sort, G.getn = table.insert, table.remove, table.sort, G.table.getn
G.mod, G.time, G.date, G.bit = math.fmod, G.os.time, G.os.date, require('core.bit')
G.GetTime, G.debugstack = standard.clock, host.traceback

function G.getglobal(name) return G[name] end
function G.setglobal(name, value) G[name] = value end
function G.GetLocale() return 'enUS' end
function G.GetRealmName() return 'Visor' end
function G.GetScreenWidth() return visor.width end
function G.GetScreenHeight() return visor.height end
function G.IsLoggedIn() return require('core.world').character ~= nil end
function G.GetServerTime() return G.time() end
function G.strconcat(...) return table.concat({ ... }) end
function G.strjoin(separator, ...) return table.concat({ ... }, separator) end
function G.strtrim(text) return string.match(text, '^%s*(.*%S)') or '' end

function G.strsplit(separators, text, most)
  local parts, at, pattern = {}, 1, '[' .. string.gsub(separators, '%p', '%%%0') .. ']'
  while #parts + 1 ~= most and string.find(text, pattern, at) do
    local stop = string.find(text, pattern, at)
    parts[#parts + 1], at = string.sub(text, at, stop - 1), stop + 1
  end
  parts[#parts + 1] = string.sub(text, at)
  return unpack(parts)
end

function G.wipe(values)
  for key in pairs(values) do
    values[key] = nil
  end
  return values
end

function G.tContains(values, wanted)
  for _, value in pairs(values) do
    if value == wanted then
      return true
    end
  end
  return false
end

G.table.wipe, G.CopyTable = G.wipe, require('core.saved').copy
G.string.split, G.string.trim, G.string.join = G.strsplit, G.strtrim, G.strjoin

function G.hooksecurefunc(owner, name, hook)
  if not hook then
    owner, name, hook = G, owner, name
  end
  local original = visor.expect(owner[name], 'function', name)
  owner[name] = function(...)
    local results = { original(...) }
    hook(...)
    return unpack(results, 1, table.maxn(results))
  end
end

function G.GetAddOnMetadata(_, tag)
  return visor.addon.tags[string.lower(tag)]
end

G.C_AddOns = { GetAddOnMetadata = G.GetAddOnMetadata }

function G.Mixin(object, ...)
  for _, mixin in ipairs({ ... }) do
    for key, value in pairs(mixin) do
      object[key] = value
    end
  end
  return object
end

function G.CreateFromMixins(...) return G.Mixin({}, ...) end

function G.tostringall(...)
  local texts = {}
  for i = 1, select('#', ...) do
    texts[i] = tostring((select(i, ...)))
  end
  return unpack(texts)
end

local function ticker(seconds, fn, times)
  visor.expect(fn, 'function', 'the callback')
  local handle, timer, cancelled = {}, nil, false
  function handle.Cancel()
    cancelled = true
    timer:cancel()
  end
  function handle.IsCancelled() return cancelled end
  timer = tasks.after(seconds, function()
    times = times and times - 1
    if times and times <= 0 then
      timer:cancel()
    end
    fn(handle)
  end, seconds)
  return handle
end

G.C_Timer = {
  After = function(seconds, fn)
    tasks.after(seconds, visor.expect(fn, 'function', 'the callback'))
  end,
  NewTimer = function(seconds, fn) return ticker(seconds, fn, 1) end,
  NewTicker = ticker,
}

function G.print(...)
  visor.say('chat', layout.plain(table.concat({ G.tostringall(...) }, ' ')))
end

G.message = G.print

local CHAT_COMMANDS = {
  SAY = '/say', YELL = '/yell', PARTY = '/p', RAID = '/raid', RAID_WARNING = '/rw', GUILD = '/g',
  OFFICER = '/o', EMOTE = '/em', WHISPER = '/t',
}

function G.SendChatMessage(text, kind, _, target)
  kind = string.upper(kind or 'SAY')
  local command = kind == 'CHANNEL' and '/' .. tonumber(target) or CHAT_COMMANDS[kind]
    or visor.unsupported('SendChatMessage to ' .. kind)
  local sent, refusal = visor.ask({
    ask = 'send', line = command .. (kind == 'WHISPER' and ' ' .. target or '') .. ' ' .. text,
  })
  if not sent then
    error('SendChatMessage: ' .. refusal, 0)
  end
end

-- Stand-ins for the game's own frames. Hiding one leaves the game's as it is.
for name in string.gmatch('WorldFrame PlayerFrame TargetFrame Minimap ChatFrame1 UIErrorsFrame',
  '%S+') do
  G.CreateFrame('Frame', name).AddMessage = function(_, text) G.print(text) end
end
G.DEFAULT_CHAT_FRAME, G.SlashCmdList, G.UISpecialFrames = G.ChatFrame1, {}, {}
G.STANDARD_TEXT_FONT = 'Fonts\\FRIZQT__.TTF'

for _, style in ipairs({ 'GameFontNormal', 'GameFontHighlight', 'GameFontDisable', 'ChatFontNormal',
  'NumberFontNormal' }) do
  for _, size in ipairs({ '', 'Small', 'Large', 'Huge' }) do
    G[style .. size] = { name = style .. size }
  end
end

local slot = 0
for name in string.gmatch([[AMMO HEAD NECK SHOULDER BODY CHEST WAIST LEGS FEET WRIST HAND FINGER1
  FINGER2 TRINKET1 TRINKET2 BACK MAINHAND OFFHAND RANGED TABARD]], '%S+') do
  G['INVSLOT_' .. name], slot = slot, slot + 1
end

local function colors(list)
  local all = {}
  for name, red, green, blue in string.gmatch(list, '(%S+)=(%x%x)(%x%x)(%x%x)') do
    all[name] = {
      r = tonumber(red, 16) / 255, g = tonumber(green, 16) / 255, b = tonumber(blue, 16) / 255,
      colorStr = 'ff' .. red .. green .. blue,
    }
  end
  return all
end

G.RAID_CLASS_COLORS = colors([[WARRIOR=c79c6e PALADIN=f58cba HUNTER=abd473 ROGUE=fff569
  PRIEST=ffffff DEATHKNIGHT=c41f3b SHAMAN=0070de MAGE=69ccf0 WARLOCK=9482c9 DRUID=ff7d0a]])
G.PowerBarColor = colors('MANA=0000ff RAGE=ff0000 FOCUS=ff8040 ENERGY=ffff00 RUNIC_POWER=00d1ff')
for kind, name in pairs({ [0] = 'MANA', 'RAGE', 'FOCUS', 'ENERGY', [6] = 'RUNIC_POWER' }) do
  G.PowerBarColor[kind] = G.PowerBarColor[name]
end
