package org.weberlayout.drawing.report

import java.util.List
import java.util.Optional
import org.weberlayout.core.replanning.MoveCurve
import org.weberlayout.core.replanning.text.ReplanningText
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
  static val int FIGURE_COLUMNS = 4

  private new() {
  }

  def package static CharSequence curve(MoveCurve curve) {
    val Scene chart = new MoveChart(curve, CHART_WIDTH, CHART_HEIGHT, TextWidths.ESTIMATED).draw(Optional.empty)
    val List<List<String>> rows = ReplanningText.moves(curve)
    '''
      <h2>What each move saves <small>«ReplanningText.advice(curve).orElse("")»</small></h2>
      <figure>«Svg.of(chart, "The saving against the number of moves")»</figure>
      <div class="scroll"><table>
      <thead>«rows.head.cells("th")»</thead>
      «FOR List<String> row : rows.tail»
        «row.cells("td")»
      «ENDFOR»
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

  def private static CharSequence cells(List<String> row, String tag) {
    '''<tr>«FOR int column : 0 ..< row.size»<«tag»«IF column < FIGURE_COLUMNS» class="n"«ENDIF»>«row.get(column).escaped»«ENDFOR»'''
  }
}
