package dev.visor.widget.place;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest {
  private static final Size PICTURE = new Size(1920, 1080);
  private static final Rect BOX = new Rect(0, 0, 200, 100);

  private final Places places = new Places();
  private final List<Spot> saved = new ArrayList<>();
  private final Places.Owner owner = (claim, spot) -> saved.add(spot);

  private static Claim claim(
      String id, Claim.Kind kind, Rect drawn, Spot spot, Point usual, Size picture) {
    Placement at = new Placement(usual, spot.scaleIn(picture, unused -> 1));
    return new Claim(id, id, id, kind, Extent.of(drawn), spot, spot.in(picture, at, drawn), 1);
  }

  private static Claim card(String id, Spot spot, Size picture) {
    return claim(id, Claim.Kind.CARD, BOX, spot, new Point(100, 100), picture);
  }

  private Rect area(Claim claim) {
    return places.placement(claim).of(claim.extent().drawn());
  }

  @Property(seed = "15", tries = 300)
  void anyPanelsComeToLieOnScreenAndApart(@ForAll long seed) {
    Random random = new Random(seed);
    Size picture = new Size(1280 + random.nextInt(2600), 720 + random.nextInt(1500));
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      Rect drawn =
          new Rect(
              -random.nextFloat(30),
              -random.nextFloat(30),
              20 + random.nextFloat(200),
              20 + random.nextFloat(120));
      Point usual = new Point(random.nextInt(5000) - 500, random.nextInt(3000) - 500);
      Spot spot = random.nextBoolean() ? Spot.USUAL : new Spot(usual.x(), usual.y(), null, null);
      Claim.Kind kind =
          List.of(Claim.Kind.LIST, Claim.Kind.BAR, Claim.Kind.CARD).get(random.nextInt(3));
      claims.add(claim("panel" + i, kind, drawn, spot, usual, picture));
    }

    places.claim(owner, claims, picture);

    for (Claim claim : claims) {
      Rect area = area(claim);
      assertThat(area.keptIn(picture)).isEqualTo(area);
      assertThat(claims).filteredOn(other -> area(other).overlaps(area)).containsExactly(claim);
    }
  }

  @Test
  void whatThePlayerStackedStaysStackedOnlyInThatWindow() {
    Spot spot = new Spot(500f, 500f, null, PICTURE);
    for (Size picture : List.of(PICTURE, new Size(1280, 720))) {
      List<Claim> both = List.of(card("a", spot, picture), card("b", spot, picture));
      places.claim(owner, both, picture);

      assertThat(area(both.get(0)).overlaps(area(both.get(1)))).isEqualTo(picture.equals(PICTURE));
    }
  }

  @Test
  void aListNeverGivesWayToAnotherKindOfPanel() {
    Claim list = claim("party", Claim.Kind.LIST, BOX, Spot.USUAL, new Point(100, 100), PICTURE);
    Claim dropped = card("clock", new Spot(120f, 120f, null, PICTURE), PICTURE);

    places.claim(owner, List.of(dropped, list), PICTURE);

    assertThat(area(list)).isEqualTo(BOX.moved(100, 100));
    assertThat(area(dropped)).isEqualTo(BOX.moved(120, 120));
  }

  @ParameterizedTest
  @CsvSource({"40,40", "860,1180", "1700,2340"})
  void inAWiderWindowAPanelKeepsToItsEdgeOrTheMiddle(float x, float expected) {
    Size wide = new Size(2560, 1080);

    assertThat(card("a", new Spot(x, 0f, null, PICTURE), wide).wanted().origin().x())
        .isEqualTo(expected);
  }

  @Test
  void aPanelLargerThanThePictureShrinksIntoIt() {
    Claim huge = card("a", new Spot(0f, 0f, 8f, null), new Size(800, 600));
    places.claim(owner, List.of(huge), new Size(800, 600));

    assertThat(area(huge).width()).isBetween(790f, 800f);
  }

  @Test
  void contentsThatStickOutPushAListInAndItStaysThere() {
    Claim list = claim("party", Claim.Kind.LIST, BOX, Spot.USUAL, new Point(1700, 100), PICTURE);
    places.claim(owner, List.of(list), PICTURE);
    Function<Float, Float> left =
        width ->
            places
                .draw(
                    "party",
                    at ->
                        new Panel(
                            "party", at.of(new Rect(0, 0, width, 100)), List.of(), List.of(), at))
                .body()
                .x();

    assertThat(List.of(200f, 300f, 200f)).map(left).containsExactly(1700f, 1620f, 1620f);
    places.forgetPushes();
    assertThat(left.apply(200f)).isEqualTo(1700f);
  }

  @Test
  void aMoveIsSavedOnScreenWithItsWindowAndAnUntouchedScaleStaysAutomatic() {
    places.claim(owner, List.of(card("a", Spot.USUAL, PICTURE)), PICTURE);

    places.move("a", new Placement(new Point(10, 10), 1), false);
    places.move("a", new Placement(new Point(5000, 10), 1), true);
    places.move("a#2", new Placement(new Point(10, 10), 1.5f), true);

    assertThat(saved)
        .containsExactly(new Spot(1720f, 10f, null, PICTURE), new Spot(10f, 10f, 1.5f, PICTURE));
  }

  @Property(seed = "15", tries = 500)
  void aSavedPlaceGivesTheSamePixelBack(
      @ForAll @IntRange(min = 0, max = 7680) int x,
      @ForAll @IntRange(min = 100, max = 7680) int width) {
    Size window = new Size(width, 1080);
    Spot spot = new Spot((float) Math.min(x, width), 77f, 0.85f, window);
    Map<Option<?>, String> texts = SpotOptions.spell(spot);
    OptionStore store =
        new OptionStore() {
          @Override
          public String text(Option<?> option) {
            return texts.get(option);
          }

          @Override
          public void save(Map<Option<?>, String> unused) {}
        };

    assertThat(SpotOptions.read(store, PICTURE)).isEqualTo(spot);
  }
}
