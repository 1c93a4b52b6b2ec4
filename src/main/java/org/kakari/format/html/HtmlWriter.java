package org.kakari.format.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.format.AnalysisWriter;
import org.kakari.format.Decimals;
import org.kakari.format.FoundParses;
import org.kakari.io.text.TextInput;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.PlainText;

/** Writes one web page that needs no other file and runs no script. */
public final class HtmlWriter implements AnalysisWriter {
  /** A sentence of more words than these gets a table of its bunsetsu in place of drawings. */
  private static final int MAX_DRAWN_WORDS = 500;

  private static final Map<String, String> MATRIX_TITLES =
      Map.of("sign", "Sign", "mrs", "MRS", "fstructure", "F-structure");

  @Override
  public String header() {
    var stream = Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("head.html"));
    try (TextInput head = TextInput.open(stream, "head.html")) {
      return head.remainingText() + "<body>\n";
    }
  }

  @Override
  public String footer() {
    return "</body>\n</html>\n";
  }

  @Override
  public void write(Analysis analysis, StringBuilder out) {
    write(analysis, List.of(), out);
  }

  /** Appends a sentence, with the lattices that its words were chosen from. */
  public void write(Analysis analysis, List<Lattice> lattices, StringBuilder out) {
    Markup page = new Markup(out);
    page.open("section").element("h2", analysis.text());
    String status = analysis.status().name().toLowerCase(Locale.ROOT);
    page.open("p", "class", "facts", "lang", "en")
        .element("span", status, "class", "status " + status);
    page.text(analysis.source() == null ? "" : " source " + analysis.source() + " ·");
    page.text(" sentence " + analysis.id() + " · " + readings(analysis.readings())).close("p");
    listEntities(analysis, page);
    if (analysis.words().size() > MAX_DRAWN_WORDS) {
      listBunsetsu(analysis, page);
    } else {
      draw(analysis, lattices, page);
    }
    page.close("section");
    out.append('\n');
  }

  /** The list takes the style of the predicates', so the page's head is the same without it. */
  private static void listEntities(Analysis analysis, Markup page) {
    if (analysis.entities().isEmpty()) {
      return;
    }
    page.open("ul", "class", "predicates entities");
    for (Entity entity : analysis.entities()) {
      page.open("li").element("mark", entity.textIn(analysis.text()));
      page.element("small", entity.type().name(), "lang", "en").close("li");
    }
    page.close("ul");
  }

  private static String readings(long count) {
    String number = String.format(Locale.ROOT, "%,d", count);
    return (count == Long.MAX_VALUE ? "at least " : "")
        + number
        + (count == 1 ? " reading" : " readings");
  }

  private static void draw(Analysis analysis, List<Lattice> lattices, Markup page) {
    List<Parse> parses = FoundParses.of(analysis);
    if (!parses.isEmpty()) {
      drawDependencies(analysis.best(), page);
    }
    for (Lattice lattice : lattices) {
      if (lattice.size() > 0) {
        openPanel("Lattice", true, page);
        PlainText plain = PlainText.between(analysis.text(), lattice.text());
        List<Word> path = plain == null ? analysis.words() : plain.locate(analysis.words());
        new LatticeDrawing(lattice, path).draw(page);
        page.close("details");
      }
    }
    if (!parses.isEmpty()) {
      drawDeep(analysis.text(), analysis.best(), true, page);
      openPanel(parses.size() == 1 ? "Best parse" : parses.size() + " best parses", true, page);
      for (int rank = 0; rank < parses.size(); rank++) {
        drawAlternative(analysis.text(), parses.get(rank), rank, page);
      }
      page.close("details");
    }
  }

  private static void drawAlternative(String text, Parse parse, int rank, Markup page) {
    page.open("details", "class", "parse").open("summary").text((rank + 1) + ". ");
    String probability = Decimals.of(parse.probability(), 4);
    page.element("meter", "", "value", probability).text(" " + probability + " ");
    page.element("span", outline(parse), "class", "outline", "lang", "ja").close("summary");
    drawDependencies(parse, page);
    if (rank > 0) {
      drawDeep(text, parse, false, page);
    }
    page.close("details");
  }

  /** Each bunsetsu with the number of its head, short enough to compare parses at a glance. */
  private static String outline(Parse parse) {
    return parse.bunsetsu().stream()
        .map(
            chunk ->
                surfaces(parse, chunk, "·")
                    + (chunk.head() < 0 ? "" : "→" + chunk.head() + chunk.label()))
        .collect(Collectors.joining("  "));
  }

  private static String surfaces(Parse parse, Chunk chunk, String separator) {
    return parse.words().subList(chunk.from(), chunk.to()).stream()
        .map(Word::surface)
        .collect(Collectors.joining(separator));
  }

  private static void drawDependencies(Parse parse, Markup page) {
    new ArcDrawing(parse).draw(page);
    page.open("ul", "class", "predicates");
    for (Predicate predicate : parse.predicates()) {
      page.open("li").element("b", predicate.lemma());
      for (Argument argument : predicate.arguments()) {
        page.text(" ").element("small", (argument.surfaceCase() + " " + argument.role()).strip());
        drawArgument(argument, page);
      }
      page.close("li");
    }
    page.close("ul");
  }

  /** An omitted argument stands in brackets, with its place and its probability. */
  private static void drawArgument(Argument argument, Markup page) {
    Finding finding = argument.finding();
    if (finding == null) {
      page.text(argument.lemma());
      return;
    }
    Antecedent other = finding.antecedent();
    String place =
        switch (finding.origin()) {
          case DEPENDENCY -> "linked";
          case GRAMMAR -> "from the grammar";
          case SENTENCE -> "this sentence";
          case DOCUMENT -> other == null ? "another sentence" : "sentence " + other.id();
          case EXOPHORA -> "outside the text";
        };
    String note = place + ", " + Decimals.of(finding.probability(), 2);
    if (finding.origin() == Origin.DEPENDENCY || finding.origin() == Origin.GRAMMAR) {
      page.element("span", argument.lemma(), "title", note);
    } else {
      page.open("span").text("［" + argument.lemma() + " ");
      page.element("small", note, "lang", "en").text("］").close("span");
    }
  }

  private static void drawDeep(String text, Parse parse, boolean open, Markup page) {
    DeepStructure deep = parse.deep();
    if (deep == null) {
      return;
    }
    openPanel(deep.matrices().containsKey("fstructure") ? "C-structure" : "Derivation", open, page);
    new TreeDrawing(text, deep.tree()).draw(page);
    page.close("details");
    deep.matrices()
        .forEach(
            (name, matrix) -> {
              // Beside an MRS, the sign runs to many screens.
              boolean huge = name.equals("sign") && deep.matrices().size() > 1;
              openPanel(MATRIX_TITLES.getOrDefault(name, name), open && !huge, page);
              MatrixDrawing.draw(matrix, page);
              page.close("details");
            });
  }

  private static void openPanel(String title, boolean open, Markup page) {
    if (open) {
      page.open("details", "open", "");
    } else {
      page.open("details");
    }
    page.element("summary", title, "lang", "en");
  }

  private static void listBunsetsu(Analysis analysis, Markup page) {
    openPanel("Too long to draw: bunsetsu and heads", false, page);
    page.open("table");
    for (int i = 0; i < analysis.bunsetsu().size(); i++) {
      Chunk chunk = analysis.bunsetsu().get(i);
      page.open("tr").element("td", Integer.toString(i)).element("td", analysis.textOf(chunk));
      page.element("td", chunk.head() + chunk.label().name()).close("tr");
    }
    page.close("table").close("details");
  }
}
