<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    The alliance lists of the modern layout: two columns of three.

    Keep a list within 336 by 100, which is the room that it has at its default position.
    modern.xml says how to make a layout of your own.
  -->
  <global>
    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>32</rowHeight> <columnWidth>166</columnWidth>
      <background>
        <enabled>true</enabled> <pos>0,0</pos>
        <imgMid>
          <enabled>true</enabled> <pos>0,0</pos> <size>332,32</size> <fill>#1A2236E6</fill>
          <fillBottom>#0D1220E6</fillBottom> <border>#FFFFFF26</border> <radius>6</radius>
          <color>#FFFFFF</color>
        </imgMid>
      </background>
      <listItem>
        <enabled>true</enabled>
        <hover>
          <enabled>true</enabled> <pos>1,1</pos> <size>164,30</size> <fill>#FFFFFF1C</fill>
          <radius>5</radius> <color>#FFFFFF</color>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>1,1</pos> <size>164,30</size> <fill>#6FC3FF4D</fill>
          <fillBottom>#6FC3FF1A</fillBottom> <border>#8FD2FFE6</border>
          <borderWidth>1.5</borderWidth> <radius>5</radius>
        </cursor>
        <jobIcon>
          <enabled>true</enabled> <pos>4,4</pos> <path>assets/jobs/</path>
          <colors>
            <tank>#4A72E0</tank> <healer>#45A556</healer> <support>#C7962A</support>
            <dd>#C24A4A</dd> <special>#9460D6</special>
          </colors>
          <imgBg>
            <enabled>true</enabled> <size>24,24</size> <fill>#FFFFFF</fill>
            <fillBottom>#7A7A7A</fillBottom> <radius>5</radius>
          </imgBg>
          <imgIcon>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>26,26</size> <color>#FFF4D6</color>
          </imgIcon>
        </jobIcon>
        <txtName>
          <enabled>true</enabled> <pos>32,10</pos> <font>Inter SemiBold</font> <size>11.5</size>
          <maxWidth>132</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>

        <!-- HP, with a thin line of MP under it. -->
        <hp>
          <enabled>true</enabled> <pos>33,20</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F5EE8C</hpYellowColor> <hpOrangeColor>#FFB25E</hpOrangeColor>
          <hpRedColor>#FF8A80</hpRedColor> <hpYellowBarColor>#E4E26A</hpYellowBarColor>
          <hpOrangeBarColor>#FFB25E</hpOrangeBarColor> <hpRedBarColor>#FF6A5E</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1,-1</pos> <size>80,7</size> <fill>#03050AD9</fill>
              <fillBottom>#1A2030D9</fillBottom> <border>#FFFFFF2B</border> <radius>3.5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>78,5</size> <fill>#FFFFFF</fill>
              <fillBottom>#BDBDBD</fillBottom> <radius>2.5</radius> <color>#6FDC8C</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>128,4</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>33,27</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>78,2</size> <fill>#F08CC8</fill>
              <radius>1</radius>
            </imgBar>
          </bar>
        </mp>

        <!-- The alliance leader's star covers the party leader's crown. -->
        <leader>
          <enabled>true</enabled> <pos>-2,-1</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>15,15</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>17,17</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,18</pos> <size>15,15</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>20,19</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
        </range>

        <!-- A cast shows as a gold line in place of MP. -->
        <castBar>
          <enabled>true</enabled> <pos>33,27</pos> <hide>mp</hide>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>78,3</size> <fill>#F2CB6B</fill>
              <radius>1</radius>
            </imgBar>
          </bar>
        </castBar>
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>1,1</pos> <size>140,30</size>
            <path>assets/modern/wash.png</path> <color>#FF3B3070</color>
          </imgState>
        </lowHp>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>hp/txtValue,lowHp</hide>
          <txtState>
            <enabled>true</enabled> <pos>161,24</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <color>#FF8A80</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>16,16</pos> <font>Font Awesome</font> <size>11</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#8E9BB3</color>
            <strokeWidth>0</strokeWidth> <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>32,24</pos> <font>Inter</font> <size>10</size>
            <color>#A9B6CC</color> <maxWidth>130</maxWidth> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>
    </partyList>
  </global>
</settings>
