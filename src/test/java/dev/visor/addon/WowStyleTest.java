package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Micros;
import dev.visor.game.Game;
import dev.visor.game.wow.Wow;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.ChatLine;
import dev.visor.world.Effect;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Addons with a {@code .toc} file, over World of Warcraft. */
class WowStyleTest extends InLab {
  @Override
  Game game() {
    return new Wow();
  }

  private List<String> addon(String lua, Permission... approved) {
    lab.shelf()
        .write(
            "Mine/Mine.toc",
            "## Title: Mine\n## SavedVariables: All\n## SavedVariablesPerCharacter: Own\nFirst.lua\nMine.lua\n")
        .write("Mine/First.lua", "local name, shared = ... shared.first = name")
        .write("Mine/Mine.lua", lua);
    return lab.load("mine", approved);
  }

  private static Unit.Builder warrior(int health) {
    return player(1, "Thok", health).job(new Job(1, 70)).mana(new Resource(35, 100, 35, 1));
  }

  @Test
  void filesAndEventsComeInTheGamesOrder() {
    addon(
        """
        print(select(2, ...).first)
        local frame = CreateFrame('Frame')
        for event in ('ADDON_LOADED PLAYER_LOGIN PLAYER_ENTERING_WORLD CHAT_MSG_WHISPER PLAYER_TARGET_CHANGED PLAYER_LOGOUT'):gmatch('%S+') do
          frame:RegisterEvent(event)
        end
        frame:SetScript('OnEvent', function(self, event, ...) print(event, (...)) end)
        C_Timer.After(2, function() print('later') end)
        """);
    lab.show(world(warrior(500)));
    lab.show(world(List.of(new ChatLine(0, "tell", "Bo", "|cffff0000hi")), warrior(500), rabbit()));
    lab.pass(3);
    lab.engine.unload("mine");
    assertThat(lab.printed)
        .containsSubsequence(
            "Mine",
            "ADDON_LOADED Mine",
            "PLAYER_LOGIN nil",
            "PLAYER_ENTERING_WORLD true",
            "PLAYER_TARGET_CHANGED nil",
            "CHAT_MSG_WHISPER |cffff0000hi",
            "later",
            "PLAYER_LOGOUT nil");
  }

  @Test
  void theUnitFunctions() {
    lab.show(
        world(
            warrior(500),
            player(2, "Bo", 0).effects(List.of(new Effect(9, null, 3, true))),
            rabbit()));
    assertThat(
            addon(
                """
            print(UnitName('player'), UnitLevel('player'), UnitHealth('player'), UnitHealthMax('player'), UnitClass('player'))
            print(UnitPower('player'), UnitPowerMax('player'), UnitPowerType('player'))
            print(UnitName('party1'), UnitIsDead('party1'), UnitInRange('party1'), (select(4, UnitDebuff('party1', 1))), GetNumPartyMembers())
            print(UnitHealth('target'), UnitHealthMax('playertarget'), UnitIsEnemy('player', 'target'), UnitGUID('target'))
            print(UnitExists('party2'), UnitName('raid1'), UnitHealth('pet'), UnitIsUnit('Bo', 'party1'))
            """))
        .containsExactly(
            "Thok 70 500 1000 Warrior WARRIOR 1",
            "35 100 1 RAGE",
            "Bo true true 3 1",
            "40 100 true 0x000000000000004D",
            "false nil 0 true");
  }

