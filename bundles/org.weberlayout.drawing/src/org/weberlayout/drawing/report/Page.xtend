package org.weberlayout.drawing.report

import java.math.BigDecimal
import java.util.List
import java.util.Locale
import java.util.Optional
import org.weberlayout.core.model.Objective
import org.weberlayout.core.model.Problem
import org.weberlayout.core.replanning.MoveCurve
import org.weberlayout.core.report.Table
import org.weberlayout.core.text.Decimals
import org.weberlayout.core.text.Words
import org.weberlayout.drawing.compose.DrawingSheet
import org.weberlayout.drawing.format.Svg
import org.weberlayout.drawing.plan.Plan

import static extension org.weberlayout.core.report.Figures.*
import static extension org.weberlayout.drawing.format.Markup.escaped

/** The sections of the report. All text from the file goes through {@code escaped}. */
package final class Page {
  static val int MOST_LINKS = 15
  static val int MOST_RULES = 100

  val Plan plan
  val Problem problem
  val Optional<Comparison> comparison
  val Optional<MoveCurve> curve

  package new(Plan plan, Optional<Comparison> comparison, Optional<MoveCurve> curve) {
    this.plan = plan
    this.problem = plan.problem
    this.comparison = comparison
    this.curve = curve
  }

  def package CharSequence html() '''
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>«problem.name.escaped»: layout report</title>
    <style>
    «PageStyle.CSS»
    </style>
    </head>
    <body>
    <h1>«problem.name.escaped»</h1>
    <p class="note">«facts.join(" · ").escaped»</p>
    <div class="tiles">
    «FOR Tile tile : Tile.of(plan, comparison)»
      <div class="«tile.mood.name.toLowerCase(Locale.ROOT)»"><span>«tile.label»</span><b>«tile.value»</b>«tile.meaning»</div>
    «ENDFOR»
    </div>
    «plan.faultList»
    «IF curve.present»
      «MoveSections.curve(curve.get)»
    «ENDIF»
    «IF comparison.present»
      «comparison.get.after»
    «ELSE»
      <h2>Plan</h2>
      «plan.figure»
    «ENDIF»
    «IF !problem.rules.empty»
      «rules»
    «ENDIF»
    «IF comparison.present»
      «comparison.get.earlier»
    «ENDIF»
    «IF plan.links.placed > 0»
      «links»
    «ENDIF»
    «IF !plan.placement.empty»
      «plan.geometry.positions(plan.placement).positions»
    «ENDIF»
    <footer class="note">Made with Weber Layout. Distances are rectilinear, between centres.</footer>
    </body>
    </html>
  '''

  def private List<String> facts() {
    val List<String> facts = newArrayList
    
    facts += Words.count(problem.objects.size, "object") + " on " + plan.geometry.description
    facts += Words.count(problem.links.size, "link")
    if (!problem.rules.empty) {
      facts += Words.count(problem.rules.size, "rule")
    }
    if (!problem.unit.empty) {
      facts += "lengths in " + problem.unit
    }
    plan.method.ifPresent[String method|facts += "method " + method]
    facts
  }

  def private CharSequence faultList(Plan shown) '''
    «FOR String fault : shown.faults BEFORE '<ul class="faults">' AFTER "</ul>"»
      <li>«fault.escaped»</li>
    «ENDFOR»
  '''

  def private CharSequence figure(Plan shown) '''
    <figure>«Svg.of(shown, DrawingSheet.Style.FIGURE)»</figure>
  '''

  def private CharSequence after(Comparison found) '''
    <h2>After <small>cost «plan.evaluation.cost.get.brief», with «plan.moved.size» of «Words.count(problem.objects.size, "object")» moved</small></h2>
    «plan.figure»
    «MoveSections.list(plan, found.changed)»
  '''

  def private CharSequence earlier(Comparison found) '''
    <h2>Before«IF found.saving.present» <small>cost «found.saving.get.before.brief»</small>«ENDIF»</h2>
    «found.before.faultList»
    «found.before.figure»
  '''

  def private CharSequence rules() '''
    <h2>Rules«IF problem.rules.size > MOST_RULES» <small>«MOST_RULES» of «problem.rules.size», the broken ones first</small>«ENDIF»</h2>
    <div class="scroll"><table>
    <thead><tr><th>Rule<th class="n">In this plan«unit»<th>State</thead>
    «FOR RuleRow row : RuleRow.of(plan, MOST_RULES)»
      <tr><td>«row.statement.escaped»«IF row.measured.present»«row.measured.get.cell»«ELSE»<td>«ENDIF»
        «IF row.fault.present»<td class="bad">Broken: «row.fault.get.escaped»«ELSEIF row.placed»<td class="good">Kept«ELSE»<td>Not placed«ENDIF»
    «ENDFOR»
    </table></div>
  '''

  def private CharSequence links() {
    val List<LinkRow> rows = LinkRow.costliest(plan, comparison, MOST_LINKS)
    val Optional<BigDecimal> total = plan.evaluation.cost.filter[problem.objective == Objective.TOTAL]
    '''
      <h2>Costliest links«IF rows.size < problem.links.size» <small>«rows.size» of «problem.links.size»</small>«ENDIF»</h2>
      <div class="scroll"><table>
      <thead><tr><th>Between<th>And<th class="n">Weight<th class="n">Distance«unit»«IF rows.head.before.present»<th class="n">Cost before«ENDIF»<th class="n">Cost«IF total.present»<th class="n">Share«ENDIF»<th class="bar"></thead>
      «FOR LinkRow row : rows»
        <tr><td>«row.from.escaped»<td>«row.to.escaped»«row.weight.cell»«row.distance.cell»«IF row.before.present»«row.before.get.cell»«ENDIF»«row.cost.cell»
          «IF total.present»<td class="n">«row.cost.shareOf(total.get)»«ENDIF»<td class="bar"><i style="width:«row.cost.shareOf(rows.head.cost)»"></i>
      «ENDFOR»
      </table></div>
    '''
  }

  def private CharSequence positions(Table table) '''
    <h2>«table.title»</h2>
    <div class="scroll"><table>
    <thead><tr>«FOR int column : 0 ..< table.header.size»<th«IF table.rows.head.get(column) instanceof BigDecimal» class="n"«ENDIF»>«table.header.get(column).escaped»«ENDFOR»</thead>
    «FOR List<Object> row : table.rows»
      «val String name = row.head.toString»
      <tr><td>«name.escaped»«IF problem.object(name).get.pin.present» <small>pinned</small>«ENDIF»«FOR Object value : row.tail»«value.exactCell»«ENDFOR»
    «ENDFOR»
    </table></div>
  '''

  def private String unit() {
    if (problem.unit.empty) "" else ''' («problem.unit.escaped»)'''
  }

  def private static String cell(BigDecimal value) {
    '<td class="n">' + value.brief
  }

  def private static String exactCell(Object value) {
    if (value instanceof BigDecimal) '<td class="n">' + Decimals.plain(value) else "<td>" + value.toString.escaped
  }

  def private static String shareOf(BigDecimal part, BigDecimal whole) {
    Decimals.percent(Decimals.fraction(part, whole))
  }
}
