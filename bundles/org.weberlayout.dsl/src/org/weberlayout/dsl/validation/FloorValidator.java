package org.weberlayout.dsl.validation;

import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.text.Code;

/** A file with a plane, whose objects are rectangles. */
final class FloorValidator extends PlaneValidator {
  FloorValidator(Declarations model, NameValidator names, Findings findings) {
    super(model, names, findings);
  }

  @Override
  void checkObjects() {
    for (ObjectStatement object : model.all(ObjectStatement.class)) {
      if (object.getLength() == null || object.getWidth() == null) {
        String message =
            Names.spell(object.getName())
                + " needs 'length L width W': a file has all points or all rectangles";
        findings.error(Code.MISSING_LENGTH, () -> NameValidator.place(object), message);
      }
      checkLimits(object, names::checkRegion);
    }
  }

  @Override
  boolean hasSizedObjects() {
    return true;
  }

  @Override
  Site site() {
    PlaneSite plane = plane();
    return new FloorSite(plane.bounds(), plane.zones(), plane.regions(), clearance());
  }
}
