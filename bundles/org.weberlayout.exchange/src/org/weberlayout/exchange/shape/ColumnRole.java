package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.weberlayout.exchange.sheet.CellText;

/**
 * What a column holds, with the headings that say so, the plainest first. Where a longer heading
 * has words of several roles, the earlier role wins: a machine's cost is a price.
 */
public enum ColumnRole {
  CLEARANCE("clearance|clearance between|service room|зазор|mindestabstand|sicherheitsabstand"),
  DISTANCE(
      "distance|dist|расстояние|расстояния|расстояний|entfernung|entfernungen|distanz"
          + "|abstand|distancia|distância|distanza|odległość|jarak|mesafe"),
  HEIGHT("height|tall|высота|höhe|hoehe|hauteur|altura|alto|altezza|wysokość"),
  TIME(
      "time|minutes|mins|seconds|secs|hours|hrs|duration|setup|takt|время|минуты"
          + "|трудоемкость|zeit|zeiten|dauer|minuten|temps|durée|tiempo|tempo|czas|waktu|süre"),
  PRICE(
      "price|cost|fee|tariff|цена|стоимость|затраты|preis|kosten|prix|coût|precio|costo"
          + "|coste|custo|koszt|biaya|maliyet"),
  REASON("reason|причина|grund|begründung|raison|motivo|razón"),
  LATITUDE("latitude|lat|широта|breitengrad|latitud"),
  LONGITUDE("longitude|lon|lng|долгота|längengrad"),
  STATISTIC(
      "mass|power|speed|date|rank|percent|percentage|%|share|average|avg|mean|ratio|fraction|utilization|utilisation|scrap|efficiency"
          + "|lot size|batch size|base quantity|base qty|масса|мощность|дата|masse|leistung"
          + "|datum|losgrösse|basismenge"),
  LENGTH(
      "length|len|size|size x|x size|dim x|длина|размер|länge|laenge|longueur|longitud"
          + "|largo|comprimento|lunghezza|długość|l"),
  WIDTH(
      "width|size y|y size|dim y|breadth|ширина|breite|largeur|ancho|largura|larghezza"
          + "|szerokość"),
  DEPTH("depth|глубина|tiefe|profondeur|profundidad|fondo|profondità|głębokość"),
  FROM(
      "from|source|origin|start|begin|откуда|из|от|начало|von|quelle|anfang|origen"
          + "|origine|desde"),
  TO("to|target|destination|end|куда|в|до|конец|nach|bis|ziel|ende|destino|hasta|vers"),
  AREA(
      "area|footprint|space|surface|площадь|fläche|flaeche|superficie|área|powierzchnia"
          + "|luas|alan"),
  X("x|position|centre|center|xcoord|х|координата|положение"),
  Y("y|at y|ycoord|у"),
  RATING(
      "rating|closeness|relationship|relation|rel|proximity|adjacency|близость|nähe"
          + "|relación|cercanía"),
  STEP(
      "step|stop|operation|op|seq|sequence|oper|vornr|шаг|операция|schritt|arbeitsgang"
          + "|vorgang|étape|paso"),
  ROUTE("route|routing|path|маршрут|arbeitsplan|gamme|ruta"),
  QUANTITY(
      "quantity|qty|volume|demand|units|pieces|pcs|amount|count|population|количество|кол во|объем"
          + "|программа|спрос|menge|stückzahl|anzahl|bedarf|nachfrage|quantité|demande"
          + "|cantidad|demanda"),
  WEIGHT(
      "weight|flow|trips|moves|loads|frequency|traffic|intensity|pallets|shipments"
          + "|deliveries|tonnage|вес|поток|грузопоток|интенсивность|gewicht|fluss"
          + "|materialfluss|transporte|fahrten|poids|flux|peso|flujo"),
  ANGLE("angle|rotation|orientation|угол|поворот|winkel|drehung|ángulo"),
  ROTATABLE("rotatable|may turn|can rotate|turnable|поворачивается|drehbar"),
  ALLOWED("allowed lines|allowed regions|allowed|limited to|only on|допустимые линии"),
  PINNED("pinned|pin|fixed|locked|закреплен|fixiert"),
  RULE("rule|constraint|правило|regel|règle|regla"),
  OTHER("other|other object|partner"),
  BLOCK("block"),
  ZONE("zone|obstacle|forbidden|зона|sperrzone|zona"),
  REGION("region|область|регион"),
  POINT("point|точка|punkt|punto"),
  LINE("line|on|on line|линия|линии|linie|linien|ligne|línea"),
  PRODUCT(
      "product|part|article|job|material|sku|matnr|work order|production order|изделие"
          + "|деталь|продукт|produkt|teil|artikel|auftrag|produit|producto"),
  ID("id|code|no|nr|number|#|код|номер|machine id|object id|machine no|machine code"),
  OBJECT(
      "object|machine|equipment|station|workstation|work centre|work center|department"
          + "|facility|depot|dept|resource|workcenter|workcentre|work station|workplace"
          + "|cost centre|cost center|wc|work ctr|arbpl|объект|объекты|станок|станки|оборудование"
          + "|участок|рабочее место|рабочий центр|maschine|maschinen|objekt|anlage"
          + "|arbeitsplatz|abteilung|máquina|departamento|macchina|maszyna"),
  NAME(
      "name|label|item|наименование|название|имя|bezeichnung|benennung|nom|nombre|nome"
          + "|nazwa|designation|description"),
  HALL(
      "hall|building|floor|plant|factory|site|shop floor|shopfloor|цех|здание|корпус"
          + "|halle|gebäude|bâtiment|nave|edificio|hala"),
  X1("x1|left|from x|x from|x min|min x|xmin"),
  Y1("y1|bottom|from y|y from|y min|min y|ymin"),
  X2("x2|right|to x|x to|x max|max x|xmax"),
  Y2("y2|top|to y|y to|y max|max y|ymax"),
  SETTING("setting|параметр|einstellung"),
  RESULT("result"),
  VALUE("value|значение|wert"),
  IGNORED("ignore|left edge|right edge");

  private final List<String> headings;

  ColumnRole(String headings) {
    this.headings = Stream.of(headings.split("\\|")).map(CellText::fold).toList();
  }

  /** The heading that exported tables use. */
  public String heading() {
    return headings.get(0);
  }

  /** For messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Such numbers are never taken for weights, lengths or names. */
  public boolean isForeign() {
    return this == AREA || compareTo(DISTANCE) >= 0 && compareTo(STATISTIC) <= 0;
  }

  /** For messages: {@code distances}. */
  public String plural() {
    return switch (this) {
      case REASON -> "reason codes";
      case STATISTIC -> "other figures";
      default -> label() + "s";
    };
  }

  List<String> headings() {
    return headings;
  }

  boolean isName() {
    return this == NAME || this == OBJECT || this == ID || this == PRODUCT;
  }
}
