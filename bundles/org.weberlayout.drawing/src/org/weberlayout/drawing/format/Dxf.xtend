package org.weberlayout.drawing.format

import java.util.List
import org.weberlayout.drawing.compose.DrawingSheet
import org.weberlayout.drawing.plan.Plan
import org.weberlayout.drawing.projection.Projection
import org.weberlayout.drawing.projection.Viewport
import org.weberlayout.drawing.scene.Point
import org.weberlayout.drawing.scene.Scene
import org.weberlayout.drawing.scene.Shape
import org.weberlayout.drawing.scene.TextStyle
import org.weberlayout.drawing.scene.TextWidths

import static extension org.weberlayout.drawing.format.DxfValues.*

/** DXF of release 2007, the first in UTF-8, in the plan's own coordinates and unit. */
final class Dxf {
  /** DXF measures text by its capitals. */
  static val double CAP_HEIGHT = 0.716

  /** LibreCAD picks a font by the style's name, and its "standard" font has Latin letters only. */
  static val String TEXT_STYLE = "Unicode"

  /** Between the metric ANSI31 pattern's diagonals. LibreCAD draws named patterns only. */
  static val double PATTERN_SPACING = 3.175

  /** Pixels between diagonals: wider than on paper, since names in CAD have no backing. */
  static val double HATCH_SPACING = 12

  val DxfTags tags = new DxfTags
  val Scene scene
  val Projection projection

  private new(DrawingSheet sheet) {
    scene = sheet.scene
    projection = sheet.projection
  }

  def static String of(Plan plan) {
    val Dxf dxf = new Dxf(DrawingSheet.of(plan, DrawingSheet.Style.CAD, TextWidths.ESTIMATED))
    // The header names the first free handle, so it is written last.
    val String body = '''«dxf.tables» «dxf.blocks» «dxf.entities» «dxf.objects» 0=EOF'''
    DxfTags.unfold(dxf.header(plan.problem.unit) + body)
  }

  def private String header(String unit) '''
    0=SECTION 2=HEADER
    9=$ACADVER 1=AC1021 9=$DWGCODEPAGE 3=ANSI_1252 9=$HANDSEED 5=«tags.newHandle» 9=$INSUNITS 70=«unit.unitCode»
    9=$MEASUREMENT 70=1
    9=$EXTMIN «new Point(0, scene.height).at(10)» 30=0 9=$EXTMAX «new Point(scene.width, 0).at(10)» 30=0
    0=ENDSEC 0=SECTION 2=CLASSES 0=ENDSEC
  '''

  /** Of the linetypes that LibreCAD knows by name, DASHEDTINY alone suits a short line. */
  def private String tables() '''
    0=SECTION 2=TABLES
    «table("VPORT", 1, 1)»
    «firstView»
    0=ENDTAB «table("LTYPE", 2, 4)»
    «FOR String name : #["ByBlock", "ByLayer", "Continuous"]»
      «entry("LTYPE", 2, "Linetype", name)» 3= 72=65 73=0 40=0
    «ENDFOR»
    «entry("LTYPE", 2, "Linetype", "DASHEDTINY")» 3= 72=65 73=2 40=«(Shape.Path.DASH + Shape.Path.DASH_GAP).length»
      49=«Shape.Path.DASH.length» 74=0 49=«(-Shape.Path.DASH_GAP).length» 74=0
    0=ENDTAB «table("LAYER", 3, Layer.values.length + 1)»
    «layer("0", 7)»
    «FOR Layer each : Layer.values»
      «layer(each.name, each.colour)»
    «ENDFOR»
    0=ENDTAB «table("STYLE", 4, 2)»
    «FOR String name : #["Standard", TEXT_STYLE]»
      «entry("STYLE", 4, "TextStyle", name)» 40=0 41=1 50=0 71=0 42=1 3=arial.ttf 4=
    «ENDFOR»
    0=ENDTAB «table("VIEW", 5, 0)» 0=ENDTAB «table("UCS", 6, 0)»
    0=ENDTAB «table("APPID", 7, 1)» «entry("APPID", 7, "RegApp", "ACAD")»
    0=ENDTAB «table("DIMSTYLE", 8, 1)» 100=AcDbDimStyleTable
    0=DIMSTYLE 105=«tags.newHandle» 330=8 100=AcDbSymbolTableRecord 100=AcDbDimStyleTableRecord 2=Standard 70=0
    0=ENDTAB «table("BLOCK_RECORD", 9, 2)»
    0=BLOCK_RECORD 5=A 330=9 100=AcDbSymbolTableRecord 100=AcDbBlockTableRecord 2=*Model_Space
    0=BLOCK_RECORD 5=B 330=9 100=AcDbSymbolTableRecord 100=AcDbBlockTableRecord 2=*Paper_Space
    0=ENDTAB 0=ENDSEC
  '''

  /** LibreCAD puts the view's far corner at twice its centre; this shows the sheet either way. */
  def private String firstView() {
    val double right = scene.width + Math.max(0, Math.min(scene.width, projection.pixelX(0)))
    val double top = -Math.max(0, Math.min(scene.height, scene.height - projection.pixelY(0)))
    '''
      «entry("VPORT", 1, "Viewport", "*Active")» 10=0 20=0 11=1 21=1 «new Point(right / 2, (top + scene.height) / 2).at(12)»
      16=0 26=0 36=1 17=0 27=0 37=0 40=«(scene.height - top).length» 41=«(right / (scene.height - top)).real»
    '''
  }

