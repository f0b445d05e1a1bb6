package org.weberlayout.drawing.report

import java.util.List
import java.util.Optional
import org.weberlayout.core.replanning.MoveCurve
import org.weberlayout.core.replanning.MoveStep
import org.weberlayout.core.text.Decimals
import org.weberlayout.core.text.Words
import org.weberlayout.drawing.compose.MoveChart
import org.weberlayout.drawing.format.Svg
import org.weberlayout.drawing.plan.Plan
import org.weberlayout.drawing.scene.Scene
import org.weberlayout.drawing.scene.TextWidths

import static extension org.weberlayout.core.report.Figures.*
import static extension org.weberlayout.drawing.format.Markup.escaped

/** The report's sections on re-planning. */
package final class MoveSections {
  static val double CHART_WIDTH = 1000
  static val double CHART_HEIGHT = 300

  private new() {
  }

  def package static CharSequence curve(MoveCurve curve) {
    val Scene chart = new MoveChart(curve, CHART_WIDTH, CHART_HEIGHT, TextWidths.ESTIMATED).draw(Optional.empty)
    '''
      <h2>What each move saves</h2>
      <figure>«Svg.of(chart, "The saving against the number of moves")»</figure>
      <div class="scroll"><table>
      <thead><tr><th class="n">Moves<th class="n">Cost<th class="n">Saving<th class="n">Share<th>Proven<th>Objects to move</thead>
      «FOR MoveStep step : curve.steps»
        «row(curve, step.moves.toString, step)»
      «ENDFOR»
      «row(curve, "any", curve.unlimited)»
      </table></div>
    '''
  }

  def package static CharSequence list(Plan plan, List<String> names) '''
    <h2>Moves</h2>
    <div class="scroll"><table>
    <thead><tr><th>Object<th>From<th>To</thead>
    «FOR String name : names»
      <tr><td>«name.escaped»<td>«plan.earlier.of(name).map[place.escaped].orElse("<small>new</small>")»<td>«plan.placement.of(name).get.place.escaped»
    «ENDFOR»
    </table></div>
  '''

  def private static CharSequence row(MoveCurve curve, String moves, MoveStep step) '''
    <tr><td class="n">«moves»<td class="n">«step.cost.map[brief].orElse("none")»<td class="n">«curve.saving(step).map[brief].orElse("")»
      <td class="n">«curve.share(step).map[Decimals.percent(it)].orElse("")»<td>«IF step.proven»yes«ELSE»no«ENDIF»<td>«Words.list(step.moved).escaped»
  '''
}
