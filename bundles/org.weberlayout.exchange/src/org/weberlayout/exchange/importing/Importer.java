package org.weberlayout.exchange.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.importing.ImportOptions.Format;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.InputFile;
import org.weberlayout.exchange.sheet.Sheet;
import org.weberlayout.exchange.site.SiteParts;
import org.weberlayout.exchange.text.Flow;
import org.weberlayout.exchange.text.LayoutText;

/** Makes a problem of spreadsheets, or of a benchmark file. It writes nothing. */
public final class Importer {
  /** Beyond this many, links are easier to read added up, and in a chart if they are dense. */
  private static final int MOST_LISTED_LINKS = 300;

  private final List<Path> files;
  private final ImportOptions options;
  private final Account account = new Account();
  private final List<String> comments = new ArrayList<>();

  private Importer(List<Path> files, ImportOptions options) {
    this.files = files;
    this.options = options;
  }

  /** The files, at least one, may come in any order. */
  public static Imported read(List<Path> files, ImportOptions options) throws ImportException {
    Importer importer = new Importer(files, options);
    try {
      return importer.finish(importer.draft());
    } catch (ImportException refusal) {
      throw refusal.after(importer.account.leftOutBeside(refusal));
    } catch (IllegalArgumentException beyondLimits) {
      // Each cell has passed, so this is about their sum: a made line or a text that is too long.
      throw new ImportException(importer.sources(), beyondLimits.getMessage());
    }
  }

  /** The name of a layout that is saved in this file. */
  public static String nameFor(String fileName) {
    return InputFile.withoutExtension(fileName).replaceAll("[ .-]+", "_");
  }

  private String sources() {
    return Words.list(
        files.stream().map(file -> CellText.tidy(String.valueOf(file.getFileName()))).toList());
  }

  private ProblemDraft draft() throws ImportException {
    Format format = options.format().orElseGet(this::formatByExtension);
    if (format == Format.TABLES) {
      List<Sheet> sheets = new SheetChoice(options, account).open(files);
      ProblemDraft draft = new ProblemDraft(options, sheets, account);
      new TableReader(draft, sheets).read();
      return draft;
    }
    if (files.size() > 1) {
      throw new ImportException(
          sources(),
          "a benchmark file holds a whole problem, so import it alone",
          ImportSetting.FORMAT);
    }
    InputFile file = InputFile.read(files.get(0));
    ProblemDraft draft = new ProblemDraft(options, List.of(), account);
    new LiteratureReader(draft, file.name(), file.text(options.encoding()))
        .read(format == Format.SRFLP ? 1 : 2);
    return draft;
  }

  private Format formatByExtension() {
    for (Format format : List.of(Format.SRFLP, Format.DRFLP)) {
      if (files.stream()
          .anyMatch(file -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))) {
        return format;
      }
    }
    return Format.TABLES;
  }

  private Imported finish(ProblemDraft draft) throws ImportException {
    if (draft.objects.isEmpty()) {
      throw new ImportException(
          sources(),
          "no table lists objects; add one with the columns name and length"
              + (draft.points.isEmpty() ? "" : ", or give the points a column \"demand\""));
    }
    comments.add("Imported from " + sources() + ".");
    Problem.Builder builder =
        Problem.builder(draft.name, site(draft), draft.objects, draft.points)
            .unit(draft.measures.unit())
            .objective(draft.objective);
    draft.flows.forEach(flow -> flow.addTo(builder::link));
    draft.rules.forEach(builder::rule);
    Problem problem = builder.build();
    warnOfUnlinked(problem);
    Feasibility.check(problem).stream()
        .findFirst()
        .ifPresent(proof -> account.warn("there is no valid placement: " + proof.message()));
    Placement placement = new Placement(draft.locations);
    if (!draft.siteStated) {
      Evaluator.violations(problem, placement).stream()
          .findFirst()
          .ifPresent(
              fault ->
                  account.warn(
                      "with x and y as centres, today's positions are not valid: "
                          + fault.message()));
    }
    if (options.ratings().keepApart().isPresent() && problem.rules().isEmpty()) {
      account.note("No rating is negative, so nothing is kept apart.");
    }
    boolean longList =
        draft.flows.size() > MOST_LISTED_LINKS
            && draft.flows.stream().allMatch(Flow.Pair.class::isInstance);
    List<Flow> flows = longList ? LayoutText.flowsOf(problem) : draft.flows;
    String text = LayoutText.of(problem, placement, comments, flows);
    return new Imported(
        problem, placement, text, account.notes(), account.warnings(), account.guessed());
  }

  private Site site(ProblemDraft draft) {
    if (!draft.format.hasSizes()) {
      account.note("The objects are points on a plane.");
    } else if (draft.format.hasRectangles()) {
      account.note("The objects are rectangles on a floor.");
    } else if (draft.format.hasLines() && draft.lines.isEmpty()) {
      Line line = new FittingLine(draft).make();
      draft.lines.add(line);
      String made =
          "No lines were given, so one was made that fits the objects: "
              + Decimals.withUnit(line.length(), draft.measures.unit())
              + " long.";
      account.note(made);
      comments.add(made);
    }
    return draft.format.site(
        new SiteParts(
            draft.lines,
            draft.zones,
            draft.bounds,
            draft.planeZones,
            draft.regions,
            draft.clearance));
  }

  private void warnOfUnlinked(Problem problem) {
    if (problem.links().isEmpty()) {
      account.warn(
          "nothing is linked, so every placement costs the same; add a chart, links or routes");
      return;
    }
    BitSet linked = new BitSet();
    for (Link link : problem.links()) {
      linked.set(link.first());
      linked.set(link.second());
    }
    List<String> unlinked =
        IntStream.range(0, problem.objects().size())
            .filter(end -> !linked.get(end))
            .mapToObj(end -> CellText.quote(problem.endName(end)))
            .toList();
    if (!unlinked.isEmpty()) {
      account.warn("no flow reaches " + Words.list(unlinked));
    }
  }
}