  def private String table(String name, int handle, int size) {
    '''0=TABLE 2=«name» 5=«handle» 330=0 100=AcDbSymbolTable 70=«size»'''
  }

  def private String entry(String type, int table, String kind, String name) {
    '''0=«type» 5=«tags.newHandle» 330=«table» 100=AcDbSymbolTableRecord 100=AcDb«kind»TableRecord 2=«name» 70=0'''
  }

  def private String layer(String name, int colour) {
    '''«entry("LAYER", 3, "Layer", name)» 62=«colour» 6=Continuous 370=-3 390=F'''
  }

  def private String blocks() '''
    0=SECTION 2=BLOCKS «block("*Model_Space", "A")» «block("*Paper_Space", "B")» 0=ENDSEC
  '''

  def private String block(String name, String owner) '''
    0=BLOCK 5=«tags.newHandle» 330=«owner» 100=AcDbEntity 8=0 100=AcDbBlockBegin 2=«name» 70=0 10=0 20=0 30=0 3=«name» 1=
    0=ENDBLK 5=«tags.newHandle» 330=«owner» 100=AcDbEntity 8=0 100=AcDbBlockEnd
  '''

  def private String objects() '''
    0=SECTION 2=OBJECTS
    0=DICTIONARY 5=C 330=0 100=AcDbDictionary 281=1 3=ACAD_GROUP 350=D 3=ACAD_PLOTSTYLENAME 350=E
    0=DICTIONARY 5=D 330=C 100=AcDbDictionary 281=1
    0=ACDBDICTIONARYWDFLT 5=E 330=C 100=AcDbDictionary 281=1 3=Normal 350=F 100=AcDbDictionaryWithDefault 340=F
    0=ACDBPLACEHOLDER 5=F 330=E
    0=ENDSEC
  '''

  def private String entities() '''
    0=SECTION 2=ENTITIES
    «FOR Shape shape : scene.shapes.filter[Layer.of(role).present]»
      «shape.entity»
    «ENDFOR»
    0=ENDSEC
  '''

  def private String entity(Shape shape) {
    switch shape {
      Shape.Rect: if (shape.outlined) box(shape)
      Shape.Dot: dot(shape)
      Shape.Path: path(shape)
      Shape.Text: text(shape)
    }
  }

  def private String box(Shape.Rect box) '''
    «box.polyline(box.bounds.corners, true, 0)»
    «IF box.hatched && box.bounds.width * box.bounds.height > 0»
      «box.start("HATCH")» 100=AcDbHatch 10=0 20=0 30=0 210=0 220=0 230=1 2=ANSI31 70=0 71=0
      91=1 92=3 72=0 73=1 93=4 «FOR Point corner : box.bounds.corners»«corner.at(10)» «ENDFOR» 97=0
      75=1 76=1 52=0 41=«(HATCH_SPACING / PATTERN_SPACING).length» 77=0
      78=1 53=45 43=0 44=0 45=«(-HATCH_SPACING / Math.sqrt(2)).length» 46=«(HATCH_SPACING / Math.sqrt(2)).length» 79=0 98=0
    «ENDIF»
  '''

  def private String dot(Shape.Dot dot) '''
    «dot.start("CIRCLE")» 100=AcDbCircle «dot.centre.at(10)» 30=0 40=«dot.radius.length»
  '''

  def private String path(Shape.Path path) {
    val boolean weighted = #[Layer.LINKS, Layer.CRITICAL_LINKS].contains(Layer.of(path.role).get)
    path.polyline(path.points, false, if (weighted) path.thickness / 2 else 0)
  }

  def private String text(Shape.Text text) {
    val boolean ofRule = #[Layer.RULES, Layer.BROKEN_RULES].contains(Layer.of(text.role).get)
    text(text, if (ofRule) text.text.withPlainSigns else text.text)
  }

  def private String text(Shape.Text text, String words) '''
    «text.start("TEXT")» 100=AcDbText «text.anchor.at(10)» 30=0 40=«(text.type.size * CAP_HEIGHT).length»
    1=«DxfTags.value(words.literal)» 50=«IF text.flow == Shape.Flow.UPWARD»90«ELSE»0«ENDIF» 7=«TEXT_STYLE»
    «IF text.flow != Shape.Flow.FROM_LEFT»72=1 «text.anchor.at(11)» 31=0«ENDIF» 100=AcDbText
  '''

  /** Flag 128 lets dashes run on across the bends of a curve. */
  def private String polyline(Shape shape, List<Point> points, boolean closed, double thickness) '''
    «shape.start("LWPOLYLINE")» 100=AcDbPolyline 90=«points.size» 70=«IF closed»1«ELSE»128«ENDIF» 43=«thickness.length»
    «FOR Point point : points»«point.at(10)» «ENDFOR»
  '''

  def private String start(Shape shape, String type) {
    val boolean dashed = shape instanceof Shape.Path && (shape as Shape.Path).dashed
    '''0=«type» 5=«tags.newHandle» 330=A 100=AcDbEntity 8=«Layer.of(shape.role).get»«IF dashed» 6=DASHEDTINY«ENDIF»'''
  }

  def private String at(Point pixel, int code) {
    '''«code»=«projection.planX(pixel.x).real» «code + 10»=«projection.planY(pixel.y).real»'''
  }

  def private String length(double pixels) {
    (pixels / projection.scale).real
  }
}
