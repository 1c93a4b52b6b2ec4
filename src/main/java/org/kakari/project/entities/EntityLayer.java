package org.kakari.project.entities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.EntitySearch;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.Encoding;
import org.kakari.forest.Reading;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.SetAside;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.project.Layer;

/**
 * Adds named entities.
 *
 * @param juman for a grammar with words of its own, the source of the words that the model knows
 */
public record EntityLayer(
    EntityModel model, @Nullable EncoderAdvice advice, @Nullable LatticeBuilder juman)
    implements Layer {
  @Override
  public Parse addTo(Parse parse, Reading reading, Lattice lattice) {
    List<Entity> entities = new ArrayList<>();
    if (juman == null) {
      entities.addAll(find(reading.words(), lattice));
    } else {
      juman.build(lattice.text()).forEach(piece -> entities.addAll(find(bestWords(piece), piece)));
    }
    return EntitySearch.addTo(parse, entities);
  }

  /** The words of a lattice's best path. */
  public static List<Word> bestWords(Lattice lattice) {
    return Arrays.stream(lattice.bestPath()).mapToObj(lattice::word).toList();
  }

  private List<Entity> find(List<Word> path, Lattice lattice) {
    List<Word> words = path.stream().filter(word -> !isSpace(word)).toList();
    List<Entity> outer = words.isEmpty() ? List.of() : model.find(words, vote(lattice));
    List<Entity> all = new ArrayList<>(outer);
    for (List<Word> aside : asides(lattice.skipped())) {
      // No format nests entities, and 2020年(令和2年)3月 is one date.
      int begin = aside.get(0).begin();
      if (outer.stream().noneMatch(entity -> entity.begin() < begin && begin < entity.end())) {
        all.addAll(model.find(aside));
      }
    }
    all.sort(Comparator.comparingInt(Entity::begin));
    return all;
  }

  private @Nullable EncoderVote vote(Lattice lattice) {
    if (advice == null) {
      return null;
    }
    Encoding encoding = advice.encoder().encode(lattice);
    return new EncoderVote(encoding.entityTags(), encoding::row, advice.mixture());
  }

  /** The words between each two parentheses. The treebanks make a sentence of each aside too. */
  private static List<List<Word>> asides(List<Word> skipped) {
    List<List<Word>> asides = new ArrayList<>();
    List<Word> open = new ArrayList<>();
    for (Word word : skipped) {
      if (SetAside.of(word) != SetAside.ASIDE || isBracket(word)) {
        if (!open.isEmpty()) {
          asides.add(List.copyOf(open));
        }
        open.clear();
      } else if (!isSpace(word)) {
        open.add(word);
      }
    }
    return asides;
  }

  private static boolean isBracket(Word word) {
    return "（）［］〔〕【】".contains(Folding.fold(word.surface()));
  }

  private static boolean isSpace(Word word) {
    return word.subpos().equals(Juman.SPACE);
  }
}
