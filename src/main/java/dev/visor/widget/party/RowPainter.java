package dev.visor.widget.party;

import static java.util.Objects.requireNonNull;

import dev.visor.scene.Rgba;
import dev.visor.widget.party.Member.Gauge;
import dev.visor.widget.party.Member.JobLevel;
import dev.visor.widget.party.Member.Marker;
import dev.visor.widget.party.Member.Selection;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Part;
import dev.visor.widget.party.layout.Row;
import dev.visor.world.Catalog;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Paints one member once, by walking a row's elements from back to front. */
final class RowPainter {
  private static final float SUB_TARGET_OPACITY = 0.5f;
  private static final String UNKNOWN = "?";

  /** Classes' colours are made for text, and are too pale behind an emblem or a name. */
  private static final Rgba SHADE = new Rgba(0xA8A8A8FF);

  /** The usual length of a job's code. A longer one needs a space before its level. */
  private static final int SHORT_CODE = 3;

  private final PaintContext context;
  private final Element root;
  private final Member member;
  private final boolean hovered;
  private final Map<Part, BarAnimation> animations;
  private final KeptIcons icons;
  private final PaintTimes clocks;
  private final Catalog.@Nullable JobInfo job;
  private final @Nullable Rgba classColor;
  private final Rgba roleColor;
  private final Sketch sketch;
  private final @Nullable CastProgress cast;
  private final RowStates states;

  RowPainter(
      PaintContext context,
      Row row,
      Member member,
      boolean hovered,
      Map<Part, BarAnimation> animations,
      KeptIcons icons,
      PaintTimes clocks) {
    this.context = context;
    this.root = row.root();
    this.member = member;
    this.hovered = hovered;
    this.animations = animations;
    this.icons = icons;
    this.clocks = clocks;
    job = member.job() == null ? null : member.job().job();
    classColor = job == null || job.color() == null ? null : Rgba.opaque(job.color());
    roleColor =
        classColor != null ? classColor : job == null ? Rgba.WHITE : row.roleColor(job.role());
    sketch = new Sketch(context, roleColor);
    cast = root.child(Part.CAST) == null ? null : CastProgress.of(member.cast(), clocks);
    states = new RowStates(root, member, cast != null, context.catalog());
  }

  Sketch paint(Transform at) {
    children(
        root,
        at,
        (child, unused) -> {
          sketch.fade(
              states.holds(child)
                      || child.part() == Part.ROW_BACKGROUND
                      || child.part() == Part.GROUP_NUMBER
                  ? 1
                  : states.opacity());
          element(child, at);
        });
    return sketch;
  }

  private void children(Element parent, Transform at, BiConsumer<Element, Transform> painter) {
    for (Element child : parent.children()) {
      if (!states.hides(child)) {
        painter.accept(child, at);
      }
    }
  }

