package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;

/** Finds each label a place where it covers no other. A label with no such place is left out. */
final class LabelPlacer {
  static final double LONGEST_OUTSIDE = 190;

  private static final List<TextStyle> SIZES =
      List.of(TextStyle.NORMAL, TextStyle.SMALL, TextStyle.TINY);
  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[ _/-])|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final int LONGEST_WRAPPED = 120;
  private static final double INSET = 2;
  private static final double LINK_INSET = 11;
  private static final int TIERS = 3;

  /** Sides before corners, as (right, down). */
  private static final int[][] COMPASS = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private final SceneBuilder scene;
  private final Occupancy marks;
  private final Occupancy bodies;
  private final Occupancy objects;
  private final Occupancy leaders;
  private final Occupancy arrowheads;
  private final List<List<Point>> links;

  LabelPlacer(SceneBuilder scene, List<List<Point>> links) {
    this.scene = scene;
    this.links = links;
    objects = new Occupancy(scene.frame());
    leaders = new Occupancy(scene.frame());
    arrowheads = new Occupancy(scene.frame());
    marks = new Occupancy(scene.frame());
    bodies = new Occupancy(scene.frame());
  }

  /** No label may cover this. */
  void avoidMark(Bounds mark) {
    marks.take(mark);
  }

  /** Only the name of the object that it points into may cover this. */
  void avoidArrowhead(Point tip) {
    arrowheads.take(Bounds.around(tip, 16, 16));
  }

  /** Only a label inside it may cover this. */
  void avoidBody(Body body) {
    bodies.take(body.bounds());
    if (body.kind() == Body.Kind.OBJECT) {
      objects.take(body.bounds());
    }
  }

  /** Tries level text, wrapped and ever smaller, and then text that runs upward. */
  boolean inside(Body body) {
    // Links end just inside a rectangle.
    return body.isRectangle() && insideLevel(body, LINK_INSET, SIZES.subList(0, 2))
        || insideLevel(body, INSET, SIZES)
        || insideUpright(body);
  }

  private boolean insideLevel(Body body, double inset, List<TextStyle> sizes) {
    String text = body.name();
    Bounds room =
        body.bounds()
            .within(scene.frame())
            .orElse(body.bounds())
            .grown(-inset, (INSET - inset) * 0.7);
    if (text.length() > LONGEST_WRAPPED || room.width() + 2 * INSET < TextStyle.TINY.size()) {
      return false;
    }
    for (TextStyle type : sizes) {
      List<String> lines = wrapped(text, type, room.width());
      double width = lines.stream().mapToDouble(line -> scene.width(line, type)).max().orElse(0);
      Bounds block = Bounds.around(room.centre(), width, lines.size() * type.lineHeight());
      if (room.contains(block) && isFreeIn(body, block)) {
        for (int i = 0; i < lines.size(); i++) {
          Point centre = new Point(room.centre().x(), block.top() + (i + 0.5) * type.lineHeight());
          putInside(body, lines.get(i), level(lines.get(i), type, centre), type, Flow.CENTRED);
        }
        return true;
      }
    }
    return false;
  }

  private boolean insideUpright(Body body) {
    String text = body.name();
    Bounds room = body.bounds().within(scene.frame()).orElse(body.bounds());
    // A narrow zone must still show its hatching.
    Bounds upright = room.grown(body.isObject() ? 0 : -2 * INSET, -1);
    for (TextStyle type : SIZES.subList(1, SIZES.size())) {
      Bounds block = Bounds.around(room.centre(), type.size(), scene.width(text, type));
      if (upright.contains(block) && isFreeIn(body, block)) {
        putInside(body, text, block, type, Flow.UPWARD);
        return true;
      }
    }
    return false;
  }

  /** On an object that has strayed into a zone, the zone's name would be taken for its own. */
  private boolean isFreeIn(Body body, Bounds place) {
    return marks.isFree(place) && (body.isObject() || objects.isFree(place));
  }

  /** Above or below a body on a line, at the end of a leader that slants if it must. */
  boolean beside(Role role, String text, Bounds body, boolean preferBelow, double room) {
    TextStyle type = TextStyle.SMALL;
    String shown = scene.shortened(text, type, LONGEST_OUTSIDE);
    double width = scene.width(shown, type);
    double x = body.centre().x();
    double aside = Math.max(0, width / 2 - 3);
    double[] shifts = {0, -aside, aside, -aside - 10, aside + 10, -aside - 22, aside + 22};
    for (int side : preferBelow ? new int[] {1, -1} : new int[] {-1, 1}) {
      Point foot = new Point(x, side > 0 ? body.bottom() : body.top());
      for (double reach = 8; reach + type.lineHeight() <= room; reach += type.lineHeight() + 1) {
        for (double shift : shifts) {
          Point centre = new Point(x + shift, foot.y() + side * (reach + type.lineHeight() / 2));
          Bounds place = Bounds.around(centre, width, type.lineHeight());
          Point tip = place.grown(-3, 0).nearest(foot);
          Bounds leader = Bounds.between(foot, tip).grown(1, -1);
          // Bodies are named from the left, so only a leader that slants left can cross another.
          if (isOpen(place) && marks.isFree(leader) && (tip.x() >= x || leaders.isFree(leader))) {
            lead(foot, tip);
            put(role, shown, place, type, Flow.CENTRED, true);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Next to a marker, or further off at the end of a leader. */
  boolean around(Role role, String text, TextStyle type, Bounds marker) {
    return around(role, text, type, marker, false);
  }

  /** A name among rectangles could be any one's, so its leader starts within its own. */
  boolean outside(Body rectangle) {
    return around(Role.NAME, rectangle.name(), TextStyle.SMALL, rectangle.bounds(), true);
  }

  private boolean around(Role role, String text, TextStyle type, Bounds marker, boolean within) {
    String shown = scene.shortened(text, type, LONGEST_OUTSIDE);
    double width = scene.width(shown, type);
    Point from = marker.centre();
    for (int tier = 0; tier < TIERS; tier++) {
      List<Bounds> places = new ArrayList<>();
      for (int[] way : COMPASS) {
        double gap = (way[0] * way[1] == 0 ? 3.5 : 1) + tier * 16;
        Point centre =
            new Point(
                from.x() + way[0] * ((marker.width() + width) / 2 + gap),
                from.y() + way[1] * ((marker.height() + type.lineHeight()) / 2 + gap));
        Bounds place = Bounds.around(centre, width, type.lineHeight());
        Point tip = place.nearest(from);
        if (tier == 0 || marks.isFree(Bounds.between(marker.nearest(tip), tip))) {
          places.add(place);
        }
      }
      Optional<Bounds> best = clearest(places);
      if (best.isPresent()) {
        if (tier > 0 || within) {
          Point tip = best.get().nearest(from);
          lead(marker.nearest(tip).towards(from, within ? 0.6 : 0), tip);
        }
        put(role, shown, best.get(), type, Flow.CENTRED, true);
        return true;
      }
    }
    return false;
  }

  /** Centred on one of the spots. */
  boolean onAny(Role role, String text, TextStyle type, List<Point> spots) {
    Optional<Bounds> place = clearest(spots.stream().map(spot -> level(text, type, spot)).toList());
    place.ifPresent(found -> put(role, text, found, type, Flow.CENTRED, true));
    return place.isPresent();
  }

  /** As {@link #onAny}, and over objects if it must be. */
  boolean onAnyOrOverObjects(Role role, String text, TextStyle type, List<Point> spots) {
    if (onAny(role, text, type, spots)) {
      return true;
    }
    Optional<Bounds> over =
        spots.stream()
            .map(spot -> level(text, type, spot))
            .filter(
                place ->
                    scene.frame().contains(place)
                        && marks.isFree(place.grown(3, 0))
                        && arrowheads.isFree(place))
            .findFirst();
    over.ifPresent(place -> put(role, text, place, type, Flow.CENTRED, true));
    return over.isPresent();
  }

  /** Of the open places, the first of those that the fewest links run through. */
  private Optional<Bounds> clearest(List<Bounds> places) {
    return places.stream().filter(this::isOpen).min(Comparator.comparingLong(this::crossings));
  }

  private long crossings(Bounds place) {
    Bounds padded = place.grown(2, 1);
    return links.stream()
        .filter(
            link ->
                IntStream.range(1, link.size())
                    .anyMatch(i -> !padded.cut(link.get(i - 1), link.get(i)).isEmpty()))
        .count();
  }

  private Bounds level(String text, TextStyle type, Point centre) {
    return Bounds.around(centre, scene.width(text, type), type.lineHeight());
  }

  private boolean isOpen(Bounds place) {
    Bounds padded = place.grown(3, 0);
    return scene.frame().contains(place)
        && marks.isFree(padded)
        && bodies.isFree(padded)
        && leaders.isFree(place)
        && arrowheads.isFree(place);
  }

  private void lead(Point foot, Point tip) {
    scene.path(Role.NOTE, 0.7, List.of(foot, tip));
    leaders.take(Bounds.between(foot, tip).grown(1, 0));
  }

  /** A rectangle's own colour keeps the links that run over it out of its name. */
  private void putInside(Body body, String text, Bounds place, TextStyle type, Flow flow) {
    if (body.isRectangle() && body.role() != Role.BROKEN) {
      place
          .grown(1.5, 0)
          .within(body.bounds().grown(-1, -1))
          .ifPresent(patch -> scene.fill(body.role(), patch));
    }
    put(body.isObject() ? Role.NAME : Role.NOTE, text, place, type, flow, !body.isObject());
  }

  private void put(
      Role role, String text, Bounds place, TextStyle type, Flow flow, boolean backed) {
    if (backed) {
      scene.fill(Role.BACKING, place.grown(1.5, 0));
    }
    scene.text(role, text, place, type, flow);
    marks.take(place);
  }

  private List<String> wrapped(String text, TextStyle type, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : WORD_BREAK.split(text)) {
      if (!line.isBlank() && scene.width((line + word).strip(), type) > width) {
        lines.add(line.strip());
        line = "";
      }
      line += word;
    }
    lines.add(line.strip());
    return lines;
  }
}
