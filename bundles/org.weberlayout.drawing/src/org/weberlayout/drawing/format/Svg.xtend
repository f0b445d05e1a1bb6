package org.weberlayout.drawing.format

import java.util.List
import org.weberlayout.drawing.compose.DrawingSheet
import org.weberlayout.drawing.plan.Plan
import org.weberlayout.drawing.scene.Bounds
import org.weberlayout.drawing.scene.Hatching
import org.weberlayout.drawing.scene.HitArea
import org.weberlayout.drawing.scene.Point
import org.weberlayout.drawing.scene.Role
import org.weberlayout.drawing.scene.Scene
import org.weberlayout.drawing.scene.Shape
import org.weberlayout.drawing.scene.TextWidths
import org.weberlayout.drawing.scene.Theme

import static extension org.weberlayout.drawing.format.Markup.*

/** Plain SVG with no style sheet and no ids, so that office programs read it and pages embed it. */
final class Svg {
  private new() {
  }

  def static String of(Plan plan, DrawingSheet.Style style) {
    of(DrawingSheet.of(plan, style, TextWidths.ESTIMATED).scene, plan.problem.name + ": " + plan.summary)
  }

  def static String of(Scene scene, String label) {
    '''
      <svg xmlns="http://www.w3.org/2000/svg" width="«scene.width.number»" height="«scene.height.number»" viewBox="0 0 «scene.width.number» «scene.height.number»" role="img" aria-label="«label.escaped»" font-family="Arial, Helvetica, 'Liberation Sans', sans-serif" stroke-linejoin="round">
      <rect width="100%" height="100%" fill="«Role.PAPER.paint.fill.colour»"/>
      «FOR Shape shape : scene.shapes»
        «shape.element»
      «ENDFOR»
      «FOR HitArea target : scene.targets»
        <rect «target.bounds.attributes» fill="none" pointer-events="all"><title>«target.hint.escaped»</title></rect>
      «ENDFOR»
      </svg>
    '''.withLineFeeds
  }

  def private static CharSequence element(Shape shape) {
    switch shape {
      Shape.Rect: box(shape)
      Shape.Dot: dot(shape)
      Shape.Path: path(shape)
      Shape.Text: text(shape)
    }
  }

  def private static CharSequence box(Shape.Rect box) '''
    <rect «box.bounds.attributes» «box.role.fill»«IF box.outlined» stroke="«box.role.ink»"«ENDIF»/>
    «IF box.hatched»
      <path d="«FOR Shape.Path stroke : Hatching.of(box)»«stroke.points.data»«ENDFOR»" fill="none" stroke="«box.role.ink»" stroke-width="«Hatching.THICKNESS.number»"«box.role.opacity("stroke")»/>
    «ENDIF»
  '''

  def private static CharSequence dot(Shape.Dot dot) '''
    <circle cx="«dot.centre.x.number»" cy="«dot.centre.y.number»" r="«dot.radius.number»" «dot.role.fill» stroke="«dot.role.ink»"/>
  '''

  def private static CharSequence path(Shape.Path path) '''
    <path d="«path.points.data»" fill="none" stroke="«path.role.ink»" stroke-width="«path.thickness.number»"«IF path.dashed» stroke-dasharray="«Shape.Path.DASH» «Shape.Path.DASH_GAP»"«ENDIF»«path.role.opacity("stroke")»/>
  '''

  def private static CharSequence text(Shape.Text text) {
    val String x = text.anchor.x.number
    val String y = text.anchor.y.number
    val String weight = if (text.type.bold) ' font-weight="bold"' else ""
    val String anchor = if (text.flow == Shape.Flow.FROM_LEFT) "" else ' text-anchor="middle"'
    val String turn = if (text.flow == Shape.Flow.UPWARD) ''' transform="rotate(-90 «x» «y»)"''' else ""
    '''<text x="«x»" y="«y»" font-size="«text.type.size»" fill="«text.role.ink»"«weight»«anchor»«turn»>«text.text.escaped»</text>'''
  }

  def private static String attributes(Bounds bounds) {
    '''x="«bounds.left.number»" y="«bounds.top.number»" width="«bounds.width.number»" height="«bounds.height.number»"'''
  }

  def private static String data(List<Point> points) {
    '''M«FOR Point point : points SEPARATOR "L"»«point.x.number» «point.y.number»«ENDFOR»'''
  }

  def private static String fill(Role role) {
    '''fill="«role.paint.fill.colour»"«role.opacity("fill")»'''
  }

  def private static String ink(Role role) {
    role.paint.ink.colour
  }

  def private static String opacity(Role role, String part) {
    if (role.paint.opacity < 1) ''' «part»-opacity="«role.paint.opacity.number»"''' else ""
  }

  def private static Theme.Paint paint(Role role) {
    Theme.LIGHT.paint(role)
  }
}