  private void element(Element element, Transform parent) {
    Transform at = parent.of(element);
    Member.Whereabouts where = member.whereabouts();
    switch (element.part()) {
      case GROUP -> children(element, at, this::element);
      case IMAGE, ROW_BACKGROUND -> sketch.image(element, at);
      case TEXT -> sketch.text(element, at, element.get(Params.TEXT));
      case HOVER -> imageIf(hovered, element, at);
      case CURSOR -> cursor(element, at);
      case NAME ->
          sketch.text(
              element,
              at,
              member.name(),
              classColor != null && element.get(Params.COLOR_BY_CLASS) ? classColor : nameColor());
      case ZONE -> sketch.text(element, at, zone(element));
      case JOB -> sketch.text(element, at, jobText(member.job(), element, " "));
      case SUB_JOB -> sketch.text(element, at, jobText(member.subJob(), element, " "));
      case JOBS -> sketch.text(element, at, bothJobs(element));
      case SLOT -> sketch.text(element, at, member.slot() > 0 ? "" + member.slot() : "");
      case GROUP_NUMBER -> sketch.text(element, at, member.slot() == 1 ? "" + member.group() : "");
      case TARGET_NAME ->
          sketch.text(
              element,
              at,
              element.get(Params.ONLY_WITHOUT_TP) && hasTp() ? "" : member.targetName());

      case HP -> gauge(element, at, member.vitals().hp());
      case MP -> gauge(element, at, member.vitals().mp());
      case TP -> gauge(element, at, member.vitals().tp());
      case JOB_ICON -> jobIcon(element, at);
      case PARTY_LEADER -> imageIf(member.place().partyLeader(), element, at);
      case ALLIANCE_LEADER -> imageIf(member.place().allianceLeader(), element, at);
      case QUARTERMASTER -> imageIf(member.place().quartermaster(), element, at);
      case NEAR -> imageIf(where.marker() == Marker.NEAR, element, at);
      case FAR -> imageIf(where.marker() == Marker.FAR, element, at);
      case DISTANCE -> sketch.text(element, at, where.distance());
      case BUFFS ->
          new BuffPainter(sketch, context.catalog(), clocks, icons)
              .paint(element, at, member.buffs(), states::hides, this::element);
      case CAST -> castBar(element, at);
      case LOW_HP, REMOVABLE, OUT_OF_RANGE, DEAD, OUT_OF_ZONE, AWAY, OFFLINE -> state(element, at);
      default -> throw new IllegalArgumentException(element + " is painted by its parent");
    }
  }

  private boolean hasTp() {
    return context.catalog().rules().hasPower();
  }

  private void imageIf(boolean shown, Element image, Transform at) {
    if (shown) {
      sketch.image(image, at);
    }
  }

  private void cursor(Element cursor, Transform at) {
    if (member.selection() != Selection.NONE) {
      float opacity = member.selection() == Selection.TARGET ? 1 : SUB_TARGET_OPACITY;
      sketch.image(cursor, at, cursor.get(Params.SIZE), Sketch.colorOf(cursor).faded(opacity));
    }
  }

  private @Nullable Rgba nameColor() {
    return switch (member.claim()) {
      case NO_MONSTER -> null;
      case UNCLAIMED -> root.find(Params.ENEMY_COLOR);
      case OWN -> root.find(Params.OWN_CLAIM_COLOR);
      case OTHERS -> root.find(Params.OTHER_CLAIM_COLOR);
    };
  }

  private String zone(Element text) {
    Catalog.ZoneInfo zone = member.whereabouts().otherZone();
    return zone == null
        ? ""
        : "(" + (text.get(Params.SHORT) ? zone.shortName() : zone.name()) + ")";
  }

  private String bothJobs(Element text) {
    if (text.get(Params.ONLY_LEVEL)) {
      return member.job() == null || member.job().level() == 0 ? "" : "" + member.job().level();
    }
    String main = jobText(member.job(), text, "");
    String sub = jobText(member.subJob(), text, "");
    return main.isEmpty() || sub.isEmpty() ? main : main + "/" + sub;
  }

  private static String jobText(@Nullable JobLevel job, Element text, String gap) {
    if (job == null) {
      return "";
    }
    String code = job.job() == null ? "???" : job.job().code();
    boolean word = job.job() != null && code.length() > SHORT_CODE;
    String shown = word ? requireNonNull(job.job()).name() : code;
    return job.level() > 0 && text.get(Params.SHOW_LEVEL)
        ? shown + (word ? " " : gap) + job.level()
        : shown;
  }

