package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Locale;

/**
 * What a column holds, with the headings that say so, the plainest first. Where a longer heading
 * has words of several roles, the earlier role wins.
 */
public enum ColumnRole {
  LENGTH("length|len|size|длина|размер|länge|laenge|longueur|longitud|lunghezza|długość|l"),
  WIDTH("width|depth|ширина|breite|tiefe|largeur|ancho|larghezza|szerokość"),
  FROM("from|source|origin|start|begin|откуда|из|от|начало|von|quelle|anfang|origen|origine|desde"),
  TO("to|target|destination|end|куда|в|до|конец|nach|bis|ziel|ende|destino|hasta|vers"),
  X("x|position|centre|center|х|координата|положение"),
  Y("y|at y|у"),
  STEP("step|stop|operation|op|seq|sequence|шаг|операция|schritt|arbeitsgang|étape|paso"),
  ROUTE("route|routing|path|маршрут|arbeitsplan|gamme|ruta"),
  QUANTITY(
      "quantity|qty|volume|demand|units|pieces|pcs|amount|count|количество|кол во|объем|программа"
          + "|menge|stückzahl|anzahl|quantité|cantidad"),
  WEIGHT(
      "weight|flow|trips|moves|loads|frequency|traffic|intensity|вес|поток|грузопоток"
          + "|интенсивность|gewicht|fluss|transporte|poids|flux|peso|flujo"),
  ANGLE("angle|rotation|orientation|угол|поворот|winkel|drehung|ángulo"),
  ROTATABLE("rotatable|may turn|can rotate|turnable|поворачивается|drehbar"),
  ALLOWED("allowed lines|allowed regions|allowed|limited to|only on|допустимые линии"),
  PINNED("pinned|pin|fixed|locked|закреплен|fixiert"),
  RULE("rule|constraint|правило|regel|règle|regla"),
  OTHER("other|other object|partner"),
  CLEARANCE("clearance|clearance between|service room|зазор|mindestabstand|sicherheitsabstand"),
  DISTANCE("distance"),
  BLOCK("block"),
  ZONE("zone|obstacle|forbidden|зона|sperrzone|zona"),
  REGION("region|область|регион"),
  POINT("point|точка|punkt|punto"),
  LINE("line|on|on line|линия|линии|linie|linien|ligne|línea"),
  PRODUCT("product|part|article|job|изделие|деталь|продукт|produkt|teil|produit|producto"),
  ID("id|code|no|nr|number|#|код|номер|machine id|object id|machine no|machine code"),
  OBJECT(
      "object|machine|equipment|station|workstation|work centre|work center|department|facility"
          + "|depot|объект|объекты|станок|станки|оборудование|участок|рабочее место|maschine"
          + "|maschinen|objekt|anlage|máquina|macchina|maszyna"),
  NAME(
      "name|label|item|наименование|название|имя|bezeichnung|benennung|nom|nombre|nome|nazwa"
          + "|designation|description"),
  X1("x1|left|from x|x from|x min|min x|xmin"),
  Y1("y1|bottom|from y|y from|y min|min y|ymin"),
  X2("x2|right|to x|x to|x max|max x|xmax"),
  Y2("y2|top|to y|y to|y max|max y|ymax"),
  SETTING("setting|параметр|einstellung"),
  RESULT("result"),
  VALUE("value|значение|wert");

  private final List<String> headings;

  ColumnRole(String headings) {
    this.headings = List.of(headings.split("\\|"));
  }

  /** The heading that exported tables use. */
  public String heading() {
    return headings.get(0);
  }

  /** For messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> headings() {
    return headings;
  }

  boolean isName() {
    return this == NAME || this == OBJECT || this == ID || this == PRODUCT;
  }
}
