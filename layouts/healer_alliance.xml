<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    The alliance lists of the healer layout: two columns of three.

    Keep a list within 336 by 100, which is the room that it has at its default position.
    healer.xml says how to make a layout of your own.
  -->
  <global>
    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>32</rowHeight> <columnWidth>167</columnWidth>

      <!-- One member, in a cell of 165 by 31 that is also the health bar. -->
      <listItem>
        <enabled>true</enabled>
        <imgRow>
          <enabled>true</enabled> <pos>0,0</pos> <size>165,31</size> <fill>#0E1118EB</fill>
          <border>#FFFFFF2E</border> <radius>4</radius> <zOrder>-2</zOrder>
        </imgRow>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>165,31</size> <fill>#FFFFFF24</fill>
          <radius>4</radius> <color>#FFFFFF</color> <zOrder>5</zOrder>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>-1,-1</pos> <size>167,33</size> <border>#FFFFFF</border>
          <borderWidth>2.5</borderWidth> <radius>5</radius> <zOrder>20</zOrder>
        </cursor>
        <hp>
          <enabled>true</enabled> <pos>1,1</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#FFFFFF</hpYellowColor> <hpOrangeColor>#FFFFFF</hpOrangeColor>
          <hpRedColor>#FFFFFF</hpRedColor> <hpYellowBarColor>#2F7FC2</hpYellowBarColor>
          <hpOrangeBarColor>#B8860F</hpOrangeBarColor> <hpRedBarColor>#FF6A2B</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.25</animSpeed>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>163,29</size> <fill>#FFFFFF</fill>
              <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1F5485</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>29,22</pos> <font>Inter</font> <size>10</size>
            <alignRight>false</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtPercent>
            <enabled>true</enabled> <pos>159,22</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
        <jobIcon>
          <enabled>true</enabled> <pos>2,2</pos> <path>assets/jobs/</path>
          <imgIcon>
            <enabled>true</enabled> <pos>0,0</pos> <size>27,27</size>
          </imgIcon>
        </jobIcon>
        <txtName>
          <enabled>true</enabled> <pos>30,9</pos> <font>Inter SemiBold</font> <size>11.5</size>
          <maxWidth>132</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>

        <!-- The alliance leader's star covers the party leader's crown. -->
        <leader>
          <enabled>true</enabled> <pos>-3,-2</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>15,15</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>17,17</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,19</pos> <size>15,15</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>86,17</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
        </range>
        <lowHp>
          <enabled>true</enabled> <percent>25</percent>
          <imgState>
            <enabled>true</enabled> <pos>1,1</pos> <size>163,29</size>
            <path>assets/healer/hatch-small.png</path> <color>#FF8A4D59</color>
          </imgState>
          <imgExtraSign>
            <enabled>true</enabled> <pos>108,15</pos> <size>15,15</size>
            <path>assets/marks/warning.png</path>
          </imgExtraSign>
        </lowHp>
        <outOfRange>
          <enabled>true</enabled> <opacity>0.75</opacity> <hide>range</hide>
          <txtState>
            <enabled>true</enabled> <pos>92,23</pos> <font>Font Awesome</font> <size>9</size>
            <alignCenter>true</alignCenter> <text>U+F337</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfRange>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity>
          <hide>hp/txtValue,hp/txtPercent,lowHp</hide>
          <txtExtraSkull>
            <enabled>true</enabled> <pos>135,23</pos> <font>Font Awesome</font> <size>9</size>
            <alignRight>true</alignRight> <text>U+F54C</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraSkull>
          <txtState>
            <enabled>true</enabled> <pos>160,23</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>15,15</pos> <font>Font Awesome</font> <size>11</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#C3CBDA</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>30,23</pos> <font>Inter</font> <size>10</size>
            <color>#C3CBDA</color> <maxWidth>130</maxWidth> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>
    </partyList>
  </global>
</settings>
