package org.weberlayout.exchange.site;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Site;

/** A site of any kind, as the lists that texts and tables hold. What a kind lacks is empty. */
public record SiteParts(
    List<Line> lines,
    List<LineZone> lineZones,
    Optional<Rectangle> bounds,
    List<Area> zones,
    List<Area> regions,
    BigDecimal clearance) {
  public static SiteParts of(Site site) {
    return SiteFormat.of(site.kind()).parts(site);
  }
}