  private void gauge(Element element, Transform place, Gauge gauge) {
    if ((element.part() == Part.TP && !hasTp())
        || (member.isElsewhere() && element.get(Params.HIDE_OUTSIDE_ZONE))
        || (!member.vitals().hasMp() && element.get(Params.HIDE_WITHOUT_MP, false))) {
      return;
    }
    GaugeColors colors = GaugeColors.of(element, gauge);
    boolean friend = element.part() == Part.HP && member.claim() == Member.Claim.NO_MONSTER;
    Catalog.PoolInfo pool = gauge.pool();
    Rgba fill =
        pool != null
            ? Rgba.opaque(pool.color())
            : colors.bar() == null && friend ? root.find(Params.FRIEND_BAR) : colors.bar();
    Integer value = gauge.value();
    Double percent = gauge.percent();
    children(
        element,
        place,
        (child, parent) -> {
          Transform at = parent.of(child);
          switch (child.part()) {
            case BAR -> animatedBar(child, at, element.part(), gauge.fill(), fill);
            case VALUE ->
                sketch.text(
                    child,
                    at,
                    value == null ? UNKNOWN : value.toString(),
                    value == null ? null : colors.text());
            case PERCENT ->
                sketch.text(
                    child, at, percent == null ? UNKNOWN : percent.intValue() + "%", colors.text());
            case POOL_NAME ->
                sketch.text(child, at, pool == null ? child.get(Params.TEXT) : pool.name());
            case TP_FULL -> imageIf(gauge.isFullTp(), child, at);
            default -> element(child, parent);
          }
        });
  }

  private void animatedBar(
      Element bar, Transform at, Part gauge, double value, @Nullable Rgba color) {
    BarAnimation animation = animations.computeIfAbsent(gauge, unused -> new BarAnimation());
    double speed = bar.get(Params.ANIM_SPEED);
    animation.approach(value, speed, context.step(), clocks.animationTime);
    if (clocks.settled) {
      animation.jumpTo(value);
    }
    boolean dims = bar.get(Params.DIM_BY_RANGE) && root.part() != Part.TARGET_BAR;
    float opacity = dims ? member.whereabouts().reach().barOpacity : 1;
    BarPainter painter = new BarPainter(value, animation.shown(), color, opacity);
    if (painter.showsAnimation(bar, at)) {
      clocks.animationChangesAt(animation.nextChange(speed, context.step()));
    } else {
      animation.jumpTo(value);
      painter = new BarPainter(value, value, color, opacity);
    }
    bar(bar, at, painter);
  }

  private void bar(Element bar, Transform at, BarPainter painter) {
    children(bar, at, (child, unused) -> painter.paint(bar, child, at, sketch, this::element));
  }

  private void jobIcon(Element icon, Transform place) {
    if (job == null) {
      return;
    }
    String code = job.emblem();
    Rgba tile = classColor == null ? roleColor : Sketch.multiply(classColor, SHADE);
    children(
        icon,
        place,
        (child, parent) -> {
          Transform at = parent.of(child);
          switch (child.part()) {
            case JOB_HIGHLIGHT -> imageIf(member.selection() == Selection.TARGET, child, at);
            case JOB_BACKGROUND -> sketch.image(child, at, child.get(Params.SIZE), tile);
            case JOB_EMBLEM ->
                sketch.picture(
                    child,
                    at,
                    child.get(Params.SIZE),
                    Sketch.colorOf(child),
                    context.assets().jobIcon(icon.get(Params.PATH), code));
            default -> element(child, parent);
          }
        });
  }

  private void castBar(Element element, Transform place) {
    CastProgress progress = cast;
    if (progress == null) {
      return;
    }
    children(
        element,
        place,
        (child, parent) -> {
          Transform at = parent.of(child);
          switch (child.part()) {
            case BAR ->
                bar(
                    child,
                    at,
                    BarPainter.still(progress.fill(context.step(), BarPainter.length(child, at))));
            case CAST_NAME -> sketch.text(child, at, progress.name(context.catalog()));
            case CAST_TIME -> sketch.text(child, at, progress.timeLeft());
            default -> element(child, parent);
          }
        });
  }

  private void state(Element state, Transform place) {
    if (!states.holds(state)) {
      return;
    }
    children(
        state,
        place,
        (child, parent) -> {
          if (child.part() == Part.STATE_TEXT) {
            String own = child.get(Params.TEXT);
            sketch.text(child, parent.of(child), own.isEmpty() ? states.caption(state) : own);
          } else {
            element(child, parent);
          }
        });
  }
}
