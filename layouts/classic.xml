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
    <!-- The look of all other panels: the palette, the clock, messages and tooltips. -->
    <theme>
      <font>Inter SemiBold</font> <strongFont>Inter Bold</strongFont>
      <boldFont>Inter Bold</boldFont> <strokeWidth>1</strokeWidth>
      <colors>
        <text>#FFFFFF</text> <dim>#C4C9EE</dim> <heading>#FFF0A0</heading>
        <accent>#8FD4FF</accent> <good>#A8F0B0</good> <mana>#F5B4E0</mana>
        <warning>#FFC080</warning> <danger>#FF9A9A</danger> <shadow>#05061CF0</shadow>
        <line>#FFFFFF38</line>
      </colors>
      <plate>
        <fill>#26286A</fill> <fillBottom>#15163F</fillBottom> <borderWidth>0</borderWidth>
        <radius>0</radius> <rail>assets/classic/rail.png</rail>
      </plate>
    </theme>

    <partyList>
      <rows>6</rows> <columns>1</columns> <rowHeight>56</rowHeight> <columnWidth>400</columnWidth>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>

      <!-- The stripes repeat down the window, so keep row heights a multiple of 4. -->
      <background>
        <enabled>true</enabled> <pos>0,-4</pos>
        <imgTop>
          <enabled>true</enabled> <pos>0,0</pos> <size>400,4</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgTop>
        <imgMid>
          <enabled>true</enabled> <pos>0,4</pos> <size>400,4</size>
          <path>assets/classic/stripes.png</path> <color>#FFFFFF</color>
        </imgMid>
        <imgBottom>
          <enabled>true</enabled> <pos>0,0</pos> <size>400,4</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgBottom>
      </background>

      <!-- One member. Positions count from the row's top left corner. -->
      <listItem>
        <enabled>true</enabled>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>400,56</size> <fill>#FFFFFF24</fill>
          <color>#FFFFFF</color>
        </hover>

        <!-- An arrow points at your target. -->
        <cursor>
          <enabled>true</enabled> <pos>-25,14</pos> <size>28,28</size>
          <path>assets/marks/pointer.png</path>
        </cursor>
        <jobIcon>
          <enabled>true</enabled> <pos>12,8</pos> <path>assets/jobs/</path> <zOrder>1</zOrder>
          <colors>
            <tank>#4468E0</tank> <healer>#2F9A4E</healer> <support>#C4901E</support>
            <dd>#C44444</dd> <special>#8B55D2</special>
          </colors>
          <imgHighlight>
            <enabled>true</enabled> <pos>-12,-8</pos> <size>400,56</size>
            <path>assets/classic/wash.png</path> <color>#9FB4FF66</color>
          </imgHighlight>
          <imgIcon>
            <enabled>true</enabled> <pos>3.6,3.6</pos> <size>32.8,32.8</size> <zOrder>1</zOrder>
          </imgIcon>
          <imgBg>
            <enabled>true</enabled> <pos>2,2</pos> <size>36,36</size> <fill>#FFFFFF</fill>
            <radius>20.0</radius> <fillBottom>#909090</fillBottom>
          </imgBg>
          <imgFrame>
            <enabled>true</enabled> <size>40,40</size> <path>assets/classic/medal.png</path>
          </imgFrame>
        </jobIcon>

        <!-- What shows in the medal's place while the job is unknown. -->
        <imgExtraSeat>
          <enabled>true</enabled> <pos>14,10</pos> <size>36,36</size> <fill>#05061C66</fill>
          <border>#8D95C266</border> <radius>18</radius>
        </imgExtraSeat>
        <txtName>
          <enabled>true</enabled> <pos>60,13</pos> <font>Inter Bold</font> <size>13.5</size>
          <maxWidth>160</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <txtJobs>
          <enabled>true</enabled> <pos>60,44</pos> <font>Inter SemiBold</font> <size>10</size>
          <color>#B9C2F0</color> <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth>
          <alignMiddle>true</alignMiddle>
        </txtJobs>

        <!-- As in the game: a long bar for HP under the name, and the others below it. -->
        <hp>
          <enabled>true</enabled> <pos>62,26</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F6F67A</hpYellowColor> <hpOrangeColor>#FFB870</hpOrangeColor>
          <hpRedColor>#FF8484</hpRedColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>328,10</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#8D95C2</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>324,6</size>
              <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>326,-13</pos> <font>Inter Bold</font> <size>13.5</size>
            <alignRight>true</alignRight> <strokeWidth>2</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>310,42</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>40,8</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#8D95C2</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>36,4</size>
              <path>assets/classic/bar.png</path> <color>#DDE68A</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>78,2</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <strokeWidth>2</strokeWidth> <color>#F1F5C4</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtLabel>
            <enabled>true</enabled> <pos>-5,2</pos> <font>Inter SemiBold</font> <size>8.5</size>
            <color>#98A2DC</color> <stroke>#05061CE6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignRight>true</alignRight> <text>MP</text>
          </txtLabel>
        </mp>
        <tp>
          <enabled>true</enabled> <pos>196,42</pos> <hideOutsideZone>true</hideOutsideZone>
          <tpFullColor>#9CF5FF</tpFullColor> <tpFullBarColor>#7CEBFF</tpFullBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>40,8</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#8D95C2</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>36,4</size>
              <path>assets/classic/bar.png</path> <color>#8490D6</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>78,2</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <strokeWidth>2</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtLabel>
            <enabled>true</enabled> <pos>-5,2</pos> <font>Inter SemiBold</font> <size>8.5</size>
            <color>#98A2DC</color> <stroke>#05061CE6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignRight>true</alignRight> <text>TP</text>
          </txtLabel>
        </tp>
        <leader>
          <enabled>true</enabled> <pos>-7,1</pos>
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
          <enabled>true</enabled> <pos>40,44</pos>
          <imgNear>
            <enabled>true</enabled> <pos>0,-8</pos> <size>16,16</size>
            <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <pos>0,-8</pos> <size>16,16</size>
            <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>-8,3</pos> <font>Inter Bold</font> <size>10</size>
            <color>#FFFFFF</color> <stroke>#05061CF0</stroke> <strokeWidth>3</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignCenter>true</alignCenter>
          </txtDistance>
        </range>

        <!-- Two rows of 16, enough for all 32. Your own show the time left. -->
        <buffIcons>
          <enabled>true</enabled> <pos>406,0</pos> <size>28,28</size> <spacing>4,0</spacing>
          <numIconsByRow>16,16</numIconsByRow> <offsetByRow>0,0</offsetByRow>
          <imgRemovable>
            <enabled>true</enabled> <pos>1,-2</pos> <size>26,6</size> <fill>#F6F67A</fill>
            <border>#070A12</border> <radius>3</radius> <zOrder>1</zOrder>
          </imgRemovable>
          <txtTime>
            <enabled>true</enabled> <pos>14,25</pos> <font>Inter Bold</font> <size>9.5</size>
            <alignCenter>true</alignCenter> <strokeWidth>2.5</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
            <expiringColor>#FFD84D</expiringColor>
          </txtTime>
        </buffIcons>
        <castBar>
          <enabled>true</enabled> <pos>222,4</pos> <hide>removable/txtState</hide>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>104,17</size> <fill>#05061C</fill>
              <radius>2</radius> <border>#FFE08A80</border>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>1,1</pos> <size>102,15</size> <fill>#B08A30</fill>
              <fillBottom>#6E5216</fillBottom> <radius>1</radius>
            </imgBar>
          </bar>
          <txtSpell>
            <enabled>true</enabled> <pos>5,8.5</pos> <font>Inter SemiBold</font> <size>10</size>
            <color>#FFFFFF</color> <maxWidth>96</maxWidth> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtSpell>
        </castBar>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>0,0</pos> <size>320,56</size>
            <path>assets/classic/wash.png</path> <color>#FF303080</color>
          </imgState>
        </lowHp>
        <removable>
          <enabled>true</enabled>
          <imgState>
            <enabled>true</enabled> <pos>1,1</pos> <size>398,54</size> <border>#F6F67AB3</border>
            <borderWidth>1.5</borderWidth>
          </imgState>
          <txtState>
            <enabled>true</enabled> <pos>322,13</pos> <font>Inter SemiBold</font> <size>10.5</size>
            <color>#F6F67A</color> <stroke>#05061CE6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignRight>true</alignRight> <maxWidth>100</maxWidth>
          </txtState>
        </removable>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity>
          <hide>hp/txtValue,mp,tp,buffIcons,lowHp,removable</hide>
          <txtState>
            <enabled>true</enabled> <pos>388,13</pos> <font>Inter Bold</font> <size>13.5</size>
            <alignRight>true</alignRight> <color>#FF8484</color> <strokeWidth>2</strokeWidth>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>32,28</pos> <font>Font Awesome</font> <size>15</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#B9C2F0</color>
            <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>60,37</pos> <font>Inter</font> <size>12</size>
            <color>#B9C2F0</color> <maxWidth>328</maxWidth> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>

      <!-- Your own pet, under the last member. -->
      <petRow>
        <enabled>true</enabled> <rowHeight>32</rowHeight>
        <imgExtraRule>
          <enabled>true</enabled> <pos>0,0</pos> <size>400,1</size>
          <path>assets/modern/rule.png</path> <color>#B4BBD880</color>
        </imgExtraRule>
        <txtExtraPaw>
          <enabled>true</enabled> <pos>32,16</pos> <font>Font Awesome</font> <size>12</size>
          <alignCenter>true</alignCenter> <text>U+F1B0</text> <color>#B9C2F0</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtExtraPaw>
        <txtName>
          <enabled>true</enabled> <pos>60,16</pos> <font>Inter Bold</font> <size>12</size>
          <maxWidth>130</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <hp>
          <enabled>true</enabled> <pos>198,13</pos> <hpYellowColor>#F6F67A</hpYellowColor>
          <hpOrangeColor>#FFB870</hpOrangeColor> <hpRedColor>#FF8484</hpRedColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>136,10</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#8D95C2</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>132,6</size>
              <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
            </imgBar>
          </bar>
          <txtPercent>
            <enabled>true</enabled> <pos>190,3</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <strokeWidth>2</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05061CF0</stroke> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
      </petRow>
    </partyList>

    <!-- What you have targeted. It is arranged by itself. -->
    <targetBar>
      <enabled>true</enabled> <size>480,56</size> <enemyColor>#FFFFB0</enemyColor>
      <ownClaimColor>#FF9090</ownClaimColor> <otherClaimColor>#E6A0FF</otherClaimColor>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>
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
        <maxWidth>320</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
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
        <enabled>true</enabled> <pos>394,17</pos>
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
