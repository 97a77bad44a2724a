<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    The alliance lists of the classic layout: a column of six, as in the game.
    classic.xml says how to make a layout of your own.
  -->
  <global>
    <partyList>
      <rows>6</rows> <columns>1</columns> <rowHeight>32</rowHeight> <columnWidth>256</columnWidth>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>
      <background>
        <enabled>true</enabled> <pos>0,-4</pos>
        <imgTop>
          <enabled>true</enabled> <pos>0,0</pos> <size>256,4</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgTop>
        <imgMid>
          <enabled>true</enabled> <pos>0,4</pos> <size>256,4</size>
          <path>assets/classic/stripes.png</path> <color>#FFFFFF</color>
        </imgMid>
        <imgBottom>
          <enabled>true</enabled> <pos>0,0</pos> <size>256,4</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgBottom>
      </background>
      <listItem>
        <enabled>true</enabled>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>256,32</size> <fill>#FFFFFF24</fill>
          <color>#FFFFFF</color>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>-23,5</pos> <size>22,22</size>
          <path>assets/marks/pointer.png</path>
        </cursor>
        <jobIcon>
          <enabled>true</enabled> <pos>8,2</pos> <path>assets/jobs/</path> <zOrder>1</zOrder>
          <colors>
            <tank>#4468E0</tank> <healer>#2F9A4E</healer> <support>#C4901E</support>
            <dd>#C44444</dd> <special>#8B55D2</special>
          </colors>
          <imgIcon>
            <enabled>true</enabled> <pos>2.52,2.52</pos> <size>22.96,22.96</size> <zOrder>1</zOrder>
          </imgIcon>
          <imgBg>
            <enabled>true</enabled> <pos>2,2</pos> <size>24,24</size> <fill>#FFFFFF</fill>
            <radius>14.0</radius> <fillBottom>#909090</fillBottom>
          </imgBg>
          <imgFrame>
            <enabled>true</enabled> <size>28,28</size> <path>assets/classic/medal.png</path>
          </imgFrame>
          <imgHighlight>
            <enabled>true</enabled> <pos>-8,-2</pos> <size>256,32</size>
            <path>assets/classic/wash.png</path> <color>#9FB4FF66</color>
          </imgHighlight>
        </jobIcon>
        <txtName>
          <enabled>true</enabled> <pos>42,11</pos> <font>Inter Bold</font> <size>11.5</size>
          <maxWidth>154</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <hp>
          <enabled>true</enabled> <pos>44,23</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F6F67A</hpYellowColor> <hpOrangeColor>#FFB870</hpOrangeColor>
          <hpRedColor>#FF8484</hpRedColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>144,8</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#8D95C2</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>140,4</size>
              <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>205,-12</pos> <font>Inter Bold</font> <size>11.5</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>194,23</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <fill>#05061C</fill> <fillBottom>#1E2350</fillBottom>
              <pos>-2,-2</pos> <size>56,8</size> <border>#8D95C2</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <path>assets/classic/bar.png</path>
              <color>#DDE68A</color> <size>52,4</size>
            </imgBar>
          </bar>
        </mp>

        <!-- The alliance leader's star covers the party leader's crown. -->
        <leader>
          <enabled>true</enabled> <pos>-5,0</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>15,15</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>17,17</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,16</pos> <size>15,15</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>27,19</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>-5,6</pos> <font>Inter Bold</font> <size>9</size>
            <color>#FFFFFF</color> <stroke>#05061CE6</stroke> <strokeWidth>2.5</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignCenter>true</alignCenter>
          </txtDistance>
        </range>
        <castBar>
          <enabled>true</enabled> <pos>44,29</pos>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>140,2</size> <fill>#FFE08A</fill>
            </imgBar>
          </bar>
        </castBar>
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>0,0</pos> <size>220,32</size>
            <path>assets/classic/wash.png</path> <color>#FF303080</color>
          </imgState>
        </lowHp>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>hp/txtValue,mp,lowHp</hide>
          <txtState>
            <enabled>true</enabled> <pos>249,11</pos> <font>Inter Bold</font> <size>11.5</size>
            <alignRight>true</alignRight> <color>#FF8484</color> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>22,16</pos> <font>Font Awesome</font> <size>11</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#B9C2F0</color>
            <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>42,25</pos> <font>Inter</font> <size>9.5</size>
            <color>#B9C2F0</color> <maxWidth>206</maxWidth> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>
    </partyList>
  </global>
</settings>
