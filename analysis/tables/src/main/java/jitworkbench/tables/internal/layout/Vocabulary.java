package jitworkbench.tables.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.tables.Column;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.value.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The usual names of columns. A heading must be one of them as a whole, apart from its units and a
 * few idle words, since "Demand variance" is no demand and "Stock value" no stock.
 */
final class Vocabulary {
  /**
   * What a heading stands for.
   *
   * @param rank 0 for a sure name, and more for one that gives way to a surer one
   */
  record Match(Column column, int rank) {}

  private static final Pattern BRACKETS = Pattern.compile("[(\\[{（［][^)\\]}）］]*[)\\]}）］]");
  private static final Set<String> IDLE =
      Words.set("in of the qty quantity avg average mean level menge de du");

  /** In brackets, these change what a heading means. */
  private static final Set<String> OTHER_SENSE =
      Words.set(
          "min max minimum maximum dev deviation sd variance cv value cost eur usd gbp chf $ € £ ¥ old safety");

  private static final Set<String> TOTALS =
      Words.set(
          "total totals sum sums subtotal grandtotal overall average avg mean summe gesamt gesamtsumme gesamtergebnis zwischensumme ergebnis insgesamt mittelwert totaal totale somme suma σ 合計 合计 итого");
  private static final int LONGEST_HEADING = 120;
  private static final Map<String, Match> NAMES = new HashMap<>();

  static {
    add(
        Column.PRODUCT,
        "product,products,sku,item,article,material,part,produkt,artikel,produit,producto,articulo,teil,sachnummer,artikelnummer,materialnummer,teilenummer,pn,p n,matnr",
        "name,code,id,number,no,nr,reference,ref,grade,recipe,variant,model,sorte,referencia");
    for (String thing :
        Words.set("product sku item article material part produkt artikel art stock")) {
      add(
          Column.PRODUCT,
          Stream.of("no", "nr", "number", "num", "#", "code", "id")
              .map(word -> thing + " " + word)
              .collect(Collectors.joining(",")),
          thing + " name");
    }
    add(
        Column.DESCRIPTION,
        "description,product description,item description,material description,bezeichnung,beschreibung,designation,descripcion",
        "desc,kurztext");
    add(
        Column.FAMILY,
        "family,product family,setup family,setup group,changeover family,changeover group,familie,produktfamilie,rustfamilie,rustgruppe,famille,familia",
        "group,product group,category,gruppe,produktgruppe,warengruppe");
    add(
        Column.PRODUCTION,
        "production,production rate,prod rate,run rate,output,output rate,throughput,line speed,line rate,fill rate,filling rate,make rate,production speed,produktion,produktionsrate,leistung,ausbringung,durchsatz,cadence,produccion",
        "rate,speed,prod,made,geschwindigkeit,debit");
    add(
        Column.USAGE,
        "usage,usage rate,demand,demand rate,customer demand,consumption,consumption rate,bedarf,verbrauch,nachfrage,demande,consommation,demanda,consumo",
        "sales,sales rate,forecast,offtake,withdrawal,draw,use,used,requirement,requirements,absatz,abruf,ventes,ventas");
    add(
        Column.CAPACITY,
        "max stock,maximum stock,max inventory,maximum inventory,buffer size,buffer capacity,max buffer,storage capacity,stock capacity,tank size,tank capacity,silo capacity,order up to,storage limit,stock limit,tank volume,maximalbestand,hochstbestand,max bestand,lagerkapazitat,puffergrosse,stock maximo,stock maxi",
        "capacity,max,maximum,max capacity,buffer,tank,silo,storage,cap,kapazitat,puffer,capacite,capacidad");
    add(
        Column.THRESHOLD,
        "threshold,kanban threshold,reorder point,reorder,rop,order point,trigger,trigger point,kanban trigger,replenishment point,refill point,refill at,reorder at,meldebestand,bestellpunkt,schwelle,schwellwert,seuil,point commande,punto pedido,umbral",
        "min,minimum,min stock,minimum stock,min inventory,minimum inventory,mindestbestand,min bestand,stock minimo,stock mini");
    add(
        Column.INITIAL,
        "initial,initial stock,initial inventory,on hand,stock on hand,on hand stock,inventory on hand,on hand inventory,current stock,current inventory,opening stock,opening inventory,starting stock,start stock,starting inventory,stock now,actual stock,soh,qoh,anfangsbestand,istbestand,aktueller bestand,stock actuel,stock actual",
        "stock,inventory,current,available,bestand,lagerbestand,existencias");
    add(
        Column.CYCLE_TIME,
        "cycle time,zykluszeit,stuckzeit,temps cycle",
        "ct,c t,processing time,process time");
    add(
        Column.SETUP,
        "setup,setup time,setups,changeover,changeover time,changeovers,changeover duration,setup duration,rustzeit,umrustzeit,temps changement",
        "cleaning,cleaning time,c o,c o time");
    add(Column.TIME, "time,duration,zeit,dauer,temps,duree,tiempo", "value");
    add(
        Column.UNIT,
        "unit,units,uom,unit measure,time unit,rate unit,einheit,zeiteinheit,unite,unidad",
        "me");
    add(
        Column.LINE,
        "line,production line,machine,work center,work centre,resource,linie,maschine,arbeitsplatz,anlage,ligne,linea",
        "plant,werk");
    for (String thing :
        List.of(
            "",
            "product",
            "sku",
            "item",
            "article",
            "material",
            "part",
            "family",
            "group",
            "produkt",
            "artikel",
            "familie")) {
      add(
          Column.FROM,
          sides("from previous prev predecessor source von vorganger desde", thing),
          sides("old before last", thing));
      add(
          Column.TO,
          sides(
              "to next following successor target destination nach auf zu nachfolger vers hasta",
              thing),
          sides("new after", thing));
    }
  }

