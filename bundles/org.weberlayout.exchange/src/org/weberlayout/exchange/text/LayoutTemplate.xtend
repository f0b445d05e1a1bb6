package org.weberlayout.exchange.text

import java.math.BigDecimal
import java.util.List
import org.weberlayout.core.model.Anchor
import org.weberlayout.core.model.Area
import org.weberlayout.core.model.LayoutObject
import org.weberlayout.core.model.Line
import org.weberlayout.core.model.LineZone
import org.weberlayout.core.model.Location
import org.weberlayout.core.model.Objective
import org.weberlayout.core.model.Placement
import org.weberlayout.core.model.Problem
import org.weberlayout.core.model.Rectangle
import org.weberlayout.exchange.site.SiteParts

import static extension org.weberlayout.core.text.Decimals.plain
import static extension org.weberlayout.core.text.Names.spell

/** A file up to its flows: the settings, the site and the objects. */
package final class LayoutTemplate {
  final Problem problem
  final Placement placement

  package new(Problem problem, Placement placement) {
    this.problem = problem
    this.placement = placement
  }

  package def CharSequence file(List<String> comments) '''
    «FOR String comment : comments»
      // «comment»
    «ENDFOR»
    layout «problem.name.spell»
    «IF !problem.unit.empty»
      unit «problem.unit.spell»
    «ENDIF»
    minimize «IF problem.objective === Objective.MAX»max«ELSE»total«ENDIF»
    «site(SiteParts.of(problem.site))»
    «FOR Anchor point : problem.points»
      point «point.name.spell» at «pair(point.x, point.y)»
    «ENDFOR»
    «IF !problem.objects.empty»

      «FOR LayoutObject object : problem.objects»
        «val Location location = object.pin.orElse(placement.of(object.name).orElse(null))»
        «IF location !== null»
          «at(location)»
        «ENDIF»
        object «object.name.spell»«size(object)»«rules(object)»
      «ENDFOR»
    «ENDIF»
  '''

  private def CharSequence site(SiteParts site) '''
    «IF site.clearance.signum > 0»
      clearance «site.clearance.plain»
    «ENDIF»

    «FOR Line line : site.lines»
      line «line.name.spell» length «line.length.plain»«IF site.lines.size > 1 || line.y.signum != 0» at y «line.y.plain»«ENDIF»
    «ENDFOR»
    «FOR LineZone zone : site.lineZones»
      zone «zone.name.spell» on «zone.line.spell» from «zone.from.plain» to «zone.to.plain»
    «ENDFOR»
    «IF site.lines.empty»
      plane«IF site.bounds.present» «corners(site.bounds.get)»«ENDIF»
    «ENDIF»
    «FOR Area zone : site.zones»
      zone «zone.name.spell» «corners(zone.shape)»
    «ENDFOR»
    «FOR Area region : site.regions»
      region «region.name.spell» «corners(region.shape)»
    «ENDFOR»
  '''

  private def CharSequence at(Location location) {
    if (location.line.present) {
      '''@at(line = «location.line.get.spell», x = «location.x.plain»)'''
    } else {
      '''@at(x = «location.x.plain», y = «location.y.plain»«IF location.turned», angle = «location.angle»«ENDIF»)'''
    }
  }

  private def CharSequence size(LayoutObject object)
    '''«IF object.length.signum > 0» length «object.length.plain»«ENDIF»«IF object.width.present» width «object.width.get.plain»«ENDIF»'''

  private def CharSequence rules(LayoutObject object)
    '''«IF object.rotatable» rotatable«ENDIF»«FOR String line : object.lines BEFORE ' on ' SEPARATOR ', '»«line.spell»«ENDFOR»«IF object.pin.present» pinned«ENDIF»'''

  private def CharSequence corners(Rectangle shape)
    '''from «pair(shape.left, shape.bottom)» to «pair(shape.right, shape.top)»'''

  private def CharSequence pair(BigDecimal x, BigDecimal y) '''(«x.plain», «y.plain»)'''
}
