package art;

import static art.Figure.box;
import static art.Figure.circle;
import static art.Figure.line;
import static art.Figure.oval;
import static art.Figure.path;
import static art.Figure.star;
import static java.util.Map.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * A white emblem for each job, which a layout tints and puts on a tile. No two share a silhouette,
 * and no stroke is thinner than 5 of the 100 units, so that they read at 24 pixels.
 */
final class JobEmblems {
  private static final int PIXELS = 44 * Sheet.DENSITY;
  private static final double SIZE = 74;

  private JobEmblems() {}

  static void draw(Path folder) throws IOException {
    Map<String, Figure> emblems =
        Map.ofEntries(
            entry("war", axe()),
            entry("mnk", fist()),
            entry("whm", healingStaff()),
            entry("blm", pointedHat()),
            entry("rdm", rapier()),
            entry("thf", key()),
            entry("pld", shield()),
            entry("drk", scythe()),
            entry("bst", paw()),
            entry("brd", lyre()),
            entry("rng", bow()),
            entry("sam", helmet()),
            entry("nin", throwingStar()),
            entry("drg", wingedSpear()),
            entry("smn", hornedGem()),
            entry("blu", scimitar()),
            entry("cor", die()),
            entry("pup", automaton()),
            entry("dnc", fan()),
            entry("sch", book()),
            entry("geo", handbell()),
            entry("run", runeBlade()),
            entry("mon", clawMarks()),
            entry("spc", star(50, 50, 5, 46, 21).grown(2)));
    for (Map.Entry<String, Figure> job : emblems.entrySet()) {
      Figure emblem = job.getValue().fitted(SIZE);
      Sheet.grid(PIXELS)
          .glow(emblem.moved(0, 2), 5, 0x000000A0)
          .fill(emblem, Sheet.down(15, 88, 0xFFFFFFFF, 0xFFFFFFFF, 0xDADADAFF))
          .save(folder.resolve(job.getKey() + ".png"));
    }
  }

  private static Figure axe() {
    Figure blade = path("M43 26 Q31 25 25 9 C5 22 5 50 25 63 Q31 46 43 45 Z");
    Figure haft = line(8, "M50 18 L50 96").plus(path("M50 2 L56 18 L44 18 Z"), circle(50, 96, 6));
    return blade.symmetric().plus(haft).turned(35);
  }

  private static Figure fist() {
    Figure hand = path("M15 52 L85 52 L85 60 Q84 72 71 80 L71 94 L31 94 L31 80 Q16 72 15 60 Z");
    Figure fingers =
        box(15, 17, 15, 34, 7)
            .plus(box(33.5, 10, 15, 41, 7), box(52, 13, 15, 38, 7), box(70, 20, 15, 31, 7));
    Figure thumb = line(15, "M20 54 L47 54");
    return hand.behind(fingers, 3.5).behind(thumb, 3.5).minus(box(20, 80, 60, 4, 0));
  }

  private static Figure healingStaff() {
    Figure cradle = circle(50, 28, 28).minus(circle(50, 21, 24));
    Figure shaft = line(9, "M50 54 L50 104").plus(box(39, 62, 22, 7, 3));
    Figure cross = box(44, 2, 12, 36, 2).plus(box(32, 14, 36, 12, 2));
    return cradle.plus(shaft).turned(36).plus(cross.moved(17, 6), star(74, 78, 4, 16, 5));
  }

  private static Figure pointedHat() {
    Figure crown = path("M27 66 Q36 40 45 16 Q58 2 82 22 Q66 20 62 28 Q66 48 74 66 Z");
    Figure brim = path("M2 76 Q24 62 50 62 Q76 62 98 76 Q78 92 50 92 Q22 92 2 76 Z");
    return crown.plus(brim).minus(line(6, "M27 62 Q50 75 74 62"), star(51, 44, 4, 11, 4));
  }

