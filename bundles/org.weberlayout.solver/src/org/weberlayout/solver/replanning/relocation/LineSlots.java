package org.weberlayout.solver.replanning.relocation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** On lines a slot is part of a block, and the pose is the block's number. */
final class LineSlots extends SiteSlots {
  private final List<Block> blocks;
  private final long leastBetweenLines;

  LineSlots(Problem problem, Placement today) {
    super(new LengthScale(problem, today, measures((LineSite) problem.site())));
    LineSite site = (LineSite) problem.site();
    blocks = Blocks.of(site);
    long[] heights = site.lines().stream().map(Line::y).mapToLong(scale::units).sorted().toArray();
    leastBetweenLines =
        IntStream.range(1, heights.length)
            .mapToLong(line -> heights[line] - heights[line - 1])
            .min()
            .orElse(CentreRange.FAR);
  }

  private static List<BigDecimal> measures(LineSite site) {
    return site.lines().stream().flatMap(line -> Stream.of(line.length(), line.y())).toList();
  }

  @Override
  List<Slot> of(LayoutObject object) {
    long half = scale.units(Decimals.half(object.length())) - scale.slack;
    List<Slot> slots = new ArrayList<>();
    for (int pose = 0; pose < blocks.size(); pose++) {
      Block block = blocks.get(pose);
      long y = scale.units(block.line().y());
      CentreRange centres =
          new CentreRange(scale.units(block.from()) + half, scale.units(block.to()) - half, y, y);
      if (object.mayStandOn(block.line().name()) && !centres.isEmpty()) {
        slots.add(new Slot(pose, centres));
      }
    }
    return slots;
  }

  @Override
  int pose(Location at) {
    for (int pose = 0; pose < blocks.size(); pose++) {
      if (blocks.get(pose).holds(at)) {
        return pose;
      }
    }
    return Positions.UNPLACED;
  }

  @Override
  Location location(int pose, long x, long y) {
    return Location.on(blocks.get(pose).line(), scale.length(x));
  }

  @Override
  boolean keepApart(int pose, int otherPose) {
    return pose == otherPose;
  }

  @Override
  long leastDistance(long halfLengths, long halfShortSides, long clearance) {
    return Math.min(halfLengths, leastBetweenLines);
  }

  @Override
  boolean stacks() {
    return false;
  }
}
