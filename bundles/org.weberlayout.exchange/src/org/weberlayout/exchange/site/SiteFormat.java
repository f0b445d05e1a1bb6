package org.weberlayout.exchange.site;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.model.SiteKind;

/** What each kind of site has in texts and tables. */
public enum SiteFormat {
  LINES("object,line,x,y,length,width,pinned,allowed lines,left edge,right edge") {
    @Override
    SiteParts parts(Site site) {
      LineSite shop = (LineSite) site;
      return new SiteParts(
          shop.lines(), shop.zones(), Optional.empty(), List.of(), List.of(), shop.clearance());
    }

    @Override
    public Site site(SiteParts parts) {
      return new LineSite(parts.lines(), parts.lineZones(), parts.clearance());
    }
  },
  PLANE("object,x,y,width,pinned") {
    @Override
    SiteParts parts(Site site) {
      PlaneSite plane = (PlaneSite) site;
      return new SiteParts(
          List.of(), List.of(), plane.bounds(), plane.zones(), plane.regions(), BigDecimal.ZERO);
    }

    @Override
    public Site site(SiteParts parts) {
      return new PlaneSite(parts.bounds(), parts.zones(), parts.regions());
    }
  },
  FLOOR("object,x,y,angle,length,width,rotatable,pinned,allowed regions") {
    @Override
    SiteParts parts(Site site) {
      FloorSite floor = (FloorSite) site;
      return new SiteParts(
          List.of(), List.of(), floor.bounds(), floor.zones(), floor.regions(), floor.clearance());
    }

    @Override
    public Site site(SiteParts parts) {
      return new FloorSite(parts.bounds(), parts.zones(), parts.regions(), parts.clearance());
    }
  };

  /** Of the table of objects. */
  public final List<String> columns;

  SiteFormat(String columns) {
    this.columns = List.of(columns.split(","));
  }

  public static SiteFormat of(SiteKind kind) {
    return switch (kind) {
      case LINES -> LINES;
      case PLANE -> PLANE;
      case FLOOR -> FLOOR;
    };
  }

  abstract SiteParts parts(Site site);

  public abstract Site site(SiteParts parts);

  public boolean hasLines() {
    return columns.contains("line");
  }

  /** Whether objects have lengths, and so a clearance. */
  public boolean hasSizes() {
    return columns.contains("length");
  }

  /** Whether objects need a width too, and may turn. */
  public boolean hasRectangles() {
    return columns.contains("angle");
  }

  /** As a table of settings names it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