  private static Figure rapier() {
    Figure blade = path("M50 -16 L55 4 L55 66 L45 66 L45 4 Z");
    Figure hilt =
        line(6, "M28 62 Q32 72 50 70 Q68 68 72 76")
            .plus(line(8, "M50 70 L50 98"), circle(50, 101, 6.5))
            .plus(line(5.5, "M66 72 Q78 96 52 101"));
    return blade.plus(hilt).turned(45).plus(path("M24 -4 L38 16 L24 36 L10 16 Z"));
  }

  private static Figure key() {
    Figure bow = circle(50, 8, 13).plus(circle(35, 24, 13), circle(65, 24, 13), circle(50, 30, 12));
    Figure shank = line(10, "M50 36 L50 98").plus(box(39, 46, 22, 7, 3));
    Figure teeth = box(50, 71, 23, 10, 1).plus(box(50, 87, 27, 10, 1));
    return bow.plus(shank, teeth).minus(circle(50, 21, 9)).turned(-45);
  }

  private static Figure shield() {
    Figure half = path("M50.1 4 Q32 16 12 16 C10 56 20 80 50.1 97 Z");
    Figure cross = path("M50.1 20 L43 24 L45 39 L27 37 L27 52 L45 50 L43 72 L50.1 80 Z");
    return half.symmetric().minus(cross.symmetric());
  }

  private static Figure scythe() {
    Figure blade = path("M72 10 C42 -2 10 14 2 54 C20 32 42 26 68 34 Z");
    Figure snath = line(8.5, "M80 6 Q74 52 52 96").plus(line(7, "M68 60 L84 66"));
    return blade.behind(snath, 2.5).plus(path("M80 14 L96 24 L78 28 Z"));
  }

  private static Figure paw() {
    Figure pad = path("M50.1 48 C36 48 34 62 26 69 C14 82 26 96 38 91 Q45 88 50.1 88 Z");
    Figure inner = path("M35 4 C48 20 50 42 37 42 C23 42 24 22 35 4 Z");
    Figure outer = path("M8 28 C24 38 32 58 20 61 C7 64 3 46 8 28 Z");
    return pad.plus(inner, outer).symmetric();
  }

  private static Figure lyre() {
    Figure arm = line(9, "M15 12 C30 4 30 24 22 40 C10 64 26 82 50 82");
    Figure strings = line(5, "M38 26 L38 78").plus(line(5, "M50 26 L50 80"));
    return arm.plus(
            strings, line(7, "M27 25 L50 25"), box(32, 88, 36, 8, 3), box(43, 80, 14, 10, 0))
        .symmetric();
  }

  private static Figure bow() {
    Figure limb = path("M50.1 26 C28 26 18 40 10 54 L-4 56 L-2 62 L14 62 C24 48 32 38 50.1 38 Z");
    Figure string = line(4, "M8 60 L50 72");
    Figure arrow =
        line(6, "M50 14 L50 88")
            .plus(path("M50 -6 L62 19 L38 19 Z"))
            .plus(path("M50 76 L60 85 L60 99 L50 91 L40 99 L40 85 Z"));
    return limb.plus(string).symmetric().plus(arrow).turned(45);
  }

  private static Figure helmet() {
    Figure dome = path("M50.1 36 C32 36 24 48 24 64 L50.1 64 Z");
    Figure neckGuard = path("M22 60 L50.1 60 L50.1 70 L34 72 L33 94 Q16 94 3 86 Q10 70 22 60 Z");
    Figure horn = path("M50.1 52 C28 48 14 30 19 2 C26 24 34 34 50.1 38 Z");
    Figure mask = path("M39 80 L50.1 83 L50.1 99 Q41 96 39 90 Z");
    Figure crest = horn.symmetric().plus(circle(50, 46, 9));
    return dome.plus(neckGuard, mask).symmetric().behind(crest, 3);
  }

  private static Figure throwingStar() {
    Figure point = path("M50 0 Q54 26 68 40 L50 56 L34 38 Q38 18 50 0 Z");
    return point.around(4).minus(circle(50, 50, 8)).turned(20);
  }

