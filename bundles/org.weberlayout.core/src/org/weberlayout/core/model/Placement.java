package org.weberlayout.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Locations by object name. It may leave objects out, and may break the rules. */
public record Placement(Map<String, Location> locations) {
  public static final Placement EMPTY = new Placement(Map.of());

  public Placement {
    locations = Collections.unmodifiableMap(new LinkedHashMap<>(locations));
  }

  public Optional<Location> of(String object) {
    return Optional.ofNullable(locations.get(object));
  }

  public Placement with(String object, Location location) {
    Map<String, Location> moved = new LinkedHashMap<>(locations);
    moved.put(object, location);
    return new Placement(moved);
  }

  public boolean isEmpty() {
    return locations.isEmpty();
  }
}