  @Test
  void aStatusBarAndAFontStringFollowTheHealth() {
    addon(
        """
        local bar = CreateFrame('StatusBar', 'MyBar', UIParent)
        bar:SetSize(200, 20) bar:SetPoint('BOTTOMLEFT', UIParent, 'CENTER', 10, 30) bar:SetStatusBarColor(0, 1, 0)
        local text = bar:CreateFontString(nil, 'OVERLAY', 'GameFontNormal')
        text:SetPoint('CENTER')
        bar:RegisterEvent('UNIT_HEALTH')
        bar:SetScript('OnEvent', function(self, _, unit)
          self:SetMinMaxValues(0, UnitHealthMax(unit)) self:SetValue(UnitHealth(unit))
          text:SetFormattedText('|cffff0000%d|r HP', UnitHealth(unit))
        end)
        SLASH_MINE1, SLASH_MINE2 = '/mine', '/mn'
        SlashCmdList.MINE = function(line) MyBar:SetShown(line ~= 'hide it') end
        """);
    lab.show(world(warrior(250)));
    assertThat(lab.texts("mine")).containsExactly("250 HP");
    assertThat(lab.shapes("mine", Shape.Box.class))
        .singleElement()
        .matches(
            box ->
                box.area().equals(new Rect(970, 490, 50, 20))
                    && box.top().equals(new Rgba(0x00FF00FF)));
    lab.command("mn hide it");
    assertThat(lab.picture("mine")).isEmpty();
  }

  @Test
  void savedVariablesOutliveACrash() {
    String lua =
        """
        local frame = CreateFrame('Frame')
        frame:RegisterEvent('PLAYER_LOGIN') frame:RegisterEvent('UNIT_HEALTH')
        frame:SetScript('OnEvent', function(_, event)
          All, Own = All or {log = {}}, Own or 0
          if event == 'PLAYER_LOGIN' then return print(table.concat(All.log, ','), Own) end
          table.insert(All.log, UnitHealth('player'))
          Own = Own + 1
        end)
        """;
    lab.show(world(warrior(500)));
    addon(lua);
    lab.show(world(warrior(400)));
    lab.show(world(warrior(300)));
    ProcessHandle host = ContainmentTest.hosts().get(0);
    host.destroyForcibly();
    host.onExit().join();
    lab.pass(0.1);
    assertThat(lab.printed).endsWith("400,300 2");
    lab.show(world(player(2, "Bo", 100)));
    assertThat(lab.printed).endsWith("400,300 0");
    assertThat(lab.errors).isEmpty();
  }

  /** Its durability check answers another player's line, which no addon may do here. */
  @Test
  void theGuidesAddonLoadsAndFailsByNameWhereItMust() throws IOException {
    String guide = Files.readString(Shared.path("reference/wow-addons.txt"));
    String code =
        guide.substring(guide.lastIndexOf("local EventFrame"), guide.indexOf("11 Conclusion"));
    lab.show(world(warrior(500)));
    addon(code, Permission.COMMANDS);
    lab.show(world(List.of(new ChatLine(0, "raid", "Bo", "hello")), warrior(500)));
    assertThat(lab.errors).isEmpty();
    lab.show(world(List.of(new ChatLine(1, "raid", "Bo", "Durability Check!")), warrior(500)));
    assertThat(lab.errors).singleElement().asString().contains("GetInventoryItemDurability");
  }

  @Test
  void chatIsSentOnlyForThePlayer() {
    addon(
        """
        local button = CreateFrame('Button', nil, UIParent, 'UIPanelButtonTemplate')
        button:SetSize(80, 22) button:SetPoint('TOP') button:SetText('Pull')
        button:SetScript('OnClick', function() SendChatMessage('pulling', 'RAID') end)
        C_Timer.After(1, function() SendChatMessage('by itself') end)
        """,
        Permission.COMMANDS);
    lab.pass(2);
    lab.click("mine", "Pull");
    assertThat(lab.sent).containsExactly("/raid pulling");
    assertThat(lab.errors)
        .singleElement()
        .asString()
        .contains("Mine.lua:4: SendChatMessage", "direct response");
  }

  @Test
  void theBundledAddonsRunOverThisGameToo() {
    lab.show(world(warrior(500).effects(List.of(new Effect(9, Lab.START + 90 * Micros.SECOND)))));
    lab.load("timers");
    lab.load("triage");
    assertThat(lab.texts("timers")).endsWith("1:30");
    assertThat(lab.texts("triage")).containsExactly("-500");
  }
}