  private static Figure wingedSpear() {
    Figure spear = path("M50 -6 L65 24 L54 36 L46 36 L35 24 Z").plus(line(7, "M50 30 L50 98"));
    Figure wing = path("M42 58 Q28 48 24 22 Q6 36 1 66 Q11 58 17 70 Q26 62 30 76 Q36 68 42 74 Z");
    return wing.symmetric().plus(spear);
  }

  private static Figure hornedGem() {
    Figure ring = circle(50, 60, 33).outline(8);
    Figure horn = path("M50 -4 L61 38 L50 44 L39 38 Z");
    Figure gem = path("M50 48 L66 64 L50 82 L34 64 Z");
    Figure rays = path("M16 54 L0 60 L16 66 Z").plus(path("M23 40 L14 22 L32 32 Z")).symmetric();
    return ring.plus(rays).behind(horn, 4).plus(gem);
  }

  private static Figure scimitar() {
    Figure blade = path("M44 68 C48 44 42 26 26 14 L36 10 L30 -8 C66 8 68 42 57 68 Z");
    Figure hilt =
        line(6.5, "M32 76 Q38 68 50 72 Q62 76 68 68")
            .plus(line(8, "M50 74 Q50 90 45 97"), circle(43, 98, 6));
    Figure moon = circle(19, 27, 17).minus(circle(26, 22, 14));
    return blade.plus(hilt).turned(48).plus(moon);
  }

  private static Figure die() {
    return box(14, 14, 72, 72, 14).minus(circle(50, 50, 8), circle(32, 32, 8).around(4)).turned(18);
  }

  private static Figure automaton() {
    Figure gear = circle(50, 50, 35).plus(path("M43 3 L57 3 L60 20 L40 20 Z").around(8));
    return gear.minus(oval(37, 45, 6.5, 9).symmetric(), line(5, "M39 65 Q50 71 61 65"));
  }

  private static Figure fan() {
    Figure leaf = path("M50 80 L37 24 Q50 8 63 24 Z").minus(circle(50, 80, 20));
    Figure fan = circle(50, 80, 9).plus(line(6, "M50 82 L50 98"));
    for (int degrees = -56; degrees <= 56; degrees += 28) {
      fan = fan.behind(leaf.turned(degrees, 50, 80), 3);
    }
    return fan.turned(-14);
  }

  private static Figure book() {
    Figure page = path("M47.5 24 Q34 12 13 15 L13 70 Q34 68 47.5 79 Z");
    Figure writing = line(4.5, "M22 31 Q31 31 39 36").plus(line(4.5, "M22 46 Q31 46 39 51"));
    Figure cover = line(5.5, "M5 26 L5 79 Q32 76 50 88");
    return page.minus(writing).plus(cover).symmetric();
  }

  private static Figure handbell() {
    Figure bell = path("M50.1 32 C30 32 30 50 27 64 Q25 72 17 78 L17 84 L50.1 84 Z").symmetric();
    Figure handle = line(8, "M50 22 L50 34").plus(circle(50, 12, 9).outline(6));
    return bell.minus(box(0, 69, 100, 4.5, 0))
        .behind(circle(50, 90, 9).minus(box(0, 0, 100, 87, 0)), 1)
        .plus(handle)
        .turned(22);
  }

  private static Figure runeBlade() {
    Figure blade = path("M36 32 L64 32 L64 82 L50 102 L36 82 Z");
    Figure hilt = line(8, "M50 6 L50 24").plus(circle(50, 4, 6.5), box(26, 21, 48, 8, 3));
    Figure rune = line(5, "M55 42 L44 57 L56 63 L46 79");
    Figure aura = line(6, "M22 44 L8 61 L22 78").symmetric();
    return blade.minus(rune).plus(hilt, aura);
  }

  private static Figure clawMarks() {
    Figure slash = path("M54 0 C32 30 34 70 50 102 C52 70 60 36 54 0 Z");
    return slash.plus(slash.moved(-26, -2), slash.moved(26, 2)).turned(28);
  }
}
