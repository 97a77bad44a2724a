<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    Classic: a striped blue window between silver rails, at home beside the game's own.

    To make it your own, copy this file and classic_alliance.xml into xivparty/layouts in Visor's
    folder under a new name, run "xp layout NAME", and edit: every save shows at once.
    Lengths suit a picture 1440 pixels high, font sizes are points, and colours are #RRGGBBAA.
    docs/layouts.md explains each key.
  -->
  <global>
    <partyList>
      <rows>6</rows> <columns>1</columns> <rowHeight>56</rowHeight> <columnWidth>360</columnWidth>

      <!-- The stripes repeat down the window, so keep row heights a multiple of 4. -->
      <background>
        <enabled>true</enabled> <pos>0,-4</pos>
        <imgTop>
          <enabled>true</enabled> <pos>0,0</pos> <size>360,4</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgTop>
        <imgMid>
          <enabled>true</enabled> <pos>0,4</pos> <size>360,4</size>
          <path>assets/classic/stripes.png</path> <color>#FFFFFF</color>
        </imgMid>
        <imgBottom>
          <enabled>true</enabled> <pos>0,0</pos> <size>360,4</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgBottom>
      </background>

      <!-- One member. Positions count from the row's top left corner. -->
      <listItem>
        <enabled>true</enabled>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>360,56</size> <fill>#FFFFFF24</fill>
          <color>#FFFFFF</color>
        </hover>

        <!-- An arrow points at your target. -->
        <cursor>
          <enabled>true</enabled> <pos>-25,14</pos> <size>28,28</size>
          <path>assets/marks/pointer.png</path>
        </cursor>
        <jobIcon>
          <enabled>true</enabled> <pos>12,4</pos> <path>assets/jobs/</path>
          <colors>
            <tank>#6C96FF</tank> <healer>#62D67C</healer> <support>#F2C94C</support>
            <dd>#FF7070</dd> <special>#C08CFF</special>
          </colors>
          <imgHighlight>
            <enabled>true</enabled> <pos>-12,-4</pos> <size>300,56</size>
            <path>assets/modern/wash.png</path> <color>#9FB4FF59</color>
          </imgHighlight>
          <imgIcon>
            <enabled>true</enabled> <pos>0,0</pos> <size>30,30</size>
          </imgIcon>
          <imgBg>
            <enabled>true</enabled> <pos>5,30</pos> <size>20,3</size> <fill>#FFFFFF</fill>
            <radius>1</radius>
          </imgBg>
        </jobIcon>
        <txtJob>
          <enabled>true</enabled> <pos>27,45</pos> <font>Inter SemiBold</font> <size>10</size>
          <alignCenter>true</alignCenter> <showLevel>false</showLevel> <color>#B9C2F0</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtJob>
        <txtName>
          <enabled>true</enabled> <pos>50,15</pos> <font>Inter Bold</font> <size>13.5</size>
          <maxWidth>196</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <txtSubJob>
          <enabled>true</enabled> <pos>350,15</pos> <font>Inter</font> <size>11</size>
          <alignRight>true</alignRight> <color>#B9C2F0</color> <stroke>#05061CF0</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtSubJob>

        <!-- The bars, with their numbers on them as in the game. -->
        <hp>
          <enabled>true</enabled> <pos>52,39</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F6F67A</hpYellowColor> <hpOrangeColor>#FFB870</hpOrangeColor>
          <hpRedColor>#FF8484</hpRedColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>134,12</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#9AA2CC</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>130,8</size>
              <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>128,-1</pos> <font>Inter Bold</font> <size>13</size>
            <alignRight>true</alignRight> <strokeWidth>3</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>194,39</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>76,12</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#9AA2CC</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>72,8</size>
              <path>assets/classic/bar.png</path> <color>#DDE68A</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>70,-1</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <strokeWidth>3</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtValue>
        </mp>
        <tp>
          <enabled>true</enabled> <pos>278,39</pos> <hideOutsideZone>true</hideOutsideZone>
          <tpFullColor>#9CF5FF</tpFullColor> <tpFullBarColor>#7CEBFF</tpFullBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>76,12</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#9AA2CC</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>72,8</size>
              <path>assets/classic/bar.png</path> <color>#8490D6</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>70,-1</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <strokeWidth>3</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtValue>
        </tp>
        <leader>
          <enabled>true</enabled> <pos>-4,1</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>18,18</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>0,18</pos> <size>18,18</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,36</pos> <size>18,18</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>

        <!-- Shown after "xp range". -->
        <range>
          <enabled>true</enabled> <pos>250,15</pos>
          <imgNear>
            <enabled>true</enabled> <pos>0,-8</pos> <size>16,16</size>
            <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <pos>0,-8</pos> <size>16,16</size>
            <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>0,0</pos> <font>Inter</font> <size>10.5</size>
            <color>#B9C2F0</color> <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle>
          </txtDistance>
        </range>

        <!-- Two rows of 16, enough for all 32. Your own show the time left. -->
        <buffIcons>
          <enabled>true</enabled> <pos>366,1</pos> <size>25,25</size> <spacing>4,3</spacing>
          <numIconsByRow>16,16</numIconsByRow> <offsetByRow>0,0</offsetByRow>
          <imgRemovable>
            <enabled>true</enabled> <pos>-2,-2</pos> <size>29,29</size> <fill>#F6F67A</fill>
            <border>#FFFFFF</border> <radius>7</radius> <zOrder>-1</zOrder>
          </imgRemovable>
          <txtTime>
            <enabled>true</enabled> <pos>12.5,22</pos> <font>Inter Bold</font> <size>9.5</size>
            <alignCenter>true</alignCenter> <strokeWidth>3</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtTime>
        </buffIcons>
        <castBar>
          <enabled>true</enabled> <pos>246,5</pos> <hide>txtSubJob,range</hide>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>0,18</pos> <size>106,3</size> <fill>#05061C</fill>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,18</pos> <size>106,3</size> <fill>#FFE08A</fill>
            </imgBar>
          </bar>
          <txtSpell>
            <enabled>true</enabled> <pos>106,9</pos> <font>Inter SemiBold</font> <size>11</size>
            <alignRight>true</alignRight> <color>#FFE08A</color> <maxWidth>106</maxWidth>
            <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtSpell>
        </castBar>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>0,0</pos> <size>260,56</size>
            <path>assets/modern/wash.png</path> <color>#FF303080</color>
          </imgState>
        </lowHp>
        <removable>
          <enabled>true</enabled>
          <imgState>
            <enabled>true</enabled> <pos>1,1</pos> <size>358,54</size> <border>#F6F67AB3</border>
            <borderWidth>1.5</borderWidth>
          </imgState>
        </removable>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>hp/txtValue,lowHp,removable</hide>
          <txtState>
            <enabled>true</enabled> <pos>180,38</pos> <font>Inter Bold</font> <size>13</size>
            <alignRight>true</alignRight> <color>#FF8484</color> <strokeWidth>3</strokeWidth>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>27,28</pos> <font>Font Awesome</font> <size>14</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#B9C2F0</color>
            <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>50,40</pos> <font>Inter</font> <size>12</size>
            <color>#B9C2F0</color> <maxWidth>300</maxWidth> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>

      <!-- Your own pet, under the last member. -->
      <petRow>
        <enabled>true</enabled> <rowHeight>32</rowHeight>
        <imgExtraRule>
          <enabled>true</enabled> <pos>0,0</pos> <size>360,1</size>
          <path>assets/modern/rule.png</path> <color>#B4BBD880</color>
        </imgExtraRule>
        <txtExtraPaw>
          <enabled>true</enabled> <pos>27,16</pos> <font>Font Awesome</font> <size>12</size>
          <alignCenter>true</alignCenter> <text>U+F1B0</text> <color>#B9C2F0</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtExtraPaw>
        <txtName>
          <enabled>true</enabled> <pos>50,16</pos> <font>Inter Bold</font> <size>12</size>
          <maxWidth>138</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <hp>
          <enabled>true</enabled> <pos>194,14</pos> <hpYellowColor>#F6F67A</hpYellowColor>
          <hpOrangeColor>#FFB870</hpOrangeColor> <hpRedColor>#FF8484</hpRedColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>160,12</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#9AA2CC</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>156,8</size>
              <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
            </imgBar>
          </bar>
          <txtPercent>
            <enabled>true</enabled> <pos>154,-1</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <strokeWidth>3</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
      </petRow>
    </partyList>

    <!-- What you have targeted. Move it by itself in setup mode. -->
    <targetBar>
      <enabled>true</enabled> <size>480,56</size> <enemyColor>#FFFFB0</enemyColor>
      <ownClaimColor>#FF9090</ownClaimColor> <otherClaimColor>#E6A0FF</otherClaimColor>
      <imgRow>
        <enabled>true</enabled> <pos>0,0</pos> <size>480,56</size>
        <path>assets/classic/target.png</path>
      </imgRow>
      <imgExtraTop>
        <enabled>true</enabled> <pos>0,-4</pos> <size>480,4</size>
        <path>assets/classic/rail.png</path>
      </imgExtraTop>
      <imgExtraBottom>
        <enabled>true</enabled> <pos>0,56</pos> <size>480,4</size>
        <path>assets/classic/rail.png</path>
      </imgExtraBottom>
      <txtName>
        <enabled>true</enabled> <pos>14,17</pos> <font>Inter Bold</font> <size>14</size>
        <maxWidth>330</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
        <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>16,37</pos> <hpYellowColor>#F6F67A</hpYellowColor>
        <hpOrangeColor>#FFB870</hpOrangeColor> <hpRedColor>#FF8484</hpRedColor>
        <bar>
          <enabled>true</enabled> <animSpeed>0.2</animSpeed>
          <imgBg>
            <enabled>true</enabled> <pos>-2,-2</pos> <size>452,12</size> <fill>#05061C</fill>
            <fillBottom>#1E2350</fillBottom> <border>#9AA2CC</border> <radius>3</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>448,8</size>
            <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
          </imgBar>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>450,-20</pos> <font>Inter Bold</font> <size>14</size>
          <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05061CF0</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>398,17</pos>
        <txtDistance>
          <enabled>true</enabled> <pos>0,0</pos> <font>Inter</font> <size>12</size>
          <alignRight>true</alignRight> <color>#B9C2F0</color> <stroke>#05061CF0</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtDistance>
      </range>
      <castBar>
        <enabled>true</enabled> <pos>240,64</pos>
        <bar>
          <enabled>true</enabled>
          <imgBg>
            <enabled>true</enabled> <pos>0,0</pos> <size>240,26</size> <fill>#141A4CF0</fill>
            <border>#9AA2CC</border> <radius>3</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>2,2</pos> <size>236,22</size>
            <path>assets/classic/bar.png</path> <color>#8A6A24</color>
          </imgBar>
        </bar>
        <txtSpell>
          <enabled>true</enabled> <pos>9,13</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>184</maxWidth> <color>#FFFFFF</color> <stroke>#05061CF0</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtSpell>
        <txtTime>
          <enabled>true</enabled> <pos>231,13</pos> <font>Inter Bold</font> <size>12</size>
          <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05061CF0</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtTime>
      </castBar>
    </targetBar>
  </global>
</settings>
