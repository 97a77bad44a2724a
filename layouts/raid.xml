<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    Raid: up to 40 frames in one list, with a row for each group. It is the default while you
    are in a raid of World of Warcraft. modern.xml says how to make a layout of your own.
  -->
  <global>
    <!-- The look of all other panels: the palette, the clock, messages and tooltips. -->
    <theme>
      <font>Inter</font> <strongFont>Inter SemiBold</strongFont> <boldFont>Inter Bold</boldFont>
      <colors>
        <text>#F4F7FC</text> <dim>#A9B6CC</dim> <heading>#F2CB6B</heading>
        <accent>#6FC3FF</accent> <good>#6FDC8C</good> <mana>#F08CC8</mana>
        <warning>#FFB25E</warning> <danger>#FF7A6E</danger> <shadow>#070A12D9</shadow>
        <line>#FFFFFF26</line> <button>#28334E</button> <selected>#286498</selected>
      </colors>
      <plate>
        <fill>#18203A</fill> <fillBottom>#0A0E1C</fillBottom> <border>#C9A85C66</border>
        <radius>8</radius>
      </plate>
    </theme>

    <partyList>
      <allGroups>true</allGroups> <rows>8</rows> <columns>5</columns>
      <rowHeight>58</rowHeight> <columnWidth>136</columnWidth>
      <autoPlace>true</autoPlace> <autoBottom>0.62</autoBottom> <leastScale>0.75</leastScale>

      <background>
        <enabled>true</enabled> <pos>-19,-5</pos>
        <imgMid>
          <enabled>true</enabled> <pos>0,0</pos> <size>704,58</size> <fill>#18203AD9</fill>
          <fillBottom>#0A0E1CD9</fillBottom> <border>#C9A85C66</border> <radius>9</radius>
          <color>#FFFFFF</color> <padding>10</padding>
        </imgMid>
      </background>

      <listItem>
        <enabled>true</enabled>
        <imgRow>
          <enabled>true</enabled> <pos>2,2</pos> <size>132,54</size> <radius>6</radius>
          <fill>#05070FF0</fill> <fillBottom>#121829F0</fillBottom> <border>#9DB8E62E</border>
        </imgRow>
        <txtGroup>
          <enabled>true</enabled> <pos>-9,29</pos> <font>Inter Bold</font> <size>10.5</size>
          <color>#D8C9A3</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
          <alignMiddle>true</alignMiddle> <alignCenter>true</alignCenter>
        </txtGroup>

        <!-- In a game whose jobs have no colours, the role's. -->
        <jobIcon>
          <colors>
            <tank>#5C86FF</tank> <healer>#4FD06A</healer> <support>#F0B63C</support>
            <dd>#F05A5A</dd> <special>#B07CF5</special>
          </colors>
        </jobIcon>

        <!-- Health fills the frame in the class's colour. Power is the line under it. -->
        <hp>
          <enabled>true</enabled> <pos>4,4</pos>
          <bar>
            <enabled>true</enabled> <animSpeed>1</animSpeed> <dimByRange>false</dimByRange>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>128,43</size> <fill>#B4B4B4</fill>
              <fillBottom>#6E6E6E</fillBottom> <radius>4.5</radius>
              <colorByRole>true</colorByRole>
            </imgBar>
          </bar>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>5,49</pos> <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled> <animSpeed>1</animSpeed> <dimByRange>false</dimByRange>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>126,4.5</size> <fill>#FFFFFF</fill>
              <radius>2.2</radius> <color>#4C8DFF</color>
            </imgBar>
          </bar>
        </mp>
        <txtName>
          <enabled>true</enabled> <pos>10,16</pos> <font>Inter SemiBold</font> <size>12.5</size>
          <color>#F4F7FC</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
          <alignMiddle>true</alignMiddle> <maxWidth>98</maxWidth> <maxChars>0</maxChars>
          <colorByClass>false</colorByClass>
        </txtName>
        <txtJobs>
          <enabled>true</enabled> <pos>128,16</pos> <font>Inter SemiBold</font> <size>8</size>
          <color>#E4E9F2</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
          <alignMiddle>true</alignMiddle> <alignRight>true</alignRight>
          <onlyLevel>true</onlyLevel>
        </txtJobs>
        <buffIcons>
          <enabled>true</enabled> <pos>9,26</pos> <size>20,20</size> <spacing>2,0</spacing>
          <numIconsByRow>4</numIconsByRow> <offsetByRow>0</offsetByRow>
        </buffIcons>
        <leader>
          <enabled>true</enabled> <pos>-3,-6</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>17,17</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>106,2</pos> <size>15,15</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>116,31</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>12,6</pos> <font>Inter Bold</font> <size>9</size>
            <color>#F4F7FC</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignRight>true</alignRight>
          </txtDistance>
        </range>

        <!-- A cast shows as a gold line above the power. -->
        <castBar>
          <enabled>true</enabled> <pos>100,37</pos> <hide>range</hide>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>-1,-1</pos> <size>30,7</size> <fill>#05070FD9</fill>
              <radius>3.5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>28,5</size> <fill>#FFD970</fill>
              <radius>2.5</radius>
            </imgBar>
          </bar>
        </castBar>

        <!-- Under the mouse, and on your target. -->
        <hover>
          <enabled>true</enabled> <pos>2,2</pos> <size>132,54</size> <radius>6</radius>
          <fill>#FFFFFF26</fill> <color>#FFFFFF</color> <zOrder>9</zOrder>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>0.5,0.5</pos> <size>135,57</size> <radius>7.5</radius>
          <border>#FFFFFF</border> <borderWidth>2.5</borderWidth> <zOrder>22</zOrder>
        </cursor>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>30</percent>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>132,54</size> <radius>6</radius>
            <border>#FF6A5E</border> <borderWidth>2</borderWidth>
          </imgState>
        </lowHp>
        <removable>
          <enabled>true</enabled>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>132,54</size> <radius>6</radius>
            <border>#C58BFF</border> <borderWidth>2</borderWidth>
          </imgState>
        </removable>
        <outOfRange>
          <enabled>true</enabled> <opacity>0.4</opacity>
        </outOfRange>
        <dead>
          <enabled>true</enabled> <opacity>0.6</opacity>
          <hide>hp,mp,buffIcons,lowHp,removable</hide>
          <txtState>
            <enabled>true</enabled> <pos>10,38</pos> <font>Inter Bold</font> <size>11.5</size>
            <color>#FF8A80</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.4</opacity> <hide>dead,away,lowHp,range</hide>
          <txtState>
            <enabled>true</enabled> <pos>10,37</pos> <font>Inter</font> <size>10</size>
            <color>#C4CEDE</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <maxWidth>118</maxWidth>
          </txtState>
        </outOfZone>
        <away>
          <enabled>true</enabled> <hide>range</hide>
          <txtState>
            <enabled>true</enabled> <pos>128,37</pos> <font>Inter SemiBold</font> <size>10</size>
            <color>#F5EE8C</color> <stroke>#070A12E6</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignRight>true</alignRight>
          </txtState>
        </away>
        <offline>
          <enabled>true</enabled> <opacity>0.45</opacity> <hide>outOfZone,hp,mp</hide>
          <txtState>
            <enabled>true</enabled> <pos>10,38</pos> <font>Inter SemiBold</font>
            <size>11.5</size> <color>#8E9BB3</color> <stroke>#070A12E6</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </offline>
      </listItem>
    </partyList>

    <!-- What you have targeted. It is arranged by itself. -->
    <targetBar>
      <enabled>true</enabled> <size>480,60</size> <enemyColor>#FFF0B8</enemyColor>
      <ownClaimColor>#FF9C94</ownClaimColor> <otherClaimColor>#D9A8FF</otherClaimColor>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>
      <friendBarColor>#74EBA0</friendBarColor>
      <imgRow>
        <enabled>true</enabled> <pos>0,0</pos> <size>480,60</size> <fill>#18203AEB</fill>
        <fillBottom>#0A0E1CEB</fillBottom> <border>#C9A85C66</border> <radius>9</radius>
        <color>#FFFFFF</color>
      </imgRow>
      <imgExtraTrim>
        <enabled>true</enabled> <pos>40,-5.5</pos> <size>400,12</size>
        <path>assets/modern/trim.png</path>
      </imgExtraTrim>
      <txtName>
        <enabled>true</enabled> <pos>15,21</pos> <font>Inter SemiBold</font> <size>15</size>
        <maxWidth>320</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
        <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>16,38</pos> <hpYellowColor>#F4F7FC</hpYellowColor>
        <hpOrangeColor>#FFB25E</hpOrangeColor> <hpRedColor>#FF8A80</hpRedColor>
        <bar>
          <enabled>true</enabled> <animSpeed>0.12</animSpeed>
          <imgBg>
            <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>450.8,12.8</size>
            <fill>#020308F0</fill> <fillBottom>#182036F0</fillBottom> <border>#9DB8E64D</border>
            <radius>6.4</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>448,10</size> <fill>#FFFFFF</fill>
            <fillBottom>#A8A8A8</fillBottom> <radius>5</radius> <color>#FF8070</color>
          </imgBar>
          <imgGlow>
            <enabled>true</enabled> <pos>0,-5</pos> <size>2,20</size>
            <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
          </imgGlow>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>449,-17</pos> <font>Inter Bold</font> <size>14</size>
          <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>396,21</pos>
        <txtDistance>
          <enabled>true</enabled> <pos>0,0</pos> <font>Inter</font> <size>12</size>
          <alignRight>true</alignRight> <color>#A9B6CC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtDistance>
      </range>
      <castBar>
        <enabled>true</enabled> <pos>240,64</pos>
        <bar>
          <enabled>true</enabled>
          <imgBg>
            <enabled>true</enabled> <pos>0,0</pos> <size>240,26</size> <fill>#0D1220E6</fill>
            <border>#F2CB6B99</border> <radius>6</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>2,2</pos> <size>236,22</size> <fill>#C8962E</fill>
            <fillBottom>#7D5813</fillBottom> <radius>4</radius>
          </imgBar>
        </bar>
        <txtSpell>
          <enabled>true</enabled> <pos>9,13</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>184</maxWidth> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtSpell>
        <txtTime>
          <enabled>true</enabled> <pos>231,13</pos> <font>Inter Bold</font> <size>12</size>
          <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtTime>
      </castBar>
    </targetBar>
  </global>
</settings>