  private Vocabulary() {}

  private static String sides(String words, String thing) {
    return Words.set(words).stream()
        .map(word -> (word + " " + thing).strip())
        .collect(Collectors.joining(","));
  }

  private static void add(Column column, String sure, String weak) {
    for (int rank = 0; rank < 2; rank++) {
      for (String name : (rank == 0 ? sure : weak).split(",", -1)) {
        List<String> words = new ArrayList<>(List.of(name.split(" ", -1)));
        NAMES.put(String.join("", words), new Match(column, rank));
        if (words.size() == 2 && words.get(0).length() > 1) {
          NAMES.putIfAbsent(words.get(1) + words.get(0), new Match(column, rank));
        }
      }
    }
  }

  private static @Nullable Match named(List<String> words) {
    return NAMES.get(
        words.stream()
            .filter(word -> !IDLE.contains(word) && !word.equals("/"))
            .collect(Collectors.joining()));
  }

  /** The unit of a heading. The "min" of "Min stock" and the "part" of "Part no" are none. */
  static Unit unit(String heading) {
    List<String> words = Words.of(heading);
    Match whole = named(words);
    boolean minimum = whole != null && whole.column() == Column.THRESHOLD;
    return minimum ? Unit.NONE : Unit.of(heading.replaceFirst("(?i)^(min|std)(?=[\\W_]+\\w)", ""));
  }

  static @Nullable Match match(String heading) {
    if (heading.length() > LONGEST_HEADING || !heading.codePoints().anyMatch(Character::isLetter)) {
      return null;
    }
    Match whole = named(Words.of(heading));
    if (whole != null) {
      return whole;
    }
    Unit unit = unit(heading);
    List<String> rest = new ArrayList<>(unit.rest());
    if (heading.matches("(?i)min[\\W_]+\\w.*")) {
      rest.add(0, "min");
    }
    Match match = named(rest);
    if (match == null && unit.percent() && rest.size() > 1 && rest.remove("capacity")) {
      match = named(rest);
    }
    if (match == null && Collections.disjoint(rest, OTHER_SENSE)) {
      match = named(Unit.of(BRACKETS.matcher(heading).replaceAll(" ")).rest());
    }
    return refined(match, unit, rest.stream().allMatch(IDLE::contains));
  }

  /** The unit may say more than the name does. */
  private static @Nullable Match refined(@Nullable Match match, Unit unit, boolean unitAlone) {
    if (match == null) {
      return unitAlone && unit.per() != null && unit.measure() != null
          ? new Match(Column.PRODUCTION, 2)
          : null;
    }
    boolean isRate = match.column() == Column.PRODUCTION || match.column() == Column.USAGE;
    if (match.column() == Column.CAPACITY && unit.per() != null) {
      return new Match(Column.PRODUCTION, 1);
    } else if (isRate && unit.percent()) {
      return null;
    }
    boolean isLevel = EnumSet.range(Column.CAPACITY, Column.INITIAL).contains(match.column());
    return (isRate || isLevel) && unit.per() == null && unit.time() != null
        ? new Match(match.column(), match.rank() + 2)
        : match;
  }

  /** Whether a label such as "Total Care" or "All items" is a total's, if its numbers are sums. */
  static boolean mayBeTotal(String label) {
    return Words.of(label).stream()
        .anyMatch(word -> TOTALS.contains(word) || word.matches("alle?"));
  }

  /** Whether a label is "Total" or the like, alone or with one of some names. */
  static boolean isTotal(String label, Predicate<String> isGroup) {
    List<String> words = Words.of(label);
    if (TOTALS.contains(String.join("", words))) {
      return true;
    }
    int first = label.indexOf(' ');
    int last = label.lastIndexOf(' ');
    return first > 0
        && ((TOTALS.contains(String.join("", Words.of(label.substring(0, first))))
                && isGroup.test(label.substring(first + 1)))
            || (TOTALS.contains(String.join("", Words.of(label.substring(last + 1))))
                && isGroup.test(label.substring(0, last))));
  }
}
